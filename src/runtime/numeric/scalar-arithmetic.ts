// Arithmetic on single doubles, where R's differs from JavaScript's.
import { isNaReal, NA_REAL } from './na';
import { realPower } from './exponentials';
import { productError, sumError } from './rounding-errors';

/** `x %% y`, which has the sign of `y`. */
export function modulo(x: number, y: number): number {
  if ((x | 0) === x && (y | 0) === y && x >= 0 && y > 0) return (x | 0) % (y | 0);
  if (x !== x || y !== y) return x + y;
  if (x >= 0 && x < 2 ** 52 && y >= 1 && y < 2 ** 52 && Math.floor(y) === y) {
    // This is exact here, and several times as fast as `%`.
    const rest = x - Math.floor(x / y) * y;
    return rest < 0 ? rest + y : rest;
  }
  const remainder = x % y;
  if (remainder === 0) return 0;
  if (remainder < 0 === y < 0) return remainder;
  return remainder + y;
}

/** `x %/% y`, which agrees with `modulo`. */
export function floorDivide(x: number, y: number): number {
  const quotient = x / y;
  if (!(Math.abs(quotient) < 2 ** 52)) return quotient;
  const floor = Math.floor(quotient);
  if (floor !== quotient) return floor;
  if (floor === 0) return x !== 0 && x < 0 !== y < 0 ? -1 : 0;
  // The division may have rounded up to a whole number.
  const remainder = x - floor * y - productError(floor, y);
  return remainder !== 0 && remainder < 0 !== y < 0 && remainder === remainder ? floor - 1 : floor;
}

/** A whole power worked out in twice the precision, since V8's is often one bit off, as in `10 ** -5`. */
function wholePower(x: number, exponent: number): number {
  let high = x;
  let low = 0;
  const count = Math.abs(exponent);
  for (let bit = 30 - Math.clz32(count); bit >= 0; bit--) {
    low = productError(high, high) + 2 * high * low;
    high *= high;
    if (((count >> bit) & 1) === 0) continue;
    low = productError(high, x) + low * x;
    high *= x;
  }
  if (!(Math.abs(high) > 1e-290 && Math.abs(high) < 1e290)) return x ** exponent;
  if (exponent > 0) return high + low;
  const inverse = 1 / high;
  return inverse + inverse * (1 - inverse * high - productError(inverse, high) - inverse * low);
}

/** `x ^ y`. */
export function power(x: number, y: number): number {
  if (y === 2) return x * x;
  if (x === 1 || y === 0) return 1;
  if (x !== x || y !== y) return x !== x ? x : y;
  if (x === 0) return y > 0 ? 0 : Infinity;
  if (Number.isInteger(y)) return Math.abs(y) <= 1024 ? wholePower(x, y) : x ** y;
  if (x < 0) return NaN;
  return y === 0.5 ? Math.sqrt(x) : realPower(x, y);
}

/** `sqrt(x^2 + y^2)`, corrected by one Newton step. V8's `hypot` is slow, and often one bit off. */
export function hypotenuse(x: number, y: number): number {
  const sum = x * x + y * y;
  if (!(sum > 1e-280 && sum < 1e280)) return isNaReal(x) || isNaReal(y) ? NA_REAL : Math.hypot(x, y);
  const lostFromSum = sumError(x * x, y * y) + productError(x, x) + productError(y, y);
  const root = Math.sqrt(sum);
  const residual = sum - root * root - productError(root, root) + lostFromSum;
  return root + residual / (2 * root);
}
