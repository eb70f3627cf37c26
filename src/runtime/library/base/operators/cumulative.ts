import { asDoubles, asIntegers } from '../../../coercion';
import { type Definition, primitive } from '../../../eval/native';
import { type Complex, MAX_INTEGER, NA_INTEGER, productError, sumError } from '../../../numeric';
import {
  complexes,
  doubles,
  integers,
  namesOf,
  newIntegers,
  RError,
  type RValue,
  scratchDoubles,
  type Vector,
  type Warn,
  withNames,
} from '../../../values';
import { add, multiply } from '../../../numeric/complex-arithmetic';

// R accumulates in extended precision. Carrying the rounding error along gives the same doubles.
function runningSums(x: Float64Array): Float64Array {
  const out = scratchDoubles(x.length);
  for (let i = 0, sum = 0, error = 0; i < x.length; i++) {
    error += sumError(sum, x[i]);
    if (sum === sum) sum += x[i];
    out[i] = error === error ? sum + error : sum;
  }
  return out;
}

function runningProducts(x: Float64Array): Float64Array {
  const out = scratchDoubles(x.length);
  for (let i = 0, product = 1, error = 0; i < x.length; i++) {
    error = error * x[i] + productError(product, x[i]);
    if (product === product) product *= x[i];
    out[i] = Number.isFinite(error) ? product + error : product;
  }
  return out;
}

/** `sign` is 1 for maxima and -1 for minima. */
function runningExtremes(x: Float64Array, sign: number): Float64Array {
  const out = scratchDoubles(x.length);
  for (let i = 0, best = -sign * Infinity; i < x.length; i++) {
    if (best === best && !(sign * x[i] <= sign * best)) best = x[i];
    out[i] = best;
  }
  return out;
}

function integerSums(x: Int32Array, warn: Warn): Int32Array {
  const out = newIntegers(x.length).fill(NA_INTEGER);
  for (let i = 0, sum = 0; i < x.length && x[i] !== NA_INTEGER; i++) {
    sum += x[i];
    if (Math.abs(sum) > MAX_INTEGER) {
      warn("integer overflow in 'cumsum'; use 'cumsum(as.numeric(.))'");
      break;
    }
    out[i] = sum;
  }
  return out;
}

function runningComplexes(x: readonly Complex[], combine: (a: Complex, b: Complex) => Complex): Vector {
  const out = x.slice();
  for (let i = 1; i < out.length; i++) out[i] = combine(out[i - 1], x[i]);
  return complexes(out);
}

const isWhole = (x: RValue): boolean => x.type === 'integer' || x.type === 'logical';

function cumsum(x: RValue, warn: Warn): Vector {
  if (x.type === 'complex') return runningComplexes(x.data, add);
  return isWhole(x)
    ? integers(integerSums(asIntegers(x).data, warn))
    : doubles(runningSums(asDoubles(x, warn).data));
}

function cumprod(x: RValue, warn: Warn): Vector {
  return x.type === 'complex'
    ? runningComplexes(x.data, multiply)
    : doubles(runningProducts(asDoubles(x, warn).data));
}

function extremes(name: string, sign: number): (x: RValue, warn: Warn) => Vector {
  return (x, warn) => {
    if (x.type === 'complex') throw new RError(`'${name}' not defined for complex numbers`);
    const result = doubles(runningExtremes(asDoubles(x, warn).data, sign));
    return isWhole(x) ? asIntegers(result) : result;
  };
}

const ACCUMULATORS = { cumsum, cumprod, cummax: extremes('cummax', 1), cummin: extremes('cummin', -1) };

export const cumulative: Definition[] = Object.entries(ACCUMULATORS).map(([name, accumulate]) =>
  primitive(
    name,
    'x',
    (c, x) => {
      const result = withNames(accumulate(x, c.warn), namesOf(x));
      c.release(0, x);
      return c.temporary(result);
    },
    { dispatch: 'Math' },
  ),
);
