// `exp`, `log` and `^` on pairs: `numeric/exponentials.ts` and `power`, operation for operation, with the same tables.
// An argument outside the usual range gives NaN, which tells the caller to ask those.
import { Doubles } from '../basics/doubles';
import {
  add,
  addProduct,
  both,
  firsts,
  leadingHalf,
  mul,
  productError,
  seconds,
  sub,
  sumError,
  where,
} from '../basics/pairs';

const STEP_BITS = 7;
const STEPS = 1 << STEP_BITS;
const BIAS = 1023;
const MANTISSA_BITS = 52;
const LARGEST_EXPONENT: f64 = 1024;
/** Adding this leaves a whole number in the low bits of a double. */
const TO_LOW_BITS: f64 = 6755399441055744;

/** Where each table starts, as `exponent-tables.ts` lays them out. */
const LOG_TWO = 0;
const POWERS = 2;
const RECIPROCALS = POWERS + 2 * STEPS;
const LOGARITHMS = RECIPROCALS + 2 * STEPS;

function isBelow(x: v128, bound: f64): v128 {
  return f64x2.lt(f64x2.abs(x), both(bound));
}

function isUsual(x: v128): v128 {
  return v128.and(f64x2.gt(x, both(1e-300)), f64x2.lt(x, both(1e300)));
}

function orNaN(held: v128, value: v128): v128 {
  return where(held, value, both(NaN));
}

/** `constant + x * factor`. */
function linear(constant: f64, x: v128, factor: f64): v128 {
  return addProduct(both(constant), x, both(factor));
}

/** `exp(high + low)`. */
function exponentialOfSum(tables: Doubles, high: v128, low: v128): v128 {
  const steps = f64x2.floor(linear(0.5, high, STEPS / Math.LN2));
  const stepHigh = mul(tables.twice(LOG_TWO), both(1.0 / STEPS));
  const stepLow = mul(tables.twice(LOG_TWO + 1), both(1.0 / STEPS));
  const r = add(sub(high, mul(steps, stepHigh)), sub(low, mul(steps, stepLow)));
  const square = mul(r, r);
  const tail = addProduct(linear(1.0 / 24, r, 1.0 / 120), square, both(1.0 / 720));
  const growth = addProduct(r, square, addProduct(linear(0.5, r, 1.0 / 6), square, tail));
  const bits = add(steps, both(TO_LOW_BITS));
  const a = tables.pair(POWERS + 2 * (i32x4.extract_lane(bits, 0) & (STEPS - 1)));
  const b = tables.pair(POWERS + 2 * (i32x4.extract_lane(bits, 2) & (STEPS - 1)));
  const unscaled = add(firsts(a, b), addProduct(seconds(a, b), add(firsts(a, b), seconds(a, b)), growth));
  const scaled = i64x2.add(unscaled, i64x2.shl(i64x2.shr_u(bits, STEP_BITS), MANTISSA_BITS));
  return orNaN(isBelow(high, 700), scaled);
}

/** What `log(1 + r)` has beyond its first two terms. */
function logarithmTail(r: v128): v128 {
  const square = mul(r, r);
  const last = addProduct(linear(1.0 / 7, r, -1.0 / 8), square, both(1.0 / 9));
  const series = addProduct(
    linear(1.0 / 3, r, -0.25),
    square,
    addProduct(linear(0.2, r, -1.0 / 6), square, last),
  );
  return mul(mul(r, square), series);
}

/** A logarithm as `high + low + log(1 + coarse + fine)`. There is one, which `reduce` overwrites. */
@unmanaged
class Reduced {
  high: v128;
  low: v128;
  coarse: v128;
  fine: v128;

  @inline
  reduce(tables: Doubles, x: v128): void {
    const biased = i64x2.shr_u(mul(x, both(Math.SQRT2)), MANTISSA_BITS);
    const exponent = sub(v128.or(biased, both(TO_LOW_BITS)), both(TO_LOW_BITS + BIAS));
    const fraction = i64x2.sub(x, i64x2.shl(i64x2.sub(biased, i64x2.splat(BIAS)), MANTISSA_BITS));
    const steps = add(f64x2.floor(linear(0.5, fraction, STEPS)), both(TO_LOW_BITS));
    const i = i32x4.extract_lane(steps, 0) & (2 * STEPS - 1);
    const j = i32x4.extract_lane(steps, 2) & (2 * STEPS - 1);
    const reciprocal = firsts(tables.twice(RECIPROCALS + i), tables.twice(RECIPROCALS + j));
    const a = tables.pair(LOGARITHMS + 2 * i);
    const b = tables.pair(LOGARITHMS + 2 * j);
    const leading = leadingHalf(fraction);
    this.high = addProduct(firsts(a, b), exponent, tables.twice(LOG_TWO));
    this.low = addProduct(seconds(a, b), exponent, tables.twice(LOG_TWO + 1));
    this.coarse = sub(mul(leading, reciprocal), both(1));
    this.fine = mul(sub(fraction, leading), reciprocal);
  }
}

const reduced = changetype<Reduced>(memory.data(offsetof<Reduced>(), 16));

export function exponentials(out: Doubles, x: Doubles, count: i32, tables: Doubles): void {
  for (let i = 0; i < count; i += 2)
    out.setPair(i, inline.always(exponentialOfSum(tables, x.pair(i), both(0))));
}

export function logarithms(out: Doubles, x: Doubles, count: i32, tables: Doubles): void {
  for (let i = 0; i < count; i += 2) {
    reduced.reduce(tables, x.pair(i));
    const r = add(reduced.coarse, reduced.fine);
    const sum = add(reduced.high, r);
    const lost = add(add(sub(reduced.high, sum), r), add(sub(reduced.coarse, r), reduced.fine));
    const rest = sub(add(add(reduced.low, lost), inline.always(logarithmTail(r))), mul(mul(both(0.5), r), r));
    out.setPair(i, orNaN(isUsual(x.pair(i)), add(sum, rest)));
  }
}

/** `y * log(x)` in twice the precision. Short loops let the processor overlap their passes. */
function scaledLogarithms(
  high: Doubles,
  low: Doubles,
  x: Doubles,
  y: Doubles,
  count: i32,
  tables: Doubles,
): void {
  for (let i = 0; i < count; i += 2) {
    reduced.reduce(tables, x.pair(i));
    const r = add(reduced.coarse, reduced.fine);
    const rHigh = leadingHalf(r);
    const rLow = add(sub(reduced.coarse, rHigh), reduced.fine);
    const sum = add(reduced.high, rHigh);
    const halfSquare = mul(mul(both(-0.5), rHigh), rHigh);
    const errors = add(sumError(reduced.high, rHigh), sumError(sum, halfSquare));
    const lost = sub(add(errors, rLow), mul(mul(both(0.5), rLow), add(rHigh, r)));
    const rest = add(add(reduced.low, lost), inline.always(logarithmTail(r)));
    const logHigh = add(add(sum, halfSquare), rest);
    const logLow = add(sub(add(sum, halfSquare), logHigh), rest);
    const power = y.pair(i);
    high.setPair(
      i,
      orNaN(v128.and(isUsual(x.pair(i)), isBelow(power, LARGEST_EXPONENT)), mul(power, logHigh)),
    );
    low.setPair(i, addProduct(inline.always(productError(power, logHigh)), power, logLow));
  }
}

function fractionalPowers(
  out: Doubles,
  x: Doubles,
  y: Doubles,
  count: i32,
  tables: Doubles,
  low: Doubles,
): void {
  scaledLogarithms(out, low, x, y, count, tables);
  for (let i = 0; i < count; i += 2)
    out.setPair(i, inline.always(exponentialOfSum(tables, out.pair(i), low.pair(i))));
}

function square(high: Doubles, low: Doubles, count: i32): void {
  for (let i = 0; i < count; i += 2) {
    const h = high.pair(i);
    low.setPair(i, addProduct(inline.always(productError(h, h)), add(h, h), low.pair(i)));
    high.setPair(i, mul(h, h));
  }
}

/** Multiplies by `x` where the size of `y` has this bit. */
function multiplyWhere(high: Doubles, low: Doubles, x: Doubles, y: Doubles, count: i32, bit: i32): void {
  for (let i = 0; i < count; i += 2) {
    const hasBit = i64x2.shr_s(i64x2.shl(add(f64x2.abs(y.pair(i)), both(TO_LOW_BITS)), 63 - bit), 63);
    const factor = where(hasBit, x.pair(i), both(1));
    const h = high.pair(i);
    low.setPair(i, addProduct(inline.always(productError(h, factor)), low.pair(i), factor));
    high.setPair(i, mul(h, factor));
  }
}

/** `bits` has each bit that the size of some exponent has. */
function wholePowers(high: Doubles, x: Doubles, y: Doubles, count: i32, bits: i32, low: Doubles): void {
  for (let i = 0; i < count; i += 2) high.setPair(i, both(1));
  low.clear(count + 1);
  const top = 31 - clz(bits);
  for (let bit = top; bit >= 0; bit--) {
    if (bit < top) square(high, low, count);
    if ((bits >> bit) & 1) multiplyWhere(high, low, x, y, count, bit);
  }
  for (let i = 0; i < count; i += 2) {
    const h = high.pair(i);
    const isPositive = f64x2.ge(y.pair(i), both(0));
    let power = add(h, low.pair(i));
    if (!i64x2.all_true(isPositive)) {
      const inverse = f64x2.div(both(1), h);
      const residual = sub(
        sub(sub(both(1), mul(inverse, h)), productError(inverse, h)),
        mul(inverse, low.pair(i)),
      );
      power = where(isPositive, power, addProduct(inverse, inverse, residual));
    }
    const isInRange = v128.and(f64x2.gt(f64x2.abs(h), both(1e-290)), isBelow(h, 1e290));
    high.setPair(i, orNaN(isInRange, power));
  }
}

function isSmallWhole(y: f64): bool {
  return y === floor(y) && abs(y) <= LARGEST_EXPONENT;
}

/** `spare` has room for twice as many. */
export function powers(
  out: Doubles,
  x: Doubles,
  y: Doubles,
  count: i32,
  tables: Doubles,
  spare: Doubles,
): void {
  let wholeCount = 0;
  let rootCount = 0;
  let bits = 0;
  for (let i = 0; i < count; i++) {
    rootCount += i32(y[i] === 0.5);
    if (!isSmallWhole(y[i])) continue;
    wholeCount++;
    bits |= <i32>abs(y[i]);
  }
  if (wholeCount === count) {
    wholePowers(out, x, y, count, bits, spare);
    return;
  }
  if (rootCount < count) fractionalPowers(out, x, y, count, tables, spare);
  if (wholeCount + rootCount === 0) return;
  if (wholeCount > 0) wholePowers(spare, x, y, count, bits, spare.from(count + 1));
  for (let i = 0; i < count; i++) {
    if (y[i] === 0.5) out[i] = x[i] > 0 ? sqrt(x[i]) : NaN;
    else if (isSmallWhole(y[i])) out[i] = spare[i];
  }
}
