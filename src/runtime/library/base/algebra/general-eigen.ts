// Eigenvalues and eigenvectors of any real matrix, by back-substitution in its Schur form.
import type { Complex } from '../../../numeric';
import { RError } from '../../../values';
import { inWorkspace } from '../../../wasm';
import { modulus, multiply, subtract } from '../../../numeric/complex-arithmetic';
import { addMultiple, euclideanNorm, Matrix } from './matrix';

const real = (re: number): Complex => ({ re, im: 0 });
const conjugate = ({ re, im }: Complex): Complex => ({ re, im: 0 - im });

function over(a: Complex, b: Complex): Complex {
  const size = modulus(b);
  return multiply(multiply(a, real(1 / size)), { re: b.re / size, im: -b.im / size });
}

/** Fills in the elements of `x` before `start`, so that `(t - value) x` is zero. */
function substitute(t: Matrix, value: Complex, x: Complex[], start: number): void {
  const tiny = Math.max(1e-292, Number.EPSILON * (Math.abs(value.re) + Math.abs(value.im)));
  const shifted = (i: number): Complex => subtract(real(t.at(i, i)), value);
  const nonzero = (z: Complex): Complex => (modulus(z) < tiny ? real(tiny) : z);
  const rest = (i: number, from: number): Complex => {
    let re = 0;
    let im = 0;
    for (let j = from; j < x.length; j++) {
      re -= t.at(i, j) * x[j].re;
      im -= t.at(i, j) * x[j].im;
    }
    return { re, im };
  };
  for (let i = start - 1; i >= 0; i--) {
    if (i === 0 || t.at(i, i - 1) === 0) {
      x[i] = over(rest(i, i + 1), nonzero(shifted(i)));
      continue;
    }
    const [upper, lower] = [rest(i - 1, i + 1), rest(i, i + 1)];
    const [b, c] = [real(t.at(i - 1, i)), real(t.at(i, i - 1))];
    const determinant = nonzero(subtract(multiply(shifted(i - 1), shifted(i)), multiply(b, c)));
    x[i] = over(subtract(multiply(shifted(i - 1), lower), multiply(c, upper)), determinant);
    x[i - 1] = over(subtract(multiply(shifted(i), upper), multiply(b, lower)), determinant);
    i--;
  }
}

/** `basis %*% x`, with length one and its largest element real. */
function normalised(basis: Matrix, x: readonly Complex[]): Complex[] {
  const [re, im] = [new Float64Array(basis.rows), new Float64Array(basis.rows)];
  x.forEach((weight, j) => {
    addMultiple(re, weight.re, basis.column(j));
    addMultiple(im, weight.im, basis.column(j));
  });
  const sizes = re.map((part, i) => Math.hypot(part, im[i]));
  const largest = sizes.indexOf(Math.max(...sizes));
  const factor = (re[largest] < 0 ? -1 : 1) / sizes[largest] / euclideanNorm(sizes);
  const turn = { re: re[largest] * factor, im: -im[largest] * factor };
  const vector = Array.from(re, (part, i) => multiply({ re: part, im: im[i] }, turn));
  vector[largest] = real(vector[largest].re);
  return vector;
}

export interface EigenPair {
  readonly value: Complex;
  readonly vector: Complex[];
}

/** The vector of the value at `k`, which is the first of a pair if it is complex. */
function eigenvector(t: Matrix, basis: Matrix, k: number, value: Complex): Complex[] {
  const [b, c] = offDiagonal(t, k);
  const x = Array.from({ length: k + 1 }, () => real(1));
  if (c !== 0 && Math.abs(b) >= Math.abs(c)) x.push({ re: 0, im: value.im / b });
  else if (c !== 0) x.splice(k, 1, real(-value.im / c), { re: 0, im: 1 });
  substitute(t, value, x, k);
  return normalised(basis, x);
}

function offDiagonal(t: Matrix, k: number): [above: number, below: number] {
  return k + 1 < t.rows ? [t.at(k, k + 1), t.at(k + 1, k)] : [0, 0];
}

/** The Schur form, and the basis in which `a` has it. Without that, only the blocks on the diagonal are right. */
function schurForm(a: Matrix, wantsBasis: boolean): [form: Matrix, basis: Matrix] {
  const size = a.rows;
  const basisRows = wantsBasis ? size : 0;
  return inWorkspace((space) => {
    const [form, basis] = [space.put(a.data), space.reserve(basisRows * size)];
    if (!space.routines.reduceToSchur(form, size, basis, basisRows))
      throw new RError('the eigenvalues did not converge');
    return [Matrix.taken(space, form, size, size), Matrix.taken(space, basis, basisRows, size)];
  });
}

/** The values come by falling modulus. */
export function generalEigen(a: Matrix, wantsVectors: boolean): EigenPair[] {
  const [t, basis] = schurForm(a, wantsVectors);
  const pairs: EigenPair[] = [];
  for (let k = 0; k < t.rows; k++) {
    const [b, c] = offDiagonal(t, k);
    const value = { re: t.at(k, k), im: Math.sqrt(Math.abs(b * c)) };
    const vector = wantsVectors ? eigenvector(t, basis, k, value) : [];
    pairs.push({ value, vector });
    if (c === 0) continue;
    pairs.push({ value: conjugate(value), vector: vector.map(conjugate) });
    k++;
  }
  return pairs.sort((a, b) => modulus(b.value) - modulus(a.value));
}
