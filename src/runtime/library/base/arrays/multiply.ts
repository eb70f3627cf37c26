// The product of two matrices of doubles.
import { newDoubles } from '../../../values';

/** Four rows of the product, given those rows of the left factor with their columns in turn. */
function multiplyPanel(
  result: Float64Array,
  top: number,
  rows: number,
  panel: Float64Array,
  b: Float64Array,
  firstColumn: number,
): void {
  const inner = panel.length / 4;
  // Eight sums stay in registers. An odd last column is worked out twice.
  for (
    let left = firstColumn * inner, at = firstColumn * rows + top;
    left < b.length;
    left += 2 * inner, at += 2 * rows
  ) {
    const hasPair = left + inner < b.length;
    const right = hasPair ? left + inner : left;
    let l0 = 0,
      l1 = 0,
      l2 = 0,
      l3 = 0,
      r0 = 0,
      r1 = 0,
      r2 = 0,
      r3 = 0;
    for (let k = 0; k < inner; k++) {
      const x = b[left + k];
      const y = b[right + k];
      const a0 = panel[4 * k];
      const a1 = panel[4 * k + 1];
      const a2 = panel[4 * k + 2];
      const a3 = panel[4 * k + 3];
      l0 += x * a0;
      l1 += x * a1;
      l2 += x * a2;
      l3 += x * a3;
      r0 += y * a0;
      r1 += y * a1;
      r2 += y * a2;
      r3 += y * a3;
    }
    putFour(result, at, l0, l1, l2, l3);
    if (hasPair) putFour(result, at + rows, r0, r1, r2, r3);
  }
}

function putFour(out: Float64Array, at: number, a: number, b: number, c: number, d: number): void {
  out[at] = a;
  out[at + 1] = b;
  out[at + 2] = c;
  out[at + 3] = d;
}

function multiplyLarge(
  a: Float64Array,
  b: Float64Array,
  rows: number,
  inner: number,
  result: Float64Array,
  isSymmetric: boolean,
): Float64Array {
  const panel = newDoubles(4 * inner);
  for (let next = 0; next < rows; next += 4) {
    // The last panel may overlap the one before.
    const top = Math.min(next, rows - 4);
    for (let k = 0, p = top; k < inner; k++, p += rows)
      putFour(panel, 4 * k, a[p], a[p + 1], a[p + 2], a[p + 3]);
    multiplyPanel(result, top, rows, panel, b, isSymmetric ? top : 0);
  }
  if (!isSymmetric) return result;
  for (let j = 0; j < rows; j++)
    for (let i = j + 1; i < rows; i++) result[j * rows + i] = result[i * rows + j];
  return result;
}

/** A single row times each column. */
function multiplyRow(row: Float64Array, b: Float64Array, result: Float64Array): Float64Array {
  for (let j = 0, start = 0; j < result.length; j++, start += row.length) {
    let sum = 0;
    for (let k = 0; k < row.length; k++) sum += b[start + k] * row[k];
    result[j] = sum;
  }
  return result;
}

/** Column-major `a` times `b`. Each entry adds its terms in order, as the reference BLAS does. */
export function multiply(
  a: Float64Array,
  b: Float64Array,
  rows: number,
  inner: number,
  columns: number,
  isSymmetric = false,
): Float64Array {
  const result = newDoubles(rows * columns);
  if (rows === 1) return multiplyRow(a, b, result);
  if (Math.min(rows, inner, columns) >= 8) return multiplyLarge(a, b, rows, inner, result, isSymmetric);
  for (let j = 0; j < columns; j++) {
    const target = j * rows;
    const factors = j * inner;
    let k = 0;
    // Four columns of `a` at a time make a quarter as many passes over the result.
    for (; k + 4 <= inner; k += 4) {
      const b0 = b[factors + k];
      const b1 = b[factors + k + 1];
      const b2 = b[factors + k + 2];
      const b3 = b[factors + k + 3];
      for (let i = 0, p = k * rows; i < rows; i++, p++) {
        result[target + i] =
          result[target + i] + b0 * a[p] + b1 * a[p + rows] + b2 * a[p + 2 * rows] + b3 * a[p + 3 * rows];
      }
    }
    for (; k < inner; k++) {
      const factor = b[factors + k];
      for (let i = 0, p = k * rows; i < rows; i++, p++) result[target + i] += factor * a[p];
    }
  }
  return result;
}
