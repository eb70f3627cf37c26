// Singular values of an upper bidiagonal matrix (Demmel and Kahan, 1990). The signs of the singular
// vectors depend on the path that the iteration takes, so it makes the choices that the paper does.
import { RError } from '../../../values';
import { type Matrix, withSignOf } from './matrix';

export interface Bidiagonal {
  readonly diagonal: Float64Array;
  readonly off: Float64Array;
  /** Their columns take each rotation of the rows, and of the columns. */
  readonly left: Matrix;
  readonly right: Matrix;
}

const EPSILON = Number.EPSILON / 2;
const TOLERANCE = EPSILON ** 0.875;

/** The cosine, sine and result of the rotation that takes `(f, g)` to `(result, 0)`. */
export function givens(f: number, g: number): [number, number, number] {
  if (g === 0) return [1, 0, f];
  const result = withSignOf(Math.sqrt(f * f + g * g), f || 1);
  return [f / result, g / result, result];
}

/** Of the triangle `f, g; 0, h` with `|f| >= |h|`: both values, the left rotation and the right one. */
function twoByTwo(f: number, g: number, h: number): number[] {
  if (Math.abs(f / g) < EPSILON) return [g, (f / g) * h, 1, h / g, f / g, 1];
  const [l, m] = [1 - Math.abs(h / f), g / f];
  const [s, r] = [Math.hypot(2 - l, m), Math.hypot(l, m)];
  const growth = 0.5 * (s + r);
  const t = (m / (s + 2 - l) + m / (r + l)) * (1 + growth);
  const [cosine, sine] = [2 / Math.hypot(t, 2), t / Math.hypot(t, 2)];
  return [f * growth, h / growth, (cosine + sine * m) / growth, ((h / f) * sine) / growth, cosine, sine];
}

function finishPair({ diagonal: d, off, left, right }: Bidiagonal, k: number): void {
  const isSwapped = Math.abs(d[k + 1]) > Math.abs(d[k]);
  const [larger, smaller, ...turns] = isSwapped
    ? twoByTwo(d[k + 1], off[k], d[k])
    : twoByTwo(d[k], off[k], d[k + 1]);
  const [leftCosine, leftSine, rightCosine, rightSine] = isSwapped ? turns.reverse() : turns;
  [d[k], d[k + 1], off[k]] = [larger, smaller, 0];
  left.rotateColumns(k, k + 1, leftCosine, leftSine);
  right.rotateColumns(k, k + 1, rightCosine, rightSine);
}

type Rotate = (k: number, cosine: number, sine: number) => void;

function zeroShiftSweep(d: Float64Array, e: Float64Array, rotateLeft: Rotate, rotateRight: Rotate): void {
  let [cosine, leftCosine, leftSine] = [1, 1, 0];
  for (let k = 0; k < e.length; k++) {
    const [c, sine, length] = givens(d[k] * cosine, e[k]);
    cosine = c;
    if (k > 0) e[k - 1] = leftSine * length;
    [leftCosine, leftSine, d[k]] = givens(leftCosine * length, d[k + 1] * sine);
    rotateRight(k, cosine, sine);
    rotateLeft(k, leftCosine, leftSine);
  }
  const last = d[e.length] * cosine;
  [d[e.length], e[e.length - 1]] = [last * leftCosine, last * leftSine];
}

function shiftedSweep(
  d: Float64Array,
  e: Float64Array,
  shift: number,
  rotateLeft: Rotate,
  rotateRight: Rotate,
): void {
  let [f, g] = [(Math.abs(d[0]) - shift) * (Math.sign(d[0]) + shift / d[0]), e[0]];
  for (let k = 0; k < e.length; k++) {
    const [c, s, length] = givens(f, g);
    if (k > 0) e[k - 1] = length;
    const [upper, lower] = [c * e[k] - s * d[k], c * d[k + 1]];
    const [leftCosine, leftSine, pivot] = givens(c * d[k] + s * e[k], s * d[k + 1]);
    [d[k], f, d[k + 1]] = [
      pivot,
      leftCosine * upper + leftSine * lower,
      leftCosine * lower - leftSine * upper,
    ];
    if (k + 1 < e.length) [g, e[k + 1]] = [leftSine * e[k + 1], leftCosine * e[k + 1]];
    rotateRight(k, c, s);
    rotateLeft(k, leftCosine, leftSine);
  }
  e[e.length - 1] = f;
}

/** The terms of the recurrence whose least estimates the least singular value. */
function leastEstimates(d: Float64Array, e: Float64Array): number[] {
  const terms = [Math.abs(d[0])];
  e.forEach((off, k) => terms.push(Math.abs(d[k + 1]) * (terms[k] / (terms[k] + Math.abs(off)) || 0)));
  return terms;
}

/** Splits an unreduced block if it can, and otherwise makes one sweep down it. */
function improve(
  d: Float64Array,
  e: Float64Array,
  size: number,
  rotateLeft: Rotate,
  rotateRight: Rotate,
): void {
  const [last, estimates] = [e.length - 1, leastEstimates(d, e)];
  const isDone = Math.abs(e[last]) <= TOLERANCE * Math.abs(d[last + 1]);
  const split = isDone ? last : e.findIndex((off, k) => Math.abs(off) <= TOLERANCE * estimates[k]);
  if (split >= 0) {
    e[split] = 0;
    return;
  }
  const spread = Math.min(...estimates) / Math.max(...d.map(Math.abs), ...e.map(Math.abs));
  const [small, large] = [d[last], d[last + 1]].map(Math.abs).sort((a, b) => a - b);
  const shift = Math.abs(twoByTwo(large, e[last], small)[1]);
  if (size * TOLERANCE * spread <= EPSILON || (shift / d[0]) ** 2 < EPSILON) {
    zeroShiftSweep(d, e, rotateLeft, rotateRight);
  } else {
    shiftedSweep(d, e, shift, rotateLeft, rotateRight);
  }
}

/** Sweeping upwards is sweeping down the matrix reflected in its antidiagonal. */
function improveBlock(
  { diagonal, off, left, right }: Bidiagonal,
  low: number,
  high: number,
  isUpwards: boolean,
): void {
  const [d, e] = [diagonal.subarray(low, high + 1), off.subarray(low, high)];
  const rotator = (vectors: Matrix): Rotate =>
    isUpwards
      ? (k, c, s): void => vectors.rotateColumns(high - k, high - k - 1, c, s)
      : (k, c, s): void => vectors.rotateColumns(low + k, low + k + 1, c, s);
  if (!isUpwards) return improve(d, e, diagonal.length, rotator(left), rotator(right));
  improve(d.reverse(), e.reverse(), diagonal.length, rotator(right), rotator(left));
  d.reverse();
  e.reverse();
}

/** Leaves the singular values, unordered and with signs, on the diagonal. */
export function diagonaliseBidiagonal(matrix: Bidiagonal): void {
  const { diagonal: d, off } = matrix;
  const threshold = Math.max(1e-300, (TOLERANCE * Math.min(...leastEstimates(d, off))) / Math.sqrt(d.length));
  let [blockStart, isUpwards] = [d.length, false];
  for (let high = d.length - 1, budget = 100 * d.length; high > 0;) {
    let low = high;
    while (low > 0 && Math.abs(off[low - 1]) > threshold) low--;
    if (low === high - 1) finishPair(matrix, low);
    if (low >= high - 1) {
      high = low - 1;
      continue;
    }
    if (budget-- < 0) throw new RError('the singular values did not converge');
    if (high < blockStart) isUpwards = Math.abs(d[low]) < Math.abs(d[high]);
    blockStart = low;
    improveBlock(matrix, low, high, isUpwards);
  }
}
