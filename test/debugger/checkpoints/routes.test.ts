// From any checkpoint, a program must print what it first printed, and end with the same clock and serial numbers.
import { describe, expect, test } from 'vitest';
import { resumeEverywhere } from './resuming';

/** A checkpoint is taken at each `here`. What follows one changes all that the next would see. */
const PRELUDE = `
  set.seed(1)
  count <- 0
  here <- NULL
  work <- function(x = 1, ...) {
    count <<- count + 1
    here
    cat(count, unlist(x), runif(1), sys.nframe(), deparse(sys.call()), "\\n")
    x
  }
`;

const isHere = (code) => code === 'here';

function expectSameAgain(code, count, hotCount) {
  const { outcomes, output } = resumeEverywhere(`${PRELUDE}${code}\ncat("end\\n")`, isHere, hotCount);
  expect(output).toMatch(/end\n$/);
  expect(outcomes.map(({ again }) => again)).toEqual(outcomes.map(({ first }) => first));
  expect(outcomes).toHaveLength(count);
}

describe.for([
  ['walked', Infinity],
  ['compiled', 0],
])('%s', ([, hotCount]) => {
  test.for([
    ['for (i in c(2, 5)) for (j in list("a", 1)) { here; cat(i, j) }', 4],
    ['v <- 1:3; for (x in v) { v[3] <- 0L; here; print(x) }', 3],
    ['i <- 0; while ((i <- i + 1) < 4) { if (i == 2) next; work(i) }', 2],
    ['repeat { if (work(count) > 1) break }', 2],
    ['if (count > 0) 0 else if (work(TRUE)) work(2)', 2],
    ['switch("b", a = 0, b = , c = work(3), 4)', 1],
    ['v <- numeric(2); for (i in 1:2) v[i] <- work(i); v', 2],
    ['f <- function(n) if (n == 0) work() else return(f(n - 1)); f(3)', 1],
    ['f <- function(x, y = work(2)) { y; x }; f(work(1))', 2],
    ['f <- function() { on.exit(cat("out\\n")); work(); on.exit(cat("too\\n"), add = TRUE) }; f()', 1],
    ['g <- function(x) UseMethod("g"); g.default <- function(x) work(.Generic); g(work())', 2],
    ['r <- lapply(c(a = 1, b = 2), work); r$a <- 0; r', 2],
    ['r <- vapply(1:3, work, 0); r[1] <- 0; r * 2', 3],
    ['sapply(1:2, function(i) sapply(1:2, work))', 4],
    ['replicate(2, work(count))', 2],
    ['mapply(work, 1:2, 3:4); Map(work, "a")', 3],
    ['Reduce(function(a, b) work(a + b), 1:4, accumulate = TRUE)', 3],
    ['Reduce(function(a, b) work(paste(a, b)), 1:2, "z", right = TRUE)', 2],
    ['apply(matrix(1:4, 2), 1, work)', 2],
    ['do.call(work, list(2)); do.call("work", list(3))', 2],
    ['local({ x <- 2; work(x) }); with(list(y = 3), work(y))', 2],
    ['eval(expression(work(1), work(2)))', 2],
    ['tryCatch({ work(); stop("late") }, error = conditionMessage, finally = cat("done\\n"))', 1],
    ['withCallingHandlers({ work(); message("m") }, message = function(m) cat("heard\\n"))', 1],
    ['suppressWarnings({ work(); warning("w") }); try({ work(); stop("e") }, silent = TRUE)', 2],
    ['f <- function() { warning("pending"); work() }; f()', 1],
    ['f <- function(n) if (n == 0) work(count) else f(n - 1) - 2 * f(n - 1); f(2)', 4],
    ['f <- function() { v <- numeric(99); v[1] <- 1; v }; g <- function() sum(f() + work()); g(); g()', 2],
    ['list(a = work(1), 2, b = work(3))', 2],
    ['source(exprs = expression(work(1), work(2))); 3 |> work() |> work()', 4],
    ['e <- list(f = work); e$f(2); (function() work())()', 2],
    ['f <- function() list(a = work())$a; f(); f(); work(list(b = list(c = 1)))$b$c', 3],
    ['table(replicate(2, work())); data.frame(a = work(1), b = work(2))', 4],
    ['list()$a; f <- function(x) x$a; f(work(list(a = 1))); f(work(list(a = 2)))', 2],
    ['invisible(work()); withVisible(work())', 2],
  ])('%s', ([code, count]) => expectSameAgain(code, count, hotCount));

  test.for([
    'tryCatch(invisible(1), finally = work())',
    'tryCatch(stop("e"), error = function(e) work())',
    'f <- function() { on.exit(work()); 2 }; f()',
    'count + work()',
    'withRestarts({ work(); invokeRestart("r") }, r = function() 3)',
    'withCallingHandlers(message("m"), message = function(m) work())',
    'invisible(optimize(function(x) { here; x^2 }, 0:1, tol = 0.5))',
  ])('there is no way back into %s', (code) => expectSameAgain(code, 0, hotCount));

  test.for([
    ['random draws', 'rnorm(1)', 'sample(5); rnorm(1); rexp(1)'],
    [
      'vectors changed in place',
      'v <- numeric(5000); v[1] <- 1',
      'v[1] <- v[1] + 1; v[paste(count)] <- 2; tail(v, 4); sum(v)',
    ],
    [
      'lists within lists',
      'l <- list(a = list(b = 1:40)); l$a$b[1] <- 0L',
      'l$a$b[1] <- l$a$b[1] + 1L; l$a$b[1]',
    ],
    [
      'a long list',
      'l <- lapply(1:3000, function(i) new.env())',
      'l[[2500]]$n <- c(l[[2500]]$n, 1); l[[2500]]$n',
    ],
    [
      'a deep list',
      'e <- l <- new.env(); for (i in 1:500) l <- list(l); rm(e)',
      'e <- unlist(l)[[1]]; (e$n <- c(e$n, 1)); rm(e)',
    ],
    [
      'environments',
      'e <- new.env(); e$a <- 1',
      'e[[paste(count)]] <- 1; rm(list = ls(e)[1], envir = e); ls(e); e',
    ],
    ['appended vectors', 'v <- 1:99 + 0; for (i in 1:20) v <- c(v, i)', 'v <- c(v, runif(1)); tail(v, 4)'],
    [
      'data frames',
      'd <- data.frame(a = numeric(99)); d[1, "a"] <- 1',
      'd[1, "a"] <- d[1, "a"] + 1; d$a[2] <- d$a[2] + 1; sum(d$a)',
    ],
    ['locks', 'a <- 1', 'try(a <- a + 1, silent = TRUE); lockBinding("a", globalenv()); a'],
    ['promises', 'delayedAssign("p", { cat("forced\\n"); count })', 'if (count > 0) p'],
    ['closures', 'f <- local({ n <- 0; function() n <<- n + 1 })', 'print(f())'],
    ['options', '', 'options(digits = getOption("digits") - 1); pi'],
    ['the search path', '', 'attach(list(), name = "more"); library(tools); search()'],
    ['text connections', 'con <- textConnection(letters)', 'readLines(con, 1); pushBack("!", con)'],
    [
      'raw connections',
      'con <- rawConnection(raw(0), "wb")',
      'writeBin(as.raw(count), con); rawConnectionValue(con)',
    ],
    [
      'sinks',
      'sink(textConnection("log", "w"))',
      'cat("part", count); if (count == 2) { cat("\\n"); sink(); log }',
    ],
    [
      'S4 methods',
      'setGeneric("g", function(x) standardGeneric("g")); setMethod("g", "ANY", function(x) 0)',
      'g(1); setMethod("g", "numeric", function(x) count)',
    ],
    [
      'reference classes',
      'a <- setRefClass("A", list(n = "numeric"), methods = list(up = function() n <<- n + 1))$new(n = 0)',
      'a$up(); a$n',
    ],
    [
      'global handlers',
      '',
      'globalCallingHandlers(message = local({ n <- count; function(m) cat(n) })); message("m")',
    ],
  ])('%s are put back', ([, start, change]) => {
    const passes = [0, 1, 2].map((count) => `here; count <- ${count}; ${change}`);
    expectSameAgain([start, ...passes].join('\n'), passes.length, hotCount);
  });
});

test('the statements of the library are places to come back to as well', () => {
  const program = `
    d <- data.frame(x = c(2, 1, 3), f = interaction(c("a", "b", "a"), 1:3, "z"))
    print(merge(d, aggregate(x ~ f, d, sum), by = "f"))`;
  const { outcomes } = resumeEverywhere(program, (_code, clock) => clock % 23 === 0);
  expect(outcomes.map(({ again }) => again)).toEqual(outcomes.map(({ first }) => first));
  expect(outcomes.length).toBeGreaterThan(10);
});
