// LU and Cholesky factors, and solving with triangular matrices.
import { RError } from '../../../../values';
import { addRun, dot, type Matrix, scale } from './matrix';

/** Overwrites `x` with the solution of `T x = x`, where T is a leading triangle of `a`. */
export function solveTriangle(a: Matrix, x: Float64Array, triangle: 'upper' | 'lower' | 'unit-lower'): void {
  const { data, rows } = a;
  const size = x.length;
  for (let step = 0; step < size; step++) {
    const k = triangle === 'upper' ? size - 1 - step : step;
    if (x[k] === 0) continue;
    if (triangle !== 'unit-lower') x[k] /= data[k * rows + k];
    const start = triangle === 'upper' ? 0 : k + 1;
    addRun(x, start, -x[k], data, k * rows + start, size - 1 - step);
  }
}

/** Gaussian elimination with partial pivoting, in place. Gives the row that each was swapped with. */
export function factorLu(a: Matrix): number[] {
  const pivots: number[] = [];
  for (let k = 0; k < a.rows; k++) {
    let pivot = k;
    for (let i = k + 1; i < a.rows; i++) if (Math.abs(a.at(i, k)) > Math.abs(a.at(pivot, k))) pivot = i;
    pivots.push(pivot);
    if (a.at(pivot, k) === 0) continue;
    a.swapRows(k, pivot);
    const multipliers = a.column(k, k + 1);
    scale(multipliers, 1 / a.at(k, k));
    for (let j = k + 1; j < a.columns; j++)
      addRun(a.data, j * a.rows + k + 1, -a.at(k, j), multipliers, 0, multipliers.length);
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
  for (let j = 0; j < a.columns; j++) {
    const column = a.column(j);
    for (let i = 0; i <= j; i++) {
      const rest = column[i] - dot(a.column(i).subarray(0, i), column);
      if (i === j && !(rest > 0)) throw new RError(`the leading minor of order ${j + 1} is not positive`);
      column[i] = i === j ? Math.sqrt(rest) : rest / a.at(i, i);
    }
    column.fill(0, j + 1);
  }
}
