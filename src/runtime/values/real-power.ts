// `x ^ y` as `exp(y * log(x))`, carried in twice the precision. V8's `**` often differs from R's in the
// last bit. Tables bring the arguments so near zero that short series do the rest (Tang, 1989 and 1990).
import { leadingHalf, productError, sumError } from './rounding-errors';

const STEP_BITS = 7;
const STEPS = 1 << STEP_BITS;
const BIAS = 1023;
/** Beyond this, the result may overflow or lose bits. */
const LARGEST_LOGARITHM = 700;

// The tables are worked out in fixed point, with this many bits after it.
const BITS = 120n;
const ONE = 1n << BITS;

/** `log(p / q)`, by the series of `atanh`. */
function fixedLogarithm(p: number, q: number): bigint {
  const [top, bottom] = [BigInt(p - q), BigInt(p + q)];
  let sum = 0n;
  for (
    let term = (ONE * top) / bottom, k = 1n;
    term !== 0n;
    term = (term * top * top) / bottom ** 2n, k += 2n
  )
    sum += term / k;
  return 2n * sum;
}

function fixedExponential(x: bigint): bigint {
  let sum = 0n;
  for (let term = ONE, k = 1n; term !== 0n; term = (term * x) / (ONE * k++)) sum += term;
  return sum;
}

/** Its first 32 bits after the point, whose products with an exponent are exact, and then the rest. */
function parts(x: bigint): [number, number] {
  const high = (x >> (BITS - 32n)) << (BITS - 32n);
  return [Number(high) / Number(ONE), Number(x - high) / Number(ONE)];
}

class Tables {
  /** The parts of `log(i / STEPS)`, for the `i` from half of `STEPS` to twice it. */
  readonly logarithms = new Float64Array(2 * (2 * STEPS + 1));
  /** The parts of `2 ^ (i / STEPS)`. */
  readonly powers = new Float64Array(2 * STEPS);
  /** `2 ^ (i - BIAS)`. */
  readonly scales = new Float64Array(2 * BIAS + 1);

  constructor() {
    for (let i = 0, scale = 2 ** -BIAS; i <= 2 * BIAS; i++, scale *= 2) this.scales[i] = scale;
    for (let i = STEPS / 2; i <= 2 * STEPS; i++) this.logarithms.set(parts(fixedLogarithm(i, STEPS)), 2 * i);
    const ratio = fixedExponential(fixedLogarithm(2, 1) / BigInt(STEPS));
    for (let i = 0, power = ONE; i < STEPS; i++, power = (power * ratio) >> BITS)
      this.powers.set(parts(power), 2 * i);
  }
}

let tables: Tables | null = null;
const LOG_TWO = 2 * 2 * STEPS;

const double = new Float64Array(1);
const words = new Int32Array(double.buffer);

/** `exp(high + low)`. */
function exponentialOf(high: number, low: number, { logarithms, powers, scales }: Tables): number {
  const steps = Math.floor(high * (STEPS / Math.LN2) + 0.5) | 0;
  const r = high - (steps / STEPS) * logarithms[LOG_TWO] + (low - (steps / STEPS) * logarithms[LOG_TWO + 1]);
  const growth = r + r * r * (1 / 2 + r * (1 / 6) + r * r * (1 / 24 + r * (1 / 120) + r * r * (1 / 720)));
  const at = 2 * (steps & (STEPS - 1));
  const correction = powers[at + 1] + (powers[at] + powers[at + 1]) * growth;
  return (powers[at] + correction) * scales[BIAS + (steps >> STEP_BITS)];
}

/** For a positive `x`. */
export function realPower(x: number, y: number): number {
  if (!(x > 1e-300 && x < 1e300 && Math.abs(y) < 1e15)) return x ** y;
  const { logarithms, scales } = (tables ??= new Tables());
  // `x` is `2 ^ exponent * centre * (1 + r)`, and near one it has no exponent to cancel.
  double[0] = x * Math.SQRT2;
  const exponent = (words[1] >> 20) - BIAS;
  const fraction = x * scales[BIAS - exponent];
  const step = Math.floor(fraction * STEPS + 0.5) | 0;
  const centre = step / STEPS;
  const r = (fraction - centre) / centre;
  const rHigh = leadingHalf(r);
  const rLow = (fraction - centre - rHigh * centre) / centre;

  const tabled = exponent * logarithms[LOG_TWO] + logarithms[2 * step];
  const linear = tabled + rHigh;
  const halfSquare = -0.5 * rHigh * rHigh;
  const square = r * r;
  const series =
    1 / 3 - r * (1 / 4) + square * (1 / 5 - r * (1 / 6) + square * (1 / 7 - r * (1 / 8) + square * (1 / 9)));
  const lost = sumError(tabled, rHigh) + sumError(linear, halfSquare) + rLow - 0.5 * rLow * (rHigh + r);
  const rest = exponent * logarithms[LOG_TWO + 1] + logarithms[2 * step + 1] + lost + r * square * series;
  const logarithm = linear + halfSquare + rest;
  const logarithmLow = linear + halfSquare - logarithm + rest;

  const high = y * logarithm;
  if (!(Math.abs(high) < LARGEST_LOGARITHM)) return x ** y;
  return exponentialOf(high, productError(y, logarithm) + y * logarithmLow, tables);
}
