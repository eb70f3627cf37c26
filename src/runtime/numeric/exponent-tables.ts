// The tables behind `exp`, `log` and `^`. They are worked out in fixed point, on first use.
export const STEP_BITS = 7;
export const STEPS = 1 << STEP_BITS;
/** What a double's stored exponent exceeds the real one by. */
export const BIAS = 1023;

/** A reciprocal has so few bits that its product with half a double is exact. */
const RECIPROCAL_UNIT = 2 ** 20;
const BITS = 120n;
const ONE = 1n << BITS;

/** `log(p / q)`, by the series of `atanh`. */
function fixedLogarithm(p: number, q: number): bigint {
  const [top, bottom] = [BigInt(p - q), BigInt(p + q)];
  const [topSquared, bottomSquared] = [top * top, bottom * bottom];
  let sum = 0n;
  for (let term = (ONE * top) / bottom, k = 1n; term !== 0n; k += 2n) {
    sum += term / k;
    term = (term * topSquared) / bottomSquared;
  }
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

export const [LOG_TWO_HIGH, LOG_TWO_LOW] = parts(fixedLogarithm(2, 1));

/** `2 ^ (i - BIAS)`. */
export const SCALES = new Float64Array(2 * BIAS + 1);
/** The parts of `2 ^ (i / STEPS)`. */
export const POWERS = new Float64Array(2 * STEPS);
/** Nearly `STEPS / i`, for an `i` within a factor of the root of two of `STEPS`. */
export const RECIPROCALS = new Float64Array(2 * STEPS);
/** The parts of `-log(RECIPROCALS[i])`. */
export const LOGARITHMS = new Float64Array(4 * STEPS);

export function areTablesFilled(): boolean {
  return SCALES[BIAS] !== 0;
}

let joined: Float64Array | undefined;

/** The tables in one run, as the loops in WebAssembly read them. */
export function joinedExponentTables(): Float64Array {
  if (!areTablesFilled()) fillTables();
  return (joined ??= Float64Array.of(LOG_TWO_HIGH, LOG_TWO_LOW, ...POWERS, ...RECIPROCALS, ...LOGARITHMS));
}

export function fillTables(): void {
  for (let i = 0, scale = 2 ** -BIAS; i < SCALES.length; i++, scale *= 2) SCALES[i] = scale;
  const ratio = fixedExponential(fixedLogarithm(2, 1) / BigInt(STEPS));
  for (let i = 0, power = ONE; i < STEPS; i++, power = (power * ratio) >> BITS)
    POWERS.set(parts(power), 2 * i);
  for (let i = Math.floor(STEPS / Math.SQRT2); i <= Math.ceil(STEPS * Math.SQRT2); i++) {
    const units = Math.round((RECIPROCAL_UNIT * STEPS) / i);
    RECIPROCALS[i] = units / RECIPROCAL_UNIT;
    LOGARITHMS.set(parts(fixedLogarithm(RECIPROCAL_UNIT, units)), 2 * i);
  }
}
