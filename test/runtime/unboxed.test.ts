// Random programs of scalars must end the same as unboxed code: in their variables, warnings and errors.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { SCALAR_OPERATIONS } from '../../src/runtime/jit/scalar-operations/operations';
import { Unit } from '../../src/runtime/jit/unboxed/unit';
import { code, expectTiersToAgree, oneOf, weighted } from './tier-agreement';

const PRELUDE = `
  report <- function(f) {
    warnings <- character()
    note <- function(w) { warnings <<- c(warnings, conditionMessage(w)); invokeRestart("muffleWarning") }
    above <<- 1L
    shared <<- c(2, 4, 6)
    result <- withCallingHandlers(tryCatch(f(), error = conditionMessage), warning = note)
    dput(list(result, as.list(locals), above, shared, warnings), control = c("keepNA", "keepInteger", "showAttributes", "hexNumeric"))
  }
  twice <- function(x, by = 2L) x * by
  lazy <- function(test, x) if (test > 1) x else test
  count <- function(n) if (n < 1 || n > 5) 0L else count(n - 1) + 1L
  total <- function(v) { s <- 0L; for (x in v) { if (x > 100) return(x); s <- s + x }; s }
  strict <- function(x) { if (x == 2) stop("two"); x + shared[1] }`;

const START = `
  locals <<- environment()
  a <- 2; b <- 3L; c <- TRUE; fuel <- 12; p <- list(k = 2L, v = c(1.5, 2))
  v <- c(1, 2.5, 3); alias <- v; w <- c(3L, 1L, NA); l <- c(TRUE, FALSE); m <- matrix(1:6, 2); s <- c("x", "y", NA)`;

const COMMON = oneOf('a b c i 1 2 1L 2L p$k above');
const AWKWARD = oneOf(
  '0 0L -1 -2L 0.5 -2.5 31 2147483647L 2147483648 1e15 Inf FALSE NA NaN j fresh v "x" NULL',
);
const atom = weighted([12, COMMON], [1, AWKWARD]);
const subscript = weighted([8, oneOf('1 2L i 1.9')], [1, oneOf('0 -1 3.5 4 7L TRUE NA j v')]);
const element = fc.oneof(
  code`${oneOf('v w l m shared p$v')}[${subscript}]`,
  code`${oneOf('v w alias')}[[${subscript}]]`,
  code`m[${subscript}, ${subscript}]`,
);

function expression(depth) {
  if (depth === 0) return weighted([3, atom], [1, element]);
  const x = expression(depth - 1);
  return fc.oneof(
    x,
    code`(${x} ${oneOf('+ - * / ^ %% %/% < <= > >= == != & | && ||')} ${x})`,
    code`${oneOf('- ! abs floor as.integer is.na twice count strict sqrt')}(${x})`,
    code`${oneOf('min max twice lazy bitwXor')}(${x}, ${x})`,
    code`(if (${x}) ${x} else ${x})`,
    code`${oneOf('length nrow total')}(${oneOf('v m m w')})`,
    code`(s[${subscript}] ${oneOf('== !=')} ${oneOf('"x" s[1]')})`,
  );
}

const value = expression(2);
const sequence = fc.oneof(code`${subscript}:${subscript}`, oneOf('seq_len(2) seq_len(0) seq_along(w) v w l'));

function statement(depth) {
  const simple = weighted(
    [8, code`${oneOf('a b c fresh later')} <- ${value}`],
    [4, code`${oneOf('v[ w[ l[ m[ m[1,')}${subscript}] <- ${value}`],
    [1, code`${oneOf('above shared[2]')} <<- ${value}`],
    [1, code`${oneOf('v w m')}[c(${subscript}, 2)] <- ${oneOf('v w')}[c(2L, ${subscript})]`],
    [1, code`a <- b <- ${value}`],
    [2, code`if (${value}) ${oneOf('next break return(a) cat(a,"\\n") alias<-v twice<-function(...)7')}`],
  );
  if (depth === 0) return simple;
  const body = block(depth - 1);
  return weighted(
    [5, simple],
    [1, code`if (${value}) ${body} else ${body}`],
    [1, code`for (j in ${sequence}) { fuel <- fuel - 1; if (fuel < -99) break; ${body} }`],
    [1, code`while (fuel > 0 && ${value}) { fuel <- fuel - 1; ${body} }`],
  );
}

function block(depth) {
  return fc.array(statement(depth), { minLength: 1, maxLength: 3 }).map((parts) => `{ ${parts.join('; ')} }`);
}

function expectAgreement(programs, period = 0) {
  const runs = vi.spyOn(Unit.prototype, 'run');
  const reports = programs.map((program) => `report(function() { ${START}; ${program} })`);
  expectTiersToAgree(PRELUDE, reports, period);
  expect(runs.mock.calls.length).toBeGreaterThan(programs.length / 2);
  runs.mockRestore();
}

test.for([0, 29, 1000])('random loops, with every %dth statement observed', (period) => {
  expectAgreement(fc.sample(code`for (i in 1:3) ${block(2)}`, { seed: period, numRuns: 300 }), period);
});

test('random loops over complex numbers', () => {
  const number = weighted(
    [8, oneOf('z y a b i 1i 2 3L')],
    [1, oneOf('0 0i Inf NA NA_complex_ TRUE v fresh')],
  );
  const term = (x) =>
    fc.oneof(
      x,
      code`(${x} ${oneOf('+ - * / ^ * + < %%')} ${x})`,
      code`${oneOf('- abs Mod Re Im twice sqrt is.na')}(${x})`,
      code`${oneOf('max twice lazy')}(${x}, ${x})`,
      code`complex(real = ${x}, imaginary = ${x})`,
      code`(if (i > 1) ${x} else ${x})`,
    );
  const step = code`${oneOf('z y z y a fresh v[1]')} <- ${term(term(number))}`;
  const loop = code`z <- 1 - 2i; y <- 0.5i; for (i in 1:3) { ${step}; ${step}; if (i == 3 && a > 1) return(z) }`;
  expectAgreement(fc.sample(loop, { seed: 1, numRuns: 200 }));
});

test.for([...SCALAR_OPERATIONS])('%s agrees with the library on awkward numbers', ([name, { arities }]) => {
  const numbers = oneOf(
    '0 -0 0L 1 -1L 3L 0.5 -2.5 31 32 2147483647L -2147483647L 2147483648 1e15 Inf TRUE NA',
  );
  const args = fc.constantFrom(...arities).chain((n) => fc.array(numbers, { minLength: n, maxLength: n }));
  const samples = fc.sample(args, { seed: 1, numRuns: arities.at(-1) === 1 ? 50 : 150 });
  expectAgreement(samples.map((values) => `for (i in 1) a <- \`${name}\`(${values}); 1 / a`));
});
