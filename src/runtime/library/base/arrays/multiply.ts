// The product of two matrices of doubles. Each entry adds its terms in order, as the reference BLAS does.
import { newDoubles, scratchDoubles } from '../../../values';
import { inWorkspace } from '../../../wasm';
import { transposedDoubles } from './transposition';

/** With less of any extent, each element is used too seldom to repay copying it to the workspace. */
const LEAST_TILED_EXTENT = 3;
const LEAST_TILED_TERMS = 500;
/** What fits the workspace with room to spare. */
const MOST_TILED_ELEMENTS = 2 ** 28;

/** A single row times each column, four at a time, since each addition waits for the last. */
function multiplyRow(row: Float64Array, b: Float64Array, columns: number): Float64Array {
  const result = scratchDoubles(columns);
  const inner = row.length;
  let j = 0;
  for (; j + 4 <= columns; j += 4) {
    let first = 0;
    let second = 0;
    let third = 0;
    let fourth = 0;
    for (let k = 0, at = j * inner; k < inner; k++, at++) {
      const weight = row[k];
      first += b[at] * weight;
      second += b[at + inner] * weight;
      third += b[at + 2 * inner] * weight;
      fourth += b[at + 3 * inner] * weight;
    }
    result[j] = first;
    result[j + 1] = second;
    result[j + 2] = third;
    result[j + 3] = fourth;
  }
  for (; j < columns; j++) {
    let sum = 0;
    for (let k = 0, at = j * inner; k < inner; k++, at++) sum += b[at] * row[k];
    result[j] = sum;
  }
  return result;
}

function multiplyByColumns(
  a: Float64Array,
  b: Float64Array,
  rows: number,
  inner: number,
  columns: number,
): Float64Array {
  const result = newDoubles(rows * columns);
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

/** A column times a row. Adding to zero takes the sign off a zero, as in any other product. */
function multiplyOutward(column: Float64Array, row: Float64Array): Float64Array {
  const result = scratchDoubles(column.length * row.length);
  for (let j = 0, at = 0; j < row.length; j++) {
    const factor = row[j];
    for (let i = 0; i < column.length; i++) result[at++] = 0 + factor * column[i];
  }
  return result;
}

/** Column-major `a` times `b`, either of which may be transposed first. The extents are those after that. */
export function multiply(
  a: Float64Array,
  b: Float64Array,
  rows: number,
  inner: number,
  columns: number,
  transposesA = false,
  transposesB = false,
): Float64Array {
  const isTiled =
    rows * inner * columns >= LEAST_TILED_TERMS &&
    Math.min(rows, inner, columns) >= LEAST_TILED_EXTENT &&
    a.length + b.length + rows * columns <= MOST_TILED_ELEMENTS;
  if (isTiled) {
    return inWorkspace((space) => {
      const left = space.put(a);
      const right = a === b ? left : space.put(b);
      return space.take(
        space.routines.multiply(left, transposesA, right, transposesB, rows, inner, columns),
        rows * columns,
      );
    });
  }
  if (inner === 1) return multiplyOutward(a, b);
  if (transposesA && columns === 1) return multiplyRow(b, a, rows);
  const right = transposesB && columns > 1 ? transposedDoubles(b, columns, inner) : b;
  if (rows === 1) return multiplyRow(a, right, columns);
  return multiplyByColumns(transposesA ? transposedDoubles(a, inner, rows) : a, right, rows, inner, columns);
}
