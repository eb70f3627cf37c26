// Eigenvalues and eigenvectors of a symmetric matrix, by tridiagonal reduction and implicit QR steps.
import { RError } from '../../../values';
import { Matrix, scale, withSignOf } from './matrix';
import { applyProduct, reduceToHessenberg } from './reflector';

/** One step with Wilkinson's shift on rows `low` to `high` (Golub and Van Loan, algorithm 8.3.2). */
function chaseBulge(
  diagonal: Float64Array,
  off: Float64Array,
  low: number,
  high: number,
  vectors: Matrix,
): void {
  const half = (diagonal[high - 1] - diagonal[high]) / 2;
  const shift =
    diagonal[high] - off[high - 1] ** 2 / (half + withSignOf(Math.hypot(half, off[high - 1]), half));
  let [x, bulge] = [diagonal[low] - shift, off[low]];
  for (let k = low; k < high; k++) {
    const length = Math.hypot(x, bulge);
    const [c, s] = [x / length, bulge / length];
    if (k > low) off[k - 1] = length;
    const mixed = s * (diagonal[k + 1] - diagonal[k]) + 2 * c * off[k];
    diagonal[k] += s * mixed;
    diagonal[k + 1] -= s * mixed;
    x = off[k] = c * mixed - off[k];
    if (k + 1 < high) [bulge, off[k + 1]] = [s * off[k + 1], c * off[k + 1]];
    vectors.rotateColumns(k, k + 1, c, s);
  }
}

function diagonalise(diagonal: Float64Array, off: Float64Array, vectors: Matrix): void {
  const isNegligible = (k: number): boolean =>
    Math.abs(off[k]) <= (Number.EPSILON / 2) * (Math.abs(diagonal[k]) + Math.abs(diagonal[k + 1]));
  for (let high = diagonal.length - 1, budget = 60 * diagonal.length; high > 0;) {
    let low = high;
    while (low > 0 && !isNegligible(low - 1)) low--;
    if (low === high) high--;
    else if (budget-- > 0) chaseBulge(diagonal, off, low, high, vectors);
    else throw new RError('the eigenvalues did not converge');
  }
}

/** As in R, an eigenvector of the tridiagonal matrix has its largest element positive. */
function orient(vectors: Matrix): void {
  for (let j = 0; j < vectors.columns; j++) {
    const vector = vectors.column(j);
    const largest = vector.reduce((best, value) =>
      Math.abs(value) > Math.abs(best) * (1 + 1e-13) ? value : best,
    );
    if (largest < 0) scale(vector, -1);
  }
}

/** R solves a 2 by 2 matrix in closed form, which gives a rotation with signs of its own. */
function closedForm(a: number, b: number, c: number): { values: Float64Array; vectors: Matrix } {
  const [sum, gap] = [a + c, a - c];
  const root = Math.hypot(gap, 2 * b);
  const dominant = 0.5 * (sum < 0 ? sum - root : sum + root);
  const [larger, smaller] = Math.abs(a) > Math.abs(c) ? [a, c] : [c, a];
  const other = sum === 0 ? -dominant : (larger / dominant) * smaller - (b / dominant) * b;
  const lead = gap >= 0 ? gap + root : gap - root;
  const isSteep = Math.abs(lead) > Math.abs(2 * b);
  const ratio = isSteep ? (-2 * b) / lead : b === 0 ? 0 : -lead / (2 * b);
  const unit = 1 / Math.sqrt(1 + ratio * ratio);
  let [cosine, sine] = isSteep ? [ratio * unit, unit] : [unit, ratio * unit];
  const signsAgree = sum < 0 ? gap < 0 : gap >= 0;
  if (signsAgree) [cosine, sine] = [-sine, cosine];
  return {
    values: Float64Array.of(other, dominant),
    vectors: new Matrix(2, 2, Float64Array.of(-sine, cosine, cosine, sine)),
  };
}

function unorderedEigen(a: Matrix, wantsVectors: boolean): { values: Float64Array; vectors: Matrix } {
  if (a.rows === 2) return closedForm(a.at(0, 0), a.at(1, 0), a.at(1, 1));
  for (let j = 0; j < a.rows; j++) for (let i = 0; i < j; i++) a.set(i, j, a.at(j, i));
  const reflectors = reduceToHessenberg(a);
  const values = Float64Array.from({ length: a.rows }, (_, k) => a.at(k, k));
  const off = values.subarray(1).map((_, k) => a.at(k + 1, k));
  const vectors = wantsVectors ? Matrix.identity(a.rows) : new Matrix(0, a.rows);
  diagonalise(values, off, vectors);
  if (!wantsVectors) return { values, vectors };
  orient(vectors);
  return { values, vectors: applyProduct(reflectors, vectors) };
}

/** Reads the lower triangle of `a`, and overwrites it. The values come largest first. */
export function symmetricEigen(a: Matrix, wantsVectors: boolean): { values: Float64Array; vectors: Matrix } {
  const { values, vectors } = unorderedEigen(a, wantsVectors);
  const order = Array.from(values, (_, k) => k).sort((i, j) => values[j] - values[i] || j - i);
  return { values: Float64Array.from(order, (k) => values[k]), vectors: vectors.selectColumns(order) };
}
