// Arithmetic on two doubles at once. Each lane is rounded just as a single double is.

export function both(x: f64): v128 {
  return f64x2.splat(x);
}

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

/** `sum + a * b`, rounded twice. */
export function addProduct(sum: v128, a: v128, b: v128): v128 {
  return add(sum, mul(a, b));
}

export function first(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0);
}

export function second(pair: v128): f64 {
  return f64x2.extract_lane(pair, 1);
}

export function firsts(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

export function seconds(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

/** `yes` in the lanes where a comparison held, and `no` in the others. */
export function where(held: v128, yes: v128, no: v128): v128 {
  return v128.bitselect(yes, no, held);
}

/** What `a + b` lacks of the exact sum. */
export function sumError(a: v128, b: v128): v128 {
  const sum = add(a, b);
  const bPart = sub(sum, a);
  return add(sub(a, sub(sum, bPart)), sub(b, bPart));
}

/** The leading 26 bits of `x`, whose products are exact. */
export function leadingHalf(x: v128): v128 {
  const scaled = mul(x, both(134217729));
  return sub(scaled, sub(scaled, x));
}

/** What `a * b` lacks of the exact product. It is NaN near overflow. */
export function productError(a: v128, b: v128): v128 {
  const aHigh = leadingHalf(a);
  const bHigh = leadingHalf(b);
  const aLow = sub(a, aHigh);
  const bLow = sub(b, bHigh);
  const leading = addProduct(sub(mul(aHigh, bHigh), mul(a, b)), aHigh, bLow);
  return addProduct(addProduct(leading, aLow, bHigh), aLow, bLow);
}
