// Random functions of vectors, lists and text must give the same with no frames: their results, what they leave of their
// arguments, their warnings and their errors.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Speculation } from '../../src/runtime/jit/frameless/running/speculation';
import { code, expectTiersToAgree, oneOf, weighted } from './tier-agreement';

const PRELUDE = `
  report <- function(f, call) {
    force(f)
    warnings <- character()
    note <- function(w) { warnings <<- c(warnings, conditionMessage(w)); invokeRestart("muffleWarning") }
    v <- c(1, 2.5, 3); v[1] <- 4
    l <- list(k = 2L, v = c(1, 2)); l$v[1] <- 3
    e <- list2env(list(k = 1)); above <<- 2L
    enter <- eval(bquote(function() .(call)))
    result <- withCallingHandlers(tryCatch(withVisible(enter()), error = conditionMessage), warning = note)
    dput(list(v, l, as.list(e), attributes(e), above, warnings))
    v[2] <- 0; l$v[2] <- 0
    dput(result)
  }
  twice <- function(x, by = 2L) c(x, x)[seq_len(by)]
  lazy <- function(test, x) if (length(test) > 1) x else test
  depth <- function(x) if (is.list(x) && length(x) > 0) 1L + depth(x[[length(x)]]) else 0L
  loud <- function(x) { if (is.character(x)) cat("text\\n"); x }
  given <- function(x, y = x) if (missing(y)) list(y) else y
  joined <- function(...) c(..., 1L)
  applied <- function(FUN, x) FUN(x)
  size <- function(x, ...) UseMethod("size")
  size.default <- function(x, by = 1L, ...) length(x) * by
  size.list <- function(x, ...) invisible(-1)
  size.tagged <- function(x, ...) NextMethod()
  \`first<-\` <- function(x, value) { x[1] <- value; x }
  tagged <- structure(list(k = 5), class = "tagged")`;

const atom = weighted(
  [10, oneOf('a b a b d x y 1 2L above')],
  [2, oneOf('"k" TRUE NULL NA 0.5 1i tagged c(1L,NA) unknown')],
);
const subscript = weighted(
  [6, oneOf('1 2L 1:2 -1')],
  [1, oneOf('0 5 "k" TRUE 2:1 x c(1,1) c(2L,1L) -2L x>1')],
);
const UNARY = `length rev sum is.null names abs list unlist as.character invisible max - ! t which
  twice depth loud given joined size NROW`;

function expression(depth) {
  if (depth === 0) return atom;
  const x = expression(depth - 1);
  return weighted(
    [3, x],
    [2, code`(${x} ${oneOf('+ * - %% < == :')} ${x})`],
    [4, code`${oneOf(UNARY.replace(/\s+/g, ' '))}(${x})`],
    [3, code`${oneOf('c list paste rep lazy given joined identical')}(${x}, ${x})`],
    [2, code`${oneOf('a b x')}[${subscript}]`],
    [1, code`${oneOf('a b x')}${oneOf('[[1]] $k $v')}`],
    [1, code`(if (${condition(x)}) ${x} else ${x})`],
    [1, code`${oneOf('sapply lapply')}(${x}, ${oneOf('twice size depth loud')})`],
    [1, code`local({ x <- ${x}; ${oneOf('x invisible(x) return(y)')} })`],
    [1, code`applied(${oneOf('twice length size rev')}, ${x})`],
    [1, code`${oneOf('size joined list twice')}(${x}, ${oneOf('by=2L ... ...')})`],
    [1, code`switch(class(${x})[1], numeric = , integer = ${x}, list = 1L)`],
  );
}

function condition(x) {
  return fc.oneof(code`${oneOf('is.list is.numeric is.null')}(${x})`, code`length(${x}) > 1 && !missing(b)`);
}

const value = expression(2);
const variable = oneOf('a b d x y');

function statement(depth) {
  const simple = weighted(
    [6, code`${variable} <- ${value}`],
    [3, code`${variable}[${subscript}] <- ${value}`],
    [2, code`${variable}${oneOf('$k $v[1] [[1]] [[1]][2]')} <- ${value}`],
    [1, code`${oneOf('first length class')}(${variable}) <- ${oneOf('1 2L "tagged"')}`],
    [1, code`attr(${variable}, "note") <- 1`],
    [1, code`if (${condition(value)}) ${oneOf('return(a) return(x) stop("no") above<<-3 warning("w")')}`],
  );
  if (depth === 0) return simple;
  const body = block(depth - 1);
  return weighted(
    [5, simple],
    [1, code`if (${condition(value)}) ${body} else ${body}`],
    [
      1,
      code`for (y in ${oneOf('1:2 a seq_along(b) NULL')}) { ${body}; if (is.list(x)) ${oneOf('break next')} }`,
    ],
  );
}

function block(depth) {
  return fc.array(statement(depth), { minLength: 1, maxLength: 2 }).map((parts) => `{ ${parts.join('; ')} }`);
}

const argument = oneOf('v v l l e 2L 1:3 twice(v) l$v "k"');
const program = code`report(
  function(a, b = 2L, ..., d = ${oneOf('length(a) twice(x) 1')}) { x <- a; y <- 1L; ${block(1)}; ${value} },
  quote(f(${fc.oneof(argument, code`${argument}, ${argument}`, code`${argument}, b = v, 1L`)})))`;

test.for([0, 23, 1000])('random functions, with every %dth statement observed', (period) => {
  const runs = vi.spyOn(Speculation.prototype, 'run');
  const programs = fc.sample(program, { seed: period, numRuns: 350 });
  expectTiersToAgree(PRELUDE, programs, period);
  const given = runs.mock.results.filter(({ value }) => value !== undefined);
  expect(given.length).toBeGreaterThan(programs.length / 2);
  runs.mockRestore();
});
