// The real Schur form of a square matrix, by balancing (Parlett and Reinsch, 1969) and Francis's QR steps.
import { RError } from '../../../values';
import { euclideanNorm, Matrix, scale, withSignOf } from './matrix';
import { reduceToHessenberg, Reflector } from './reflector';

/** Swaps and scales rows and columns of `a` alike. Gives the matrix that takes vectors back. */
function balance(a: Matrix): Matrix {
  const back = Matrix.identity(a.rows);
  const exchange = (i: number, j: number): void => {
    a.swapRows(i, j);
    for (const matrix of [a, back]) {
      const saved = matrix.column(i).slice();
      matrix.column(i).set(matrix.column(j));
      matrix.column(j).set(saved);
    }
  };
  const active = Array.from({ length: a.rows }, (_, k) => k);
  // A row or column with nothing off the diagonal gives an eigenvalue as it stands, and is moved aside.
  const isBareRow = (i: number): boolean => active.every((j) => j === i || a.at(i, j) === 0);
  const isBareColumn = (j: number): boolean => active.every((i) => i === j || a.at(i, j) === 0);
  for (let i = active.findLast(isBareRow); i !== undefined; i = active.findLast(isBareRow)) {
    exchange(i, active.pop() as number);
  }
  for (let j = active.find(isBareColumn); j !== undefined; j = active.find(isBareColumn)) {
    exchange(j, active.shift() as number);
  }
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const k of active) if (equalise(a, back, k, active)) hasChanged = true;
  }
  return back;
}

/** Scales by a power of two to bring the norms of row and column `k` closer. Tells whether it did. */
function equalise(a: Matrix, back: Matrix, k: number, active: readonly number[]): boolean {
  const column = euclideanNorm(Float64Array.from(active, (i) => a.at(i, k)));
  const row = euclideanNorm(Float64Array.from(active, (j) => a.at(k, j)));
  if (column === 0 || row === 0) return false;
  let factor = 1;
  while (column * factor < row / factor / 2) factor *= 2;
  while ((column * factor) / 2 >= row / factor) factor /= 2;
  if (column * factor + row / factor >= 0.95 * (column + row)) return false;
  for (let j = 0; j < a.columns; j++) a.set(k, j, a.at(k, j) / factor);
  scale(a.column(k), factor);
  scale(back.column(k), factor);
  return true;
}

/** The real part and the square of the imaginary part of the two shifts for the block that ends at `k`. */
function shiftsAt(h: Matrix, k: number, iteration: number): [number, number] {
  if (iteration % 10 === 0) {
    const size = Math.abs(h.at(k, k - 1)) + Math.abs(h.at(k - 1, k - 2));
    return [0.75 * size + h.at(k, k), 0.4375 * size * size];
  }
  const half = (h.at(k - 1, k - 1) - h.at(k, k)) / 2;
  const discriminant = half * half + h.at(k - 1, k) * h.at(k, k - 1);
  if (discriminant <= 0) return [h.at(k, k) + half, -discriminant];
  return [h.at(k, k) + half + (half <= 0 ? 1 : -1) * Math.sqrt(discriminant), 0];
}

function francisStep(h: Matrix, vectors: Matrix, low: number, high: number, iteration: number): void {
  const [shift, imaginarySquared] = shiftsAt(h, high, iteration);
  const [first, below] = [h.at(low, low) - shift, h.at(low + 1, low)];
  const start = Float64Array.of(
    below * h.at(low, low + 1) + first * first + imaginarySquared,
    below * (first + h.at(low + 1, low + 1) - shift),
    below * h.at(low + 2, low + 1),
  );
  for (let k = low; k < high; k++) {
    const bulge = k === low ? start : h.column(k - 1, k).subarray(0, Math.min(3, high - k + 1));
    const reflector = new Reflector(bulge, k);
    reflector.writeImage(bulge);
    reflector.reflectColumns(h, k);
    reflector.reflectRows(h, Math.min(k + 4, h.rows));
    reflector.reflectRows(vectors);
  }
}

function rotate(h: Matrix, vectors: Matrix, k: number, cosine: number, sine: number): void {
  for (let j = k; j < h.columns; j++) {
    const [upper, lower] = [h.at(k, j), h.at(k + 1, j)];
    h.set(k, j, cosine * upper + sine * lower);
    h.set(k + 1, j, cosine * lower - sine * upper);
  }
  h.rotateColumns(k, k + 1, cosine, sine);
  vectors.rotateColumns(k, k + 1, cosine, sine);
}

/** Makes a 2 by 2 block triangular, or for a complex pair gives it equal diagonal elements. */
function standardise(h: Matrix, vectors: Matrix, k: number): void {
  const [half, b, c] = [(h.at(k, k) - h.at(k + 1, k + 1)) / 2, h.at(k, k + 1), h.at(k + 1, k)];
  const discriminant = half * half + b * c;
  if (discriminant >= 0) {
    const z = b === 0 ? 0 : half + withSignOf(Math.sqrt(discriminant), half);
    rotate(h, vectors, k, z / Math.hypot(c, z), b === 0 ? 1 : c / Math.hypot(c, z));
    h.set(k + 1, k, 0);
  } else if (half !== 0) {
    const length = Math.hypot(b + c, 2 * half);
    const cosine = Math.sqrt(0.5 * (1 + Math.abs(b + c) / length));
    rotate(h, vectors, k, cosine, (-half / (length * cosine)) * withSignOf(1, b + c));
  }
}

/** Overwrites `h` with its Schur form, and gives the basis in which it has that form, or else none of its rows. */
export function reduceToSchur(h: Matrix, wantsBasis: boolean): Matrix {
  const back = balance(h);
  const vectors = wantsBasis ? back.transposed() : new Matrix(h.rows, 0);
  for (const reflector of reduceToHessenberg(h)) reflector.reflectColumns(vectors);
  const basis = vectors.transposed();
  const isNegligible = (k: number): boolean =>
    Math.abs(h.at(k, k - 1)) <=
    Number.EPSILON * (Math.abs(h.at(k, k)) + Math.abs(h.at(k - 1, k - 1)) || h.oneNorm);
  for (let high = h.rows - 1, iteration = 0; high > 0;) {
    let low = high;
    while (low > 0 && !isNegligible(low)) low--;
    if (low > 0) h.set(low, low - 1, 0);
    if (low === high - 1) standardise(h, basis, low);
    if (low >= high - 1) [high, iteration] = [low - 1, 0];
    else if (iteration < 300) francisStep(h, basis, low, high, ++iteration);
    else throw new RError('the eigenvalues did not converge');
  }
  return basis;
}
