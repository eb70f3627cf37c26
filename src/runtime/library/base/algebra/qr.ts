// The QR decomposition that `qr()` and `lm()` use, in LINPACK's storage.
import { euclideanNorm, type Matrix, scale, withSignOf } from './matrix';
import { addToColumns, dotColumns } from './runs';

export interface Qr {
  /** R in the upper triangle, and below it each Householder vector but for its first element. */
  readonly qr: Matrix;
  /** Those first elements. */
  readonly qraux: Float64Array;
  readonly rank: number;
}

function moveToEnd(data: Float64Array | Int32Array, start: number, length: number): void {
  const moved = data.slice(start, start + length);
  data.copyWithin(start, start + length);
  data.set(moved, data.length - length);
}

/**
 * Overwrites `x`. Columns keep their order, except that one whose norm has shrunk below `tolerance` times
 * what it was moves to the end. `pivot` is zero-based.
 */
export function factorQr(x: Matrix, tolerance: number): Qr & { readonly pivot: Int32Array } {
  const { rows, columns } = x;
  const pivot = Int32Array.from({ length: columns }, (_, j) => j);
  // Until a column is reduced, its entry in `qraux` is the norm of what remains of it.
  const qraux = Float64Array.from(pivot, (j) => euclideanNorm(x.column(j)));
  const thresholds = qraux.map((norm) => (norm || 1) * tolerance);
  let kept = columns;
  for (let k = 0; k < Math.min(rows, columns); k++) {
    for (; k < kept && qraux[k] < thresholds[k]; kept--) {
      moveToEnd(x.data, k * rows, rows);
      for (const list of [pivot, qraux, thresholds]) moveToEnd(list, k, 1);
    }
    if (k < rows - 1) reduceColumn(x, k, qraux);
  }
  return { qr: x, qraux, rank: Math.min(kept, rows), pivot };
}

/** Applies a Householder vector to the columns of `x` from `left` on, and from row `top` down. */
function reflect(x: Matrix, vector: Float64Array, top: number, left: number): void {
  const factors = dotColumns(x, vector, top, left);
  for (let j = 0; j < factors.length; j++) factors[j] /= -vector[0];
  addToColumns(x, vector, top, left, factors);
}

function reduceColumn(x: Matrix, k: number, qraux: Float64Array): void {
  const vector = x.column(k, k);
  const norm = withSignOf(euclideanNorm(vector), vector[0] || 1);
  if (norm === 0) return;
  scale(vector, 1 / norm);
  vector[0] += 1;
  reflect(x, vector, k, k + 1);
  for (let j = k + 1; j < x.columns; j++) {
    if (qraux[j] === 0) continue;
    const remaining = Math.max(0, 1 - (x.at(k, j) / qraux[j]) ** 2);
    qraux[j] = remaining < 1e-6 ? euclideanNorm(x.column(j, k + 1)) : qraux[j] * Math.sqrt(remaining);
  }
  qraux[k] = vector[0];
  vector[0] = -norm;
}

/** Overwrites `y` with `Q %*% y`, or with `t(Q) %*% y`. */
export function applyQ({ qr, qraux, rank }: Qr, y: Matrix, isTransposed: boolean): Matrix {
  const count = Math.min(rank, qr.rows - 1);
  for (let step = 0; step < count; step++) {
    const k = isTransposed ? step : count - 1 - step;
    if (qraux[k] === 0) continue;
    const vector = qr.column(k, k).slice();
    vector[0] = qraux[k];
    reflect(y, vector, k, 0);
  }
  return y;
}
