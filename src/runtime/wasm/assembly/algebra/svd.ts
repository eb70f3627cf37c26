// The singular value decomposition, by reduction to bidiagonal form (Golub and Kahan, 1965).
import { Doubles } from '../basics/doubles';
import { Bidiagonal } from './bidiagonal';
import { Matrix } from './matrix';
import { applyProduct, productOf, Reflector } from './reflector';

function clearBelow(a: Matrix, k: i32): Reflector {
  const reflector = Reflector.clearing(a, k, k);
  reflector.reflectColumns(a, k + 1, a.columns);
  return reflector;
}

/** The product, or a matrix of no rows if its `width` is 0. That takes rotations at no cost. */
function factorOf(reflectors: Reflector[], rows: i32, width: i32): Matrix {
  return width === 0 ? Matrix.zeros(0, rows) : productOf(reflectors, rows, width);
}

/** Of a matrix with at least as many rows as columns. The widths are those of its factors. */
function bidiagonalise(a: Matrix, leftWidth: i32, rightWidth: i32): Bidiagonal {
  const size = a.columns;
  const diagonal = Doubles.scratch(size);
  const off = Doubles.scratch(size);
  const spare = Doubles.scratch(a.rows);
  const lefts: Reflector[] = [];
  const rights: Reflector[] = [];
  for (let k = 0; k < size; k++) {
    lefts.push(clearBelow(a, k));
    diagonal[k] = a.at(k, k);
    const rest = size - k - 1;
    if (rest === 0) break;
    for (let j = 0; j < rest; j++) off[k + j] = a.at(k, k + 1 + j);
    rights.push(new Reflector(rest));
    rights[k].aim(off.from(k), k + 1, rest);
    rights[k].reflectRows(a, k + 1, a.rows, spare);
  }
  return new Bidiagonal(
    size,
    diagonal,
    off,
    factorOf(lefts, a.rows, leftWidth),
    factorOf(rights, size, rightWidth),
  );
}

/** Overwrites `long` with the product of `reflectors` and of `square` in the corner of an identity matrix. */
function lengthen(long: Matrix, reflectors: Reflector[], square: Matrix): void {
  long.becomeIdentity();
  long.assign(square);
  applyProduct(reflectors, long);
}

function decompose(a: Matrix, values: Doubles, left: Matrix, right: Matrix): bool {
  const isWide = a.rows < a.columns;
  const tall = isWide ? a.transposed().copy() : a;
  const long = isWide ? right : left;
  const short = isWide ? left : right;
  const size = tall.columns;
  if (tall.rows === size || tall.rows < (size * 11) / 6) {
    const upper = bidiagonalise(tall, long.columns, short.columns);
    const form = isWide ? upper.transposed() : upper;
    if (!form.diagonalise()) return false;
    values.copy(form.diagonal, size);
    left.assign(form.left);
    right.assign(form.right);
    return true;
  }
  // A long matrix is first reduced to a square triangle.
  const reflectors: Reflector[] = [];
  for (let k = 0; k < size; k++) reflectors.push(clearBelow(tall, k));
  const triangle = tall.part(0, 0, size, size);
  const square = Matrix.zeros(size, min(size, long.columns));
  const hasConverged = isWide
    ? decompose(triangle.transposed().copy(), values, short, square)
    : decompose(triangle.copy(), values, square, short);
  lengthen(long, reflectors, square);
  return hasConverged;
}

/**
 * Overwrites `a`, and fills in its singular values, unordered and with signs, and the two factors. The width of
 * each is 0 if it is not wanted, and else at least the number of values. Tells whether it converged.
 */
export function singularValues(
  a: Doubles,
  rows: i32,
  columns: i32,
  values: Doubles,
  left: Doubles,
  leftWidth: i32,
  right: Doubles,
  rightWidth: i32,
): bool {
  const leftFactor = Matrix.over(left, rows, leftWidth);
  return decompose(
    Matrix.over(a, rows, columns),
    values,
    leftFactor,
    Matrix.over(right, columns, rightWidth),
  );
}
