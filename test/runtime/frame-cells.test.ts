// Compiled code reaches the cells of a data frame without its methods, which must make no difference.
import { expect, test, vi } from 'vitest';
import { VectorOf } from '../../src/runtime/values';
import { newSession } from './session-in-process';
import { expectTiersToAgree } from './tier-agreement';

const PRELUDE = `
  make <- function() data.frame(n = 1:3, x = c(1.5, NA, 3), s = c("a", "b", NA), f = gl(3, 1), l = NA)
  show <- function(code) dput(tryCatch(code, condition = conditionMessage))`;

const ROWS = ['i', 'i + 1L', 'i - 1', 'i / 2', 'TRUE', '"2"', 'absent'];
const TARGETS = [
  ...ROWS.flatMap((row) => [`d$x[${row}]`, `d[${row}, "x"]`]),
  ...['n', 's', 'f', 'l', 'new'].flatMap((name) => [`d$${name}[i]`, `d[i, "${name}"]`]),
  'd[i, i]',
  'd[i, ]',
  'd[, i]',
  'd[1, i + 3]',
];
const VALUES = ['i + 0.5', '"t"', 'c(k = NA)'];

/** Whatever was taken of the frame on an earlier pass must stay as it was. */
const writing = (target, value, look = 'NULL') => `show((function() {
  d <- make(); kept <- list()
  for (i in c(1:3, 2:1)) { ${target} <- ${value}; kept[[length(kept) + 1]] <- list(${look}) }
  list(d, kept)
})())`;

const LOOKS = [
  'd',
  'd$x',
  'd[["x"]]',
  'd[, "x"]',
  'd[i, "x"]',
  'd[i, ]',
  'unclass(d)',
  'as.list(d)',
  'c(d)',
  'with(d, x)',
];

const PROGRAMS = [
  ...TARGETS.map((target) => `(function(d) for (i in 1:3) show({ ${target} }))(make())`),
  ...TARGETS.flatMap((target, k) => ['i', VALUES[k % VALUES.length]].map((value) => writing(target, value))),
  ...LOOKS.flatMap((look) => ['d$x[i]', 'd[i, "x"]'].map((target) => writing(target, 'length(kept)', look))),
  'd <- make(); f <- function(i) { d$x[i] <<- i; d[i, "n"] <- 0L; d }; for (i in 1:3) show(list(f(i), d))',
  'd <- make(); d$n <- 3:1; lockBinding("d", globalenv()); for (i in 1:2) show({ d$x[i] <- 0 }); show(d); rm(d)',
  ...['[', '[<-', '$<-', '$'].map(
    (generic) => `\`${generic}.data.frame\` <- function(x, ..., value) { cat("own\\n"); x }
      ${writing('d$x[i]', '0', 'd[i, "x"]')}; ${writing('d[i, "x"]', '0')}; rm(\`${generic}.data.frame\`)`,
  ),
];

test.for([0, 29])('cells are read and written as by the methods, with an observer of period %i', (period) => {
  expectTiersToAgree(PRELUDE, PROGRAMS, period);
});

test.for(['d$x[i] <- d[i - 1, ]$x + 1', 'd[i, "x"] <- d[i - 1, 1] + nrow(d) / n'])(
  '%s stops copying',
  (write) => {
    const { run } = newSession(40);
    const copies = vi.spyOn(VectorOf.prototype, 'copy');
    expect(
      run(`n <- 1000; d <- data.frame(x = numeric(n), f = gl(1, n)); for (i in 2:n) ${write}; d$x[n]`),
    ).toBe('[1] 999\n');
    expect(copies.mock.contexts.filter(({ length }) => length === 1000).length).toBeLessThan(100);
    copies.mockRestore();
  },
);
