// Eigenvalues and eigenvectors of a symmetric matrix, by tridiagonal reduction and implicit QR steps.
import { Doubles } from '../basics/doubles';
import { Matrix } from './matrix';
import { applyProduct, Reflector } from './reflector';
import { addMultiple, dot, scale } from './runs';

/** Reflects the lower triangle of `a` from both sides (Golub and Van Loan, algorithm 8.3.1). */
function reflectSymmetric(a: Matrix, reflector: Reflector, w: Doubles): void {
  const v = reflector.vector;
  const start = reflector.start;
  const size = reflector.length;
  w.clear(size);
  for (let j = 0; j < size; j++) {
    const column = a.column(start + j, start + j);
    addMultiple(w.from(j), reflector.tau * v[j], column, size - j);
    w[j] += reflector.tau * dot(column.from(1), v.from(j + 1), size - j - 1);
  }
  addMultiple(w, -0.5 * reflector.tau * dot(w, v, size), v, size);
  for (let j = 0; j < size; j++) {
    const column = a.column(start + j, start + j);
    addMultiple(column, -w[j], v.from(j), size - j);
    addMultiple(column, -v[j], w.from(j), size - j);
  }
}

function tridiagonalise(a: Matrix): Reflector[] {
  const reflectors: Reflector[] = [];
  const spare = Doubles.scratch(a.rows);
  for (let k = 0; k < a.rows - 2; k++) {
    reflectors.push(Reflector.clearing(a, k, k + 1));
    reflectSymmetric(a, reflectors[k], spare);
  }
  return reflectors;
}

/** One step with Wilkinson's shift on rows `low` to `high` (Golub and Van Loan, algorithm 8.3.2). */
function chaseBulge(diagonal: Doubles, off: Doubles, low: i32, high: i32, vectors: Matrix): void {
  const half = (diagonal[high - 1] - diagonal[high]) / 2;
  const last = off[high - 1];
  const shift = diagonal[high] - (last * last) / (half + copysign(Math.hypot(half, last), half));
  let x = diagonal[low] - shift;
  let bulge = off[low];
  for (let k = low; k < high; k++) {
    const length = Math.hypot(x, bulge);
    const c = x / length;
    const s = bulge / length;
    if (k > low) off[k - 1] = length;
    const mixed = s * (diagonal[k + 1] - diagonal[k]) + 2 * c * off[k];
    diagonal[k] += s * mixed;
    diagonal[k + 1] -= s * mixed;
    x = c * mixed - off[k];
    off[k] = x;
    if (k + 1 < high) {
      bulge = s * off[k + 1];
      off[k + 1] *= c;
    }
    vectors.rotateColumns(k, k + 1, c, s);
  }
}

function isNegligible(diagonal: Doubles, off: Doubles, k: i32): bool {
  return abs(off[k]) <= (f64.EPSILON / 2) * (abs(diagonal[k]) + abs(diagonal[k + 1]));
}

/** Tells whether it converged. */
function diagonalise(diagonal: Doubles, off: Doubles, vectors: Matrix): bool {
  for (let high = vectors.columns - 1, budget = 60 * vectors.columns; high > 0;) {
    let low = high;
    while (low > 0 && !isNegligible(diagonal, off, low - 1)) low--;
    if (low === high) high--;
    else if (budget-- > 0) chaseBulge(diagonal, off, low, high, vectors);
    else return false;
  }
  return true;
}

/** As in R, an eigenvector of the tridiagonal matrix has its largest element positive. */
function orient(vector: Doubles, length: i32): void {
  let largest: f64 = 0;
  for (let i = 0; i < length; i++) if (abs(vector[i]) > abs(largest) * (1 + 1e-13)) largest = vector[i];
  if (largest < 0) scale(vector, -1, length);
}

/**
 * Reads the lower triangle of `data`, and fills in `values`, in no order. With `wantsVectors` it overwrites `data`
 * with their vectors. Tells whether it converged.
 */
export function symmetricEigen(data: Doubles, size: i32, values: Doubles, wantsVectors: bool): bool {
  const a = Matrix.over(data, size, size);
  const reflectors = tridiagonalise(a);
  const off = Doubles.scratch(size);
  for (let k = 0; k < size; k++) values[k] = a.at(k, k);
  for (let k = 0; k < size - 1; k++) off[k] = a.at(k + 1, k);
  if (!wantsVectors) return diagonalise(values, off, Matrix.zeros(0, size));
  a.becomeIdentity();
  if (!diagonalise(values, off, a)) return false;
  for (let j = 0; j < size; j++) orient(a.column(j), size);
  applyProduct(reflectors, a);
  return true;
}
