// Looking at a vector must not make the next write copy it, and a write must never show in what a look has given.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { base } from '../../src/runtime/library/base';
import { DISCREET_NAMES, PURE_NAMES } from '../../src/runtime/library/base/purity';
import { VectorOf } from '../../src/runtime/values';
import { newSession } from './session-in-process';

const PRELUDE = `
  size <- function(x, ...) UseMethod("size")
  size.default <- function(x, ...) length(x)
  size.pile <- function(x, ...) NextMethod() + NROW(x$items)
  last <- function(x) { stopifnot(is.numeric(x), length(x) > 0); x[length(x)] }
  chatty <- function(x, ...) { if (!is.vector(x)) stop("no vector"); cat(""); last(x) }
  noisy <- function(x) x[sample.int(2, 1)] + rnorm(1) + nchar(deparse(substitute(x)))
  passing <- function(...) size(...)`;

const LOOKS = `is.numeric(v); NCOL(v); NROW(v); tail(v, 1); head(v, -997); size(v); last(v); chatty(v); passing(v); noisy(v); class(v)
  inherits(v, "a"); mode(v); names(v); v[2:4]; is.data.frame(v); nlevels(v); base::length(v); utils::tail(v, 2)
  v |> length(); rownames(v); identical(v, 1); sum(v); which.max(v); mean(v); sapply(1:2, function(k) v[k])`;

const FILLS = [
  ...LOOKS.split(/[;\n]/).map((look) => ['v <- numeric(n)', 'v[i] <- i', look.trim()]),
  ['v <- vector("list", n)', 'v[[i]] <- c(i, i)', 'tail(v, 1)'],
  ['v <- character(n)', 'v[i] <- "a"', 'tail(v, 1)'],
  ['v <- setNames(integer(n), 1:n)', 'v[i] <- i', 'tail(v, 1)'],
  ['v <- matrix(0, n, 2)', 'v[i, ] <- i', 'c(NCOL(v), dim(v), colnames(v), head(v, 1), tail(v, 1))'],
  ['v <- structure(list(items = numeric(n)), class = "pile")', 'v$items[i] <- i', 'NROW(v$items)'],
  ['v <- structure(list(items = numeric(n)), class = "pile")', 'v$items[i] <- i', 'size(v)'],
  ['v <- new.env(); v$items <- numeric(n)', 'v$items[i] <- i', 'tail(v$items, 1)'],
];

afterEach(() => vi.restoreAllMocks());

describe('a loop that fills a vector', () => {
  const { run } = newSession(40);
  run(PRELUDE);
  test.for(FILLS)('%s, by %s, stops copying it in spite of %s', ([start, write, look]) => {
    const copies = vi.spyOn(VectorOf.prototype, 'copy');
    expect(run(`(function(n) { ${start}; for (i in 1:n) { ${write}; ${look} } })(1000)`)).toBe('');
    expect(copies.mock.contexts.filter(({ length }) => length >= 1000).length).toBeLessThan(100);
  });
});

test('each name that is said to be pure or discreet is a builtin of base', () => {
  const builtins = base.filter(({ kind }) => kind === 'builtin' || kind === 'primitive');
  const names = new Set(builtins.map(({ name }) => name));
  expect([...PURE_NAMES, ...DISCREET_NAMES].filter((name) => !names.has(name))).toEqual([]);
});

const SUBJECTS = {
  doubles: ['1:40 + 0.5', 'x[] <- 0'],
  'integers that have grown': ['1:39; for (i in 40:41) x[i] <- i', 'x[] <- 0L'],
  'a matrix': ['matrix(1:36 + 0L, 6)', 'x[] <- 0L'],
  strings: ['paste0("a", 1:40)', 'x[] <- "z"'],
  'a list': [
    'list(); for (k in 1:40) x[[paste0("k", k)]] <- 1; x[[1]][1] <- 2',
    'x[[1]][1] <- 0; x$more <- 1',
  ],
};
const ARGUMENTS = ['x', 'x, 1', 'x, x', 'x, 1:2', 'x, NULL', 'y, x', 'y, "a", x', 'y, a = x'];

test.for(Object.entries(SUBJECTS))('no pure builtin keeps hold of %s', ([, [start, write]]) => {
  const { run } = newSession(0);
  const calls = [...PURE_NAMES].flatMap((name) => ARGUMENTS.map((args) => `\`${name}\`(${args})`));
  const program = `
    isUnchanged <- function(look) {
      y <- 1:40
      x <- ${start}
      x[[2]] <- x[[2]]
      environment(look) <- environment()
      kept <- look()
      before <- serialize(kept, NULL)
      ${write}
      identical(serialize(kept, NULL), before)
    }
    looks <- list(${calls.map((call) => `function() ${call}`)})
    verdicts <- vapply(looks, function(look) tryCatch(isUnchanged(look), condition = function(e) NA), NA)
    for (look in looks[which(!verdicts)]) print(body(look))
    sum(verdicts, na.rm = TRUE) > 200`;
  expect(run(program)).toBe('[1] TRUE\n');
});
