// The rounding errors of single operations, with which doubles stand in for C's `long double`.

/** What `a + b` lacks of the exact sum. */
export function sumError(a: number, b: number): number {
  const sum = a + b;
  const bPart = sum - a;
  return a - (sum - bPart) + (b - bPart);
}

/** The leading 26 bits of `x`, whose products are exact. */
export function leadingHalf(x: number): number {
  const scaled = x * 134217729;
  return scaled - (scaled - x);
}

/** What `a * b` lacks of the exact product. It is NaN near overflow. */
export function productError(a: number, b: number): number {
  const aHigh = leadingHalf(a);
  const bHigh = leadingHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
