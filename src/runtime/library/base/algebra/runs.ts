// The inner loops of the decompositions. They take four columns at a time, which spares loads and keeps the
// processor's adders busy, and yet add each element's terms in the order of a plain loop.
import { newDoubles } from '../../../values';
import type { Matrix } from './matrix';

/** `target += factor * x`, for `count` elements of each. Four at a time, V8 checks the arrays a quarter as often. */
export function addRun(
  target: Float64Array,
  to: number,
  factor: number,
  x: Float64Array,
  from: number,
  count: number,
): void {
  const end = to + count;
  let i = to;
  let k = from;
  for (; i + 3 < end; i += 4, k += 4) {
    target[i] += factor * x[k];
    target[i + 1] += factor * x[k + 1];
    target[i + 2] += factor * x[k + 2];
    target[i + 3] += factor * x[k + 3];
  }
  for (; i < end; i++, k++) target[i] += factor * x[k];
}

/** Adds `count` elements of four runs of `x`, each `stride` after the last and times its factor. */
export function addFourRuns(
  target: Float64Array,
  to: number,
  factors: Float64Array,
  x: Float64Array,
  from: number,
  stride: number,
  count: number,
): void {
  const a = factors[0];
  const b = factors[1];
  const c = factors[2];
  const d = factors[3];
  for (let i = to, k = from, end = to + count; i < end; i++, k++)
    target[i] = target[i] + a * x[k] + b * x[k + stride] + c * x[k + 2 * stride] + d * x[k + 3 * stride];
}

/** The products of `vector` with the columns of `a` from `left` on, each taken from row `top` down. */
export function dotColumns(a: Matrix, vector: Float64Array, top: number, left: number): Float64Array {
  const { data, rows } = a;
  const products = newDoubles(a.columns - left);
  let j = 0;
  for (; j + 3 < products.length; j += 4) {
    let first = 0;
    let second = 0;
    let third = 0;
    let fourth = 0;
    for (let i = 0, k = (left + j) * rows + top; i < vector.length; i++, k++) {
      const weight = vector[i];
      first += weight * data[k];
      second += weight * data[k + rows];
      third += weight * data[k + 2 * rows];
      fourth += weight * data[k + 3 * rows];
    }
    products[j] = first;
    products[j + 1] = second;
    products[j + 2] = third;
    products[j + 3] = fourth;
  }
  for (; j < products.length; j++) {
    let sum = 0;
    for (let i = 0, k = (left + j) * rows + top; i < vector.length; i++, k++) sum += vector[i] * data[k];
    products[j] = sum;
  }
  return products;
}

/** Adds `vector`, times each of `factors`, to the columns of `a` from `left` on and from row `top` down. */
export function addToColumns(
  a: Matrix,
  vector: Float64Array,
  top: number,
  left: number,
  factors: Float64Array,
): void {
  const { data, rows } = a;
  let j = 0;
  for (; j + 3 < factors.length; j += 4) {
    const first = factors[j];
    const second = factors[j + 1];
    const third = factors[j + 2];
    const fourth = factors[j + 3];
    for (let i = 0, k = (left + j) * rows + top; i < vector.length; i++, k++) {
      const value = vector[i];
      data[k] += first * value;
      data[k + rows] += second * value;
      data[k + 2 * rows] += third * value;
      data[k + 3 * rows] += fourth * value;
    }
  }
  for (; j < factors.length; j++) addRun(data, (left + j) * rows + top, factors[j], vector, 0, vector.length);
}

/** The first `height` rows of the columns of `a` from `left` on, summed with `weights`. */
export function combineColumns(a: Matrix, weights: Float64Array, left: number, height: number): Float64Array {
  const { data, rows } = a;
  const sum = newDoubles(height);
  let j = 0;
  for (; j + 3 < weights.length; j += 4)
    addFourRuns(sum, 0, weights.subarray(j), data, (left + j) * rows, rows, height);
  for (; j < weights.length; j++) addRun(sum, 0, weights[j], data, (left + j) * rows, height);
  return sum;
}
