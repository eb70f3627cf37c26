// LU and Cholesky factors, and solving with triangular matrices. Each halves its matrix (Toledo, 1997), which
// turns nearly all the work into products and leaves each element's terms in the order of plain elimination.
import { Doubles, Integers } from '../basics/doubles';
import { Matrix } from './matrix';
import { addProductTo } from './product';
import { addMultiple, scale } from './runs';

/** Up to this size, plain elimination is quicker than a product. */
const SMALL = 8;

function substitute(t: Matrix, x: Doubles, isUpper: bool, hasUnitDiagonal: bool): void {
  for (let step = 0; step < t.rows; step++) {
    const k = isUpper ? t.rows - 1 - step : step;
    if (x[k] === 0) continue;
    if (!hasUnitDiagonal) x[k] /= t.at(k, k);
    const solved = x[k];
    const end = isUpper ? k : t.rows;
    for (let i = isUpper ? 0 : k + 1; i < end; i++) x[i] -= solved * t.at(i, k);
  }
}

/** Overwrites `b` with the solution of `T x = b`, where T is a triangle of `t`. */
function solveTriangle(t: Matrix, b: Matrix, isUpper: bool, hasUnitDiagonal: bool): void {
  if (t.rows <= SMALL || b.columns === 1) {
    for (let j = 0; j < b.columns; j++) substitute(t, b.column(j), isUpper, hasUnitDiagonal);
    return;
  }
  const half = ((t.rows + SMALL) / (2 * SMALL)) * SMALL;
  const rest = t.rows - half;
  const top = b.part(0, 0, half, b.columns);
  const bottom = b.part(half, 0, rest, b.columns);
  if (isUpper) {
    solveTriangle(t.part(half, half, rest, rest), bottom, isUpper, hasUnitDiagonal);
    addProductTo(top, -1, t.part(0, half, half, rest).mirrored(), bottom.upsideDown());
    solveTriangle(t.part(0, 0, half, half), top, isUpper, hasUnitDiagonal);
  } else {
    solveTriangle(t.part(0, 0, half, half), top, isUpper, hasUnitDiagonal);
    addProductTo(bottom, -1, t.part(half, 0, rest, half), top);
    solveTriangle(t.part(half, half, rest, rest), bottom, isUpper, hasUnitDiagonal);
  }
}

/** Overwrites `b`, which has `size` rows, with the solution for the leading triangle of `t` or its transpose. */
export function backsolve(
  t: Doubles,
  rows: i32,
  size: i32,
  isUpper: bool,
  isTransposed: bool,
  b: Doubles,
  sides: i32,
): void {
  const triangle = new Matrix(t, size, size, 1, rows);
  solveTriangle(
    isTransposed ? triangle.transposed() : triangle,
    Matrix.over(b, size, sides),
    isUpper !== isTransposed,
    false,
  );
}

/** Swaps each row from `from` to `to` with its pivot, in the columns of `a` from `left` to `right`. */
function exchangeRows(a: Matrix, left: i32, right: i32, pivots: Integers, from: i32, to: i32): void {
  for (let j = left; j < right; j++) {
    const column = a.column(j);
    for (let k = from; k < to; k++) column.swap(k, pivots[k]);
  }
}

function eliminatePlainly(a: Matrix, pivots: Integers, left: i32, right: i32): void {
  for (let k = left; k < right; k++) {
    const column = a.column(k);
    let pivot = k;
    for (let i = k + 1; i < a.rows; i++) if (abs(column[i]) > abs(column[pivot])) pivot = i;
    pivots[k] = pivot;
    exchangeRows(a, left, right, pivots, k, k + 1);
    const below = a.rows - k - 1;
    if (column[k] !== 0) scale(column.from(k + 1), 1 / column[k], below);
    for (let j = k + 1; j < right; j++)
      addMultiple(a.column(j, k + 1), -a.at(k, j), column.from(k + 1), below);
  }
}

/** Factors the columns from `left` to `right`, from the diagonal down. */
function eliminate(a: Matrix, pivots: Integers, left: i32, right: i32): void {
  if (right - left <= SMALL) {
    eliminatePlainly(a, pivots, left, right);
    return;
  }
  const half = ((right - left + SMALL) / (2 * SMALL)) * SMALL;
  const middle = left + half;
  const below = a.rows - middle;
  const beside = a.part(left, middle, half, right - middle);
  eliminate(a, pivots, left, middle);
  exchangeRows(a, middle, right, pivots, left, middle);
  solveTriangle(a.part(left, left, half, half), beside, false, true);
  addProductTo(a.part(middle, middle, below, right - middle), -1, a.part(middle, left, below, half), beside);
  eliminate(a, pivots, middle, right);
  exchangeRows(a, left, middle, pivots, middle, right);
}

/** Gaussian elimination with partial pivoting, in place. Gives the row that each was swapped with. */
export function factorLu(a: Doubles, size: i32): Integers {
  const pivots = Integers.scratch(size);
  eliminate(Matrix.over(a, size, size), pivots, 0, size);
  return pivots;
}

/** Overwrites `b` with the solution. */
export function solveLu(lu: Doubles, pivots: Integers, size: i32, b: Doubles, sides: i32): void {
  const factors = Matrix.over(lu, size, size);
  const solution = Matrix.over(b, size, sides);
  exchangeRows(solution, 0, sides, pivots, 0, size);
  solveTriangle(factors, solution, false, true);
  solveTriangle(factors, solution, true, false);
}

const INVERTED_AT_ONCE = 128;

/** What `solveLu` makes of the identity, without the work on its zeros. */
export function invertLu(lu: Doubles, pivots: Integers, size: i32): Doubles {
  const factors = Matrix.over(lu, size, size);
  const inverse = Matrix.identity(size, size);
  for (let k = 0; k < size; k += INVERTED_AT_ONCE) {
    const rest = size - k;
    solveTriangle(
      factors.part(k, k, rest, rest),
      inverse.part(k, k, rest, min(rest, INVERTED_AT_ONCE)),
      false,
      true,
    );
  }
  solveTriangle(factors, inverse, true, false);
  for (let k = size - 1; k >= 0; k--) inverse.swapColumns(k, pivots[k]);
  return inverse.data;
}

/** Takes `t(a) %*% a` from the upper triangle of `c`. As in LAPACK, it is summed first, here in `spare`. */
function subtractSquare(c: Matrix, a: Matrix, spare: Doubles): void {
  const square = Matrix.over(spare, c.rows, c.rows);
  spare.clear(c.rows * c.rows);
  addProductTo(square, 1, a.transposed(), a, true);
  for (let j = 0; j < c.rows; j++) addMultiple(c.column(j), -1, square.column(j), j + 1);
}

function takeRoot(a: Matrix, spare: Doubles): i32 {
  if (a.rows === 1) {
    a.set(0, 0, sqrt(a.at(0, 0)));
    return a.at(0, 0) > 0 ? 0 : 1;
  }
  const half = a.rows / 2;
  const rest = a.rows - half;
  const leading = a.part(0, 0, half, half);
  const beside = a.part(0, half, half, rest);
  const trailing = a.part(half, half, rest, rest);
  const failed = takeRoot(leading, spare);
  if (failed > 0) return failed;
  solveTriangle(leading.transposed(), beside, false, false);
  subtractSquare(trailing, beside, spare);
  const failedLater = takeRoot(trailing, spare);
  return failedLater > 0 ? half + failedLater : 0;
}

/**
 * Overwrites `data`, of which only the upper triangle is read, with R such that `t(R) %*% R` is that matrix.
 * Gives the order of the first leading minor that is not positive, or 0.
 */
export function factorCholesky(data: Doubles, size: i32): i32 {
  const a = Matrix.over(data, size, size);
  for (let j = 0; j < size; j++) a.column(j, j + 1).clear(size - j - 1);
  const largerHalf = (size + 1) / 2;
  return size === 0 ? 0 : takeRoot(a, Doubles.scratch(largerHalf * largerHalf));
}
