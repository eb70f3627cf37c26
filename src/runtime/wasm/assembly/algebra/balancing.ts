// Balancing a matrix before its eigenvalues are sought (Parlett and Reinsch, 1969).
import { Doubles } from '../basics/doubles';
import { Matrix } from './matrix';
import { euclideanNorm, scale } from './runs';

/** Whether row `i` has only zeros off the diagonal, in the columns from `low` to `high`. */
function isBareRow(a: Matrix, i: i32, low: i32, high: i32): bool {
  for (let j = low; j <= high; j++) if (j !== i && a.at(i, j) !== 0) return false;
  return true;
}

function exchange(a: Matrix, back: Matrix, i: i32, j: i32): void {
  a.swapRows(i, j);
  a.swapColumns(i, j);
  back.swapColumns(i, j);
}

/** The power of two that brings two norms closer, or 1 if that gains little. */
function equalisingFactor(column: f64, row: f64): f64 {
  if (column === 0 || row === 0) return 1;
  let factor: f64 = 1;
  while (column * factor < row / factor / 2) factor *= 2;
  while ((column * factor) / 2 >= row / factor) factor /= 2;
  return column * factor + row / factor >= 0.95 * (column + row) ? 1 : factor;
}

function equalise(a: Matrix, back: Matrix, low: i32, high: i32): void {
  const count = high - low + 1;
  const row = Doubles.scratch(count);
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (let k = low; k <= high; k++) {
      for (let j = 0; j < count; j++) row[j] = a.at(k, low + j);
      const factor = equalisingFactor(euclideanNorm(a.column(k, low), count), euclideanNorm(row, count));
      if (factor === 1) continue;
      hasChanged = true;
      for (let j = 0; j < a.columns; j++) a.set(k, j, a.at(k, j) / factor);
      scale(a.column(k), factor, a.rows);
      scale(back.column(k), factor, back.rows);
    }
  }
}

/** Swaps and scales rows and columns of `a` alike, and the columns of `back`, which then takes vectors back. */
export function balance(a: Matrix, back: Matrix): void {
  const transposed = a.transposed();
  let low = 0;
  let high = a.rows - 1;
  // A row or column with nothing off the diagonal gives an eigenvalue as it stands, and is moved aside.
  for (let i = high; i >= low; i--) {
    if (!isBareRow(a, i, low, high)) continue;
    exchange(a, back, i, high);
    i = high--;
  }
  for (let j = low; j <= high; j++) {
    if (!isBareRow(transposed, j, low, high)) continue;
    exchange(a, back, j, low);
    j = low++;
  }
  equalise(a, back, low, high);
}
