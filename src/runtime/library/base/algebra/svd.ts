// The singular value decomposition, by reduction to bidiagonal form (Golub and Kahan, 1965).
import { type Bidiagonal, diagonaliseBidiagonal, givens } from './bidiagonal';
import { Matrix, scale } from './matrix';
import { applyProduct, Reflector } from './reflector';

/** The matrix is `left %*% diag(diagonal) %*% t(right)`. */
type Factors = Omit<Bidiagonal, 'off'>;

/** `a` in the top left corner of an identity matrix. */
function embedded(a: Matrix, rows: number, columns: number): Matrix {
  const result = new Matrix(rows, columns);
  for (let j = 0; j < columns; j++) {
    if (j < a.columns) result.column(j).set(a.column(j));
    else result.set(j, j, 1);
  }
  return result;
}

function clearBelow(a: Matrix, k: number): Reflector {
  const reflector = new Reflector(a.column(k, k), k);
  reflector.reflectColumns(a, k + 1);
  reflector.writeImage(a.column(k, k));
  return reflector;
}

/** Of a matrix with at least as many rows as columns. `width` is that of the left factor. */
function bidiagonalise(a: Matrix, width: number): Bidiagonal {
  const [diagonal, off] = [new Float64Array(a.columns), new Float64Array(a.columns - 1)];
  const [lefts, rights]: Reflector[][] = [[], []];
  for (let k = 0; k < a.columns; k++) {
    lefts.push(clearBelow(a, k));
    diagonal[k] = a.at(k, k);
    if (k === off.length) break;
    const restOfRow = Float64Array.from(off.subarray(k), (_, j) => a.at(k, k + 1 + j));
    rights.push(new Reflector(restOfRow, k + 1));
    rights[k].reflectRows(a);
    off[k] = rights[k].image;
  }
  const left = applyProduct(lefts, embedded(new Matrix(0, 0), a.rows, width));
  return { diagonal, off, left, right: applyProduct(rights, Matrix.identity(a.columns)) };
}

/** The transpose, which is lower bidiagonal, rotated to be upper again. */
function transposedForm({ diagonal: d, off, left, right }: Bidiagonal): Bidiagonal {
  for (let k = 0; k < off.length; k++) {
    const [cosine, sine, length] = givens(d[k], off[k]);
    [d[k], off[k], d[k + 1]] = [length, sine * d[k + 1], cosine * d[k + 1]];
    right.rotateColumns(k, k + 1, cosine, sine);
  }
  return { diagonal: d, off, left: right, right: left };
}

function unorderedFactors(a: Matrix, isComplete: boolean): Factors {
  const isWide = a.rows < a.columns;
  const tall = isWide ? a.transposed() : a;
  const { rows, columns } = tall;
  const width = isComplete ? rows : columns;
  if (rows === columns || rows < Math.floor((columns * 11) / 6)) {
    const form = isWide ? transposedForm(bidiagonalise(tall, width)) : bidiagonalise(tall, width);
    diagonaliseBidiagonal(form);
    return form;
  }
  // A long matrix is first reduced to a square triangle.
  const reflectors = Array.from({ length: columns }, (_, k) => clearBelow(tall, k));
  const triangle = new Matrix(columns, columns);
  for (let j = 0; j < columns; j++) triangle.column(j).set(tall.column(j).subarray(0, columns));
  const { diagonal, left, right } = unorderedFactors(isWide ? triangle.transposed() : triangle, false);
  const long = applyProduct(reflectors, embedded(isWide ? right : left, rows, width));
  return isWide ? { diagonal, left, right: long } : { diagonal, left: long, right };
}

/** Overwrites `a`. The values come largest first. With `isComplete` both factors are square. */
export function singularValues(a: Matrix, isComplete: boolean): Factors {
  const { diagonal, left, right } = unorderedFactors(a, isComplete);
  diagonal.forEach((value, k) => scale(right.column(k), value < 0 ? -1 : 1));
  const sizes = diagonal.map(Math.abs);
  const order = Array.from(sizes, (_, k) => k).sort((i, j) => sizes[j] - sizes[i]);
  const reordered = (vectors: Matrix): Matrix =>
    vectors.selectColumns(Array.from({ length: vectors.columns }, (_, k) => order[k] ?? k));
  return {
    diagonal: Float64Array.from(order, (k) => sizes[k]),
    left: reordered(left),
    right: reordered(right),
  };
}
