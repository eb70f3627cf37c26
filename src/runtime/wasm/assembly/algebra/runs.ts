// The inner loops of the decompositions.
import { Doubles } from '../basics/doubles';
import { add, addProduct, both, first, mul, second, sub } from '../basics/pairs';

/** `target += factor * x`. */
export function addMultiple(target: Doubles, factor: f64, x: Doubles, count: i32): void {
  const factors = both(factor);
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    target.setPair(i, addProduct(target.pair(i), factors, x.pair(i)));
    target.setPair(i + 2, addProduct(target.pair(i + 2), factors, x.pair(i + 2)));
  }
  for (; i < count; i++) target[i] += factor * x[i];
}

export function scale(target: Doubles, factor: f64, count: i32): void {
  for (let i = 0; i < count; i++) target[i] *= factor;
}

/** Adds the terms in order, as the reference BLAS does. */
export function orderedDot(x: Doubles, y: Doubles, count: i32): f64 {
  let sum: f64 = 0;
  for (let i = 0; i < count; i++) sum += x[i] * y[i];
  return sum;
}

/** From this length on no result is R's to the last bit anyway, so terms are added in the quickest order. */
const UNORDERED_FROM = 32;

export function dot(x: Doubles, y: Doubles, count: i32): f64 {
  if (count < UNORDERED_FROM) return orderedDot(x, y, count);
  let a = both(0);
  let b = a;
  let c = a;
  let d = a;
  let i = 0;
  for (; i + 8 <= count; i += 8) {
    a = addProduct(a, x.pair(i), y.pair(i));
    b = addProduct(b, x.pair(i + 2), y.pair(i + 2));
    c = addProduct(c, x.pair(i + 4), y.pair(i + 4));
    d = addProduct(d, x.pair(i + 6), y.pair(i + 6));
  }
  const sums = add(add(a, b), add(c, d));
  return first(sums) + second(sums) + orderedDot(x.from(i), y.from(i), count - i);
}

export function euclideanNorm(x: Doubles, count: i32): f64 {
  let norm = sqrt(orderedDot(x, x, count));
  if (norm > 1e-140 && norm < 1e140) return norm;
  norm = 0;
  for (let i = 0; i < count; i++) norm = Math.hypot(norm, x[i]);
  return norm;
}

/** Replaces `a` and `b` by `cosine * a + sine * b` and `cosine * b - sine * a`. */
export function rotate(a: Doubles, b: Doubles, cosine: f64, sine: f64, count: i32): void {
  const cosines = both(cosine);
  const sines = both(sine);
  let i = 0;
  for (; i + 2 <= count; i += 2) {
    const x = a.pair(i);
    const y = b.pair(i);
    a.setPair(i, addProduct(mul(cosines, x), sines, y));
    b.setPair(i, sub(mul(cosines, y), mul(sines, x)));
  }
  if (i === count) return;
  const last = a[i];
  a[i] = cosine * last + sine * b[i];
  b[i] = cosine * b[i] - sine * last;
}
