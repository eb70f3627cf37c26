// The QR decomposition that `qr()` and `lm()` use, in LINPACK's storage: R in the upper triangle, and below it each
// Householder vector but for its first element, which is in `qraux`. Sums are taken in order, since residuals show it.
import { Doubles, Integers } from '../basics/doubles';
import { Matrix } from './matrix';
import { addMultiple, euclideanNorm, orderedDot, scale } from './runs';

/** Four sums in order take no longer than one, since each addition waits for the last. */
function reflectFour(column: Doubles, across: i32, vector: Doubles, count: i32): void {
  const second = column.from(across);
  const third = second.from(across);
  const fourth = third.from(across);
  let a: f64 = 0;
  let b: f64 = 0;
  let c: f64 = 0;
  let d: f64 = 0;
  for (let i = 0; i < count; i++) {
    const weight = vector[i];
    a += weight * column[i];
    b += weight * second[i];
    c += weight * third[i];
    d += weight * fourth[i];
  }
  addMultiple(column, a / -vector[0], vector, count);
  addMultiple(second, b / -vector[0], vector, count);
  addMultiple(third, c / -vector[0], vector, count);
  addMultiple(fourth, d / -vector[0], vector, count);
}

/** Applies a Householder vector to the columns of `x` from `left` on, and from row `top` down. */
function reflect(x: Matrix, vector: Doubles, top: i32, left: i32): void {
  const count = x.rows - top;
  let j = left;
  for (; j + 4 <= x.columns; j += 4) reflectFour(x.column(j, top), x.across, vector, count);
  for (; j < x.columns; j++) {
    const column = x.column(j, top);
    addMultiple(column, orderedDot(vector, column, count) / -vector[0], vector, count);
  }
}

function reduceColumn(x: Matrix, k: i32, qraux: Doubles): void {
  const vector = x.column(k, k);
  const count = x.rows - k;
  const norm = vector[0] < 0 ? -euclideanNorm(vector, count) : euclideanNorm(vector, count);
  if (norm === 0) return;
  scale(vector, 1 / norm, count);
  vector[0] += 1;
  reflect(x, vector, k, k + 1);
  for (let j = k + 1; j < x.columns; j++) {
    if (qraux[j] === 0) continue;
    const share = x.at(k, j) / qraux[j];
    const remaining = max<f64>(0, 1 - share * share);
    qraux[j] = remaining < 1e-6 ? euclideanNorm(x.column(j, k + 1), count - 1) : qraux[j] * sqrt(remaining);
  }
  qraux[k] = vector[0];
  vector[0] = -norm;
}

/**
 * Overwrites `data`, fills in `qraux` and the zero-based `pivot`, and gives the rank. Columns keep their order,
 * except that one whose norm has shrunk below `tolerance` times what it was moves to the end.
 */
export function factorQr(
  data: Doubles,
  rows: i32,
  columns: i32,
  tolerance: f64,
  qraux: Doubles,
  pivot: Integers,
): i32 {
  const x = Matrix.over(data, rows, columns);
  const thresholds = Doubles.scratch(columns);
  for (let j = 0; j < columns; j++) {
    pivot[j] = j;
    // Until a column is reduced, its entry in `qraux` is the norm of what remains of it.
    qraux[j] = euclideanNorm(x.column(j), rows);
    thresholds[j] = (qraux[j] === 0 ? 1 : qraux[j]) * tolerance;
  }
  let kept = columns;
  for (let k = 0; k < min(rows, columns); k++) {
    for (; k < kept && qraux[k] < thresholds[pivot[k]]; kept--) {
      const moved = pivot[k];
      for (let j = k + 1; j < columns; j++) {
        x.swapColumns(j - 1, j);
        qraux.swap(j - 1, j);
        pivot[j - 1] = pivot[j];
      }
      pivot[columns - 1] = moved;
    }
    if (k < rows - 1) reduceColumn(x, k, qraux);
  }
  return min(kept, rows);
}

/** Overwrites `y` with `Q %*% y`, or with `t(Q) %*% y`. */
export function applyQ(
  qr: Doubles,
  rows: i32,
  qraux: Doubles,
  rank: i32,
  y: Doubles,
  sides: i32,
  isTransposed: bool,
): void {
  const product = Matrix.over(y, rows, sides);
  const count = min(rank, rows - 1);
  for (let step = 0; step < count; step++) {
    const k = isTransposed ? step : count - 1 - step;
    if (qraux[k] === 0) continue;
    const vector = qr.from(k * rows + k);
    const diagonal = vector[0];
    vector[0] = qraux[k];
    reflect(product, vector, k, 0);
    vector[0] = diagonal;
  }
}

/** Clears the first `count` rows of `y`, which makes effects those of the residuals. */
export function clearTop(y: Doubles, rows: i32, sides: i32, count: i32): void {
  for (let j = 0; j < sides; j++) y.from(j * rows).clear(count);
}
