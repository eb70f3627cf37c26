// The regularised incomplete gamma and beta functions (NIST DLMF 8.7.1, 8.9.2 and 8.17.22).
// Those of @stdlib give no logarithms of far tails, and its gamma is right to only 3 digits at large shapes.
import { realLog } from '../../../numeric';
import { logBinomialTerm, logPoissonTerm } from './saddle-point';
import type { Tail } from './tail';

const TINY = 1e-300;
const MAX_TERMS = 1e7;

/** `b(0) + a(1) / (b(1) + a(2) / (b(2) + ...))`, by Lentz's method. NaN if it does not settle. */
function continuedFraction(a: (n: number) => number, b: (n: number) => number): number {
  let value = b(0) || TINY;
  for (let n = 1, c = value, d = 0; n < MAX_TERMS; n++) {
    const [numerator, denominator] = [a(n), b(n)];
    d = 1 / (denominator + numerator * d || TINY);
    c = denominator + numerator / c || TINY;
    value *= c * d;
    if (Math.abs(c * d - 1) <= Number.EPSILON) return value;
  }
  return NaN;
}

export function incompleteGamma(x: number, shape: number, tail: Tail): number {
  if (x <= 0 || shape === Infinity) return tail.fromLower(0);
  if (x === Infinity || shape === 0) return tail.fromLower(1);
  const logTerm = logPoissonTerm(shape, x);
  if (x < shape + 1) {
    let sum = 1;
    for (let n = 1, term = 1; term > sum * 1e-18; n++) sum += term *= x / (shape + n);
    return tail.fromLogLower(Math.min(0, logTerm + realLog(sum)));
  }
  const fraction = continuedFraction(
    (n) => n * (shape - n),
    (n) => x - shape + 2 * n + 1,
  );
  return tail.fromLogUpper(logTerm + realLog(shape / fraction));
}

function logLowerBeta(x: number, y: number, a: number, b: number): number {
  const numerator = (n: number): number => {
    const m = Math.floor(n / 2);
    return (x * (n % 2 === 0 ? m * (b - m) : -(a + m) * (a + b + m))) / ((a + n - 1) * (a + n));
  };
  const fraction = continuedFraction(numerator, () => 1);
  return Math.min(0, logBinomialTerm(a, b, x, y) + realLog(b / (a + b) / fraction));
}

/** `y` is `1 - x`, which the caller may know more accurately. */
export function incompleteBeta(x: number, y: number, a: number, b: number, tail: Tail): number {
  if (x <= 0 || y <= 0) return tail.fromLower(x <= 0 ? 0 : 1);
  if (a === 0 || b === Infinity) return tail.fromLower(1);
  if (b === 0 || a === Infinity) return tail.fromLower(0);
  if (a === b && x === y) return tail.fromLower(0.5);
  return x * (b + 1) < y * (a + 1)
    ? tail.fromLogLower(logLowerBeta(x, y, a, b))
    : tail.fromLogUpper(logLowerBeta(y, x, b, a));
}
