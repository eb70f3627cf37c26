// Poisson and binomial terms that stay accurate for large counts (Loader, 2000). Counts may be fractional.
import { realLog } from '../../../numeric';
import { logGamma } from '../../base/operators/gamma';
import { polynomial } from '../numerics/polynomial';

export const LOG_TWO_PI = Math.log(2 * Math.PI);
export const NORMAL_PEAK = 1 / Math.sqrt(2 * Math.PI);

const STIRLING_SERIES = [1 / 156, -691 / 360360, 1 / 1188, -1 / 1680, 1 / 1260, -1 / 360, 1 / 12];

/** The series serves from here on. Below it, each step down takes a logarithm, so the results are remembered. */
const SERIES_FROM = 10;
const SLOTS_PER_UNIT = 8;
const recentArguments = new Float64Array(SERIES_FROM * SLOTS_PER_UNIT).fill(NaN);
const recentErrors = new Float64Array(SERIES_FROM * SLOTS_PER_UNIT);

/** The logarithm of the ratio of `n!` to Stirling's approximation. */
function stirlingError(n: number): number {
  if (!(n < SERIES_FROM)) return polynomial(STIRLING_SERIES, 1 / (n * n)) / n;
  const slot = (n * SLOTS_PER_UNIT) | 0;
  if (recentArguments[slot] !== n) rememberError(n, slot);
  return recentErrors[slot];
}

function rememberError(n: number, slot: number): void {
  recentErrors[slot] =
    n < 1
      ? logGamma(n + 1) - (n + 0.5) * realLog(n) + n - LOG_TWO_PI / 2
      : stirlingError(n + 1) + ((n + 0.5) * Math.log1p(1 / n) - 1);
  recentArguments[slot] = n;
}

/** `x * log(x / mean) + mean - x`. */
function deviance(x: number, mean: number): number {
  const v = (x - mean) / (x + mean);
  if (Math.abs(v) >= 0.1) {
    const ratio = x / mean;
    return x * (ratio < Infinity ? realLog(ratio) : realLog(x) - realLog(mean)) + mean - x;
  }
  let sum = (x - mean) * v;
  for (let j = 3, power = 2 * x * v; j < 21; j += 2) sum += (power *= v * v) / j;
  return sum;
}

export function logPoissonTerm(x: number, mean: number): number {
  if (x === 0) return -mean;
  if (mean === 0 || mean === Infinity) return -Infinity;
  return -stirlingError(x) - deviance(x, mean) - (LOG_TWO_PI + realLog(x)) / 2;
}

function logPower(p: number, q: number, count: number): number {
  return count === 0 ? 0 : count * (q < 0.5 ? Math.log1p(-q) : realLog(p));
}

/** `q` is `1 - p`, which the caller may know more accurately. */
export function logBinomialTerm(successes: number, failures: number, p: number, q: number): number {
  if (successes === 0) return logPower(q, p, failures);
  if (failures === 0) return logPower(p, q, successes);
  if (p === 0 || q === 0) return -Infinity;
  const n = successes + failures;
  const correction = stirlingError(n) - stirlingError(successes) - stirlingError(failures);
  const distance = deviance(successes, n * p) + deviance(failures, n * q);
  return correction - distance - (LOG_TWO_PI + realLog(successes * (failures / n))) / 2;
}
