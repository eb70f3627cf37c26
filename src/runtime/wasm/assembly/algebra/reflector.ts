// Householder reflections with LAPACK's choice of signs, which decides those of eigenvectors.
import { Doubles } from '../basics/doubles';
import { addProduct, both, first, mul } from '../basics/pairs';
import { Matrix } from './matrix';
import { addMultiple, dot, euclideanNorm, scale } from './runs';

/** `I - tau * v %*% t(v)`, acting on `length` coordinates from `start`. */
export class Reflector {
  readonly vector: Doubles;
  tau: f64 = 0;
  start: i32 = 0;
  length: i32 = 0;
  /** The first element of the reflection of what it was aimed at. The others are zero. */
  image: f64 = 0;

  constructor(longest: i32) {
    this.vector = Doubles.scratch(longest);
  }

  /** The one that clears column `k` of `a` below row `top`. It does so, and leaves the other columns alone. */
  static clearing(a: Matrix, k: i32, top: i32): Reflector {
    const reflector = new Reflector(a.rows - top);
    reflector.aim(a.column(k, top), top, a.rows - top);
    return reflector;
  }

  /** Becomes the reflection that clears `x` but for its first element, and overwrites `x` with its exact image. */
  aim(x: Doubles, start: i32, length: i32): void {
    const tail = euclideanNorm(x.from(1), length - 1);
    this.start = start;
    this.length = length;
    this.image = tail === 0 ? x[0] : -copysign(Math.hypot(x[0], tail), x[0]);
    this.tau = tail === 0 ? 0 : (this.image - x[0]) / this.image;
    this.vector.copy(x, length);
    if (tail !== 0) scale(this.vector, 1 / (x[0] - this.image), length);
    this.vector[0] = 1;
    x.clear(length);
    x[0] = this.image;
  }

  /** Multiplies the columns of `a` from `left` to `right` from the left. */
  reflectColumns(a: Matrix, left: i32, right: i32): void {
    if (this.length === 3) {
      reflectTriples(a.column(left, this.start), a.across, right - left, this.vector, this.tau);
      return;
    }
    for (let j = left; j < right; j++) {
      const column = a.column(j, this.start);
      addMultiple(column, dot(this.vector, column, this.length) * -this.tau, this.vector, this.length);
    }
  }

  /** Multiplies the rows of `a` from `top` to `bottom` from the right. `spare` has room for a column. */
  reflectRows(a: Matrix, top: i32, bottom: i32, spare: Doubles): void {
    const height = bottom - top;
    if (this.length === 3) {
      reflectThreeRuns(a.column(this.start, top), a.across, height, this.vector, this.tau);
      return;
    }
    spare.clear(height);
    for (let k = 0; k < this.length; k++)
      addMultiple(spare, this.vector[k], a.column(this.start + k, top), height);
    for (let k = 0; k < this.length; k++)
      addMultiple(a.column(this.start + k, top), -this.tau * this.vector[k], spare, height);
  }
}

// The steps towards a Schur form are all reflections of three coordinates, for which loops over runs are too short.

function reflectTriples(x: Doubles, across: i32, count: i32, vector: Doubles, tau: f64): void {
  const v1 = vector[1];
  const v2 = vector[2];
  for (let j = 0; j < count; j++, x = x.from(across)) {
    const factor = (x[0] + v1 * x[1] + v2 * x[2]) * -tau;
    x[0] += factor;
    x[1] += factor * v1;
    x[2] += factor * v2;
  }
}

function reflectThreeRuns(x: Doubles, across: i32, count: i32, vector: Doubles, tau: f64): void {
  const y = x.from(across);
  const z = y.from(across);
  const v1 = vector.twice(1);
  const v2 = vector.twice(2);
  const t0 = both(-tau);
  const t1 = mul(t0, v1);
  const t2 = mul(t0, v2);
  let i = 0;
  for (; i + 2 <= count; i += 2) {
    const sum = addProduct(addProduct(x.pair(i), v1, y.pair(i)), v2, z.pair(i));
    x.setPair(i, addProduct(x.pair(i), t0, sum));
    y.setPair(i, addProduct(y.pair(i), t1, sum));
    z.setPair(i, addProduct(z.pair(i), t2, sum));
  }
  if (i === count) return;
  const last = x[i] + first(v1) * y[i] + first(v2) * z[i];
  x[i] += first(t0) * last;
  y[i] += first(t1) * last;
  z[i] += first(t2) * last;
}

/** So many columns stay in the cache while all the reflections pass over them. */
const COLUMNS_AT_ONCE = 32;

/** Overwrites `a` with the product of `reflectors`, in order, and `a`. */
export function applyProduct(reflectors: Reflector[], a: Matrix): Matrix {
  for (let left = 0; left < a.columns; left += COLUMNS_AT_ONCE) {
    const right = min(left + COLUMNS_AT_ONCE, a.columns);
    for (let k = reflectors.length - 1; k >= 0; k--) reflectors[k].reflectColumns(a, left, right);
  }
  return a;
}

/** The leading columns of the product of `reflectors`, which start ever further down. */
export function productOf(reflectors: Reflector[], rows: i32, columns: i32): Matrix {
  const product = Matrix.identity(rows, columns);
  for (let k = reflectors.length - 1; k >= 0; k--)
    reflectors[k].reflectColumns(product, reflectors[k].start, columns);
  return product;
}
