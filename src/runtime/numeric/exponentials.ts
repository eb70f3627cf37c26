// `exp`, `log` and `^`, rounded as the C library rounds them for R. V8's own often differ in the last bit.
// Tables bring the arguments so near zero that short series do the rest (Tang, 1989 and 1990).
import {
  areTablesFilled,
  BIAS,
  fillTables,
  LOG_TWO_HIGH,
  LOG_TWO_LOW,
  LOGARITHMS,
  POWERS,
  RECIPROCALS,
  SCALES,
  STEP_BITS,
  STEPS,
} from './exponent-tables';
import { leadingHalf, productError, sumError } from './rounding-errors';

/** Beyond these, a result may overflow or lose bits. */
const LARGEST_LOGARITHM = 700;
const SMALLEST = 1e-300;
const LARGEST = 1e300;

const double = new Float64Array(1);
const words = new Int32Array(double.buffer);

/** A number as `2 ^ exponent / RECIPROCALS[step] * (1 + coarse + fine)`. */
interface Reduced {
  readonly exponent: number;
  readonly step: number;
  readonly coarse: number;
  readonly fine: number;
}

function reduced(x: number): Reduced {
  if (!areTablesFilled()) fillTables();
  // The power of two that is nearest in ratio, so that a number near one has none to cancel.
  double[0] = x * Math.SQRT2;
  const exponent = (words[1] >> 20) - BIAS;
  const fraction = x * SCALES[BIAS - exponent];
  const step = (fraction * STEPS + 0.5) | 0;
  const leading = leadingHalf(fraction);
  const reciprocal = RECIPROCALS[step];
  return { exponent, step, coarse: leading * reciprocal - 1, fine: (fraction - leading) * reciprocal };
}

/** `exp(high + low)`. */
function exponentialOfSum(high: number, low: number): number {
  const steps = Math.floor(high * (STEPS / Math.LN2) + 0.5) | 0;
  const r = high - steps * (LOG_TWO_HIGH / STEPS) + (low - steps * (LOG_TWO_LOW / STEPS));
  const square = r * r;
  const growth = r + square * (1 / 2 + r * (1 / 6) + square * (1 / 24 + r * (1 / 120) + square * (1 / 720)));
  const at = 2 * (steps & (STEPS - 1));
  const power = POWERS[at];
  const rest = POWERS[at + 1];
  return (power + (rest + (power + rest) * growth)) * SCALES[BIAS + (steps >> STEP_BITS)];
}

export function realExp(x: number): number {
  if (!(Math.abs(x) < LARGEST_LOGARITHM)) return Math.exp(x);
  if (!areTablesFilled()) fillTables();
  return exponentialOfSum(x, 0);
}

/** What `log(1 + r)` has beyond its first two terms. */
function logarithmTail(r: number): number {
  const square = r * r;
  const series =
    1 / 3 - r * (1 / 4) + square * (1 / 5 - r * (1 / 6) + square * (1 / 7 - r * (1 / 8) + square * (1 / 9)));
  return r * square * series;
}

export function realLog(x: number): number {
  if (!(x > SMALLEST && x < LARGEST)) return Math.log(x);
  const { exponent, step, coarse, fine } = reduced(x);
  const r = coarse + fine;
  const tabled = exponent * LOG_TWO_HIGH + LOGARITHMS[2 * step];
  const linear = tabled + r;
  const lost = tabled - linear + r + (coarse - r + fine);
  return linear + (exponent * LOG_TWO_LOW + LOGARITHMS[2 * step + 1] + lost + logarithmTail(r) - 0.5 * r * r);
}

/** `exp(y * log(x))` for a positive `x`, with the logarithm carried in twice the precision. */
export function realPower(x: number, y: number): number {
  if (!(x > SMALLEST && x < LARGEST && Math.abs(y) < 1e15)) return x ** y;
  const { exponent, step, coarse, fine } = reduced(x);
  const r = coarse + fine;
  const rHigh = leadingHalf(r);
  const rLow = coarse - rHigh + fine;

  const tabled = exponent * LOG_TWO_HIGH + LOGARITHMS[2 * step];
  const linear = tabled + rHigh;
  const halfSquare = -0.5 * rHigh * rHigh;
  const lost = sumError(tabled, rHigh) + sumError(linear, halfSquare) + rLow - 0.5 * rLow * (rHigh + r);
  const rest = exponent * LOG_TWO_LOW + LOGARITHMS[2 * step + 1] + lost + logarithmTail(r);
  const logHigh = linear + halfSquare + rest;
  const logLow = linear + halfSquare - logHigh + rest;

  const product = y * logHigh;
  if (!(Math.abs(product) < LARGEST_LOGARITHM)) return x ** y;
  return exponentialOfSum(product, productError(y, logHigh) + y * logLow);
}
