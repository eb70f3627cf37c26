// LU and Cholesky factors, and solving with triangular matrices.
import { RError } from '../../../values';
import { type Matrix, scale } from './matrix';
import { addFourRuns, addRun, dotColumns } from './runs';

type Triangle = 'upper' | 'lower' | 'unit-lower';

const FACTORS = new Float64Array(4);

/**
 * Overwrites `x` with the solution of `T x = x`, where T is a leading triangle of `a`. With fewer `steps`, the
 * other elements are left with what remains to be solved for.
 */
export function solveTriangle(a: Matrix, x: Float64Array, triangle: Triangle, steps = x.length): void {
  const { data, rows } = a;
  const direction = triangle === 'upper' ? -1 : 1;
  for (let step = 0; step < steps; step += 4) {
    const first = triangle === 'upper' ? x.length - 1 - step : step;
    const width = Math.min(4, steps - step);
    const isZero = solveCorner(a, x, triangle, first, width);
    if (isZero) continue;
    const start = triangle === 'upper' ? 0 : first + width;
    const count = x.length - step - width;
    const from = first * rows + start;
    if (width === 4) addFourRuns(x, start, FACTORS, data, from, direction * rows, count);
    else
      for (let k = 0; k < width; k++) addRun(x, start, FACTORS[k], data, from + k * direction * rows, count);
  }
}

/** Solves for `width` elements from `first`, and leaves their negations in `FACTORS`. Tells if all are zero. */
function solveCorner(a: Matrix, x: Float64Array, triangle: Triangle, first: number, width: number): boolean {
  const direction = triangle === 'upper' ? -1 : 1;
  let isZero = true;
  for (let step = 0, k = first; step < width; step++, k += direction) {
    if (triangle !== 'unit-lower' && x[k] !== 0) x[k] /= a.at(k, k);
    FACTORS[step] = -x[k];
    if (x[k] === 0) continue;
    isZero = false;
    for (let left = width - 1 - step, i = k + direction; left > 0; left--, i += direction)
      x[i] -= x[k] * a.at(i, k);
  }
  return isZero;
}

/** Gaussian elimination with partial pivoting, in place. Gives the row that each was swapped with. */
export function factorLu(a: Matrix): number[] {
  const pivots: number[] = [];
  for (let k = 0; k < a.rows; k++) {
    const column = a.column(k);
    solveTriangle(a, column, 'unit-lower', k);
    let pivot = k;
    for (let i = k + 1; i < a.rows; i++) if (Math.abs(column[i]) > Math.abs(column[pivot])) pivot = i;
    pivots.push(pivot);
    if (column[pivot] === 0) continue;
    a.swapRows(k, pivot);
    scale(column.subarray(k + 1), 1 / column[k]);
  }
  return pivots;
}

/** Overwrites `b` with the solution. */
export function solveLu(lu: Matrix, pivots: readonly number[], b: Matrix): Matrix {
  pivots.forEach((pivot, k) => b.swapRows(k, pivot));
  for (let j = 0; j < b.columns; j++) {
    solveTriangle(lu, b.column(j), 'unit-lower');
    solveTriangle(lu, b.column(j), 'upper');
  }
  return b;
}

/** Overwrites `a`, of which only the upper triangle is read, with R such that `t(R) %*% R` is `a`. */
export function factorCholesky(a: Matrix): void {
  for (let i = 0; i < a.rows; i++) {
    const above = dotColumns(a, a.column(i).subarray(0, i), 0, i);
    const rest = a.at(i, i) - above[0];
    if (!(rest > 0)) throw new RError(`the leading minor of order ${i + 1} is not positive`);
    const root = Math.sqrt(rest);
    a.column(i, i).fill(0)[0] = root;
    for (let j = i + 1; j < a.columns; j++) a.set(i, j, (a.at(i, j) - above[j - i]) / root);
  }
}
