// R accumulates in long double. Carrying the rounding error beside each total gives the same digits.
import { productError } from '../../../numeric';

/** The rounding error in `a * b`, or 0 where it cannot be worked out. */
function finiteProductError(a: number, b: number): number {
  const error = productError(a, b);
  return Number.isFinite(error) ? error : 0;
}

function roundedSum(total: number, error: number): number {
  return Number.isFinite(total) ? total + error : total;
}

function roundedMean(total: number, error: number, count: number): number {
  const quotient = total / count;
  if (!Number.isFinite(quotient)) return quotient;
  return quotient + (total - quotient * count - finiteProductError(quotient, count) + error) / count;
}

/** A total and its error. They leave the loop through this array, since V8 would otherwise box them in each pass. */
const SUM = new Float64Array(2);

/** Gives the number of terms. */
function addUp(data: Float64Array, start: number, length: number, stride: number, skipsNa: boolean): number {
  let total = 0;
  let error = 0;
  let count = length;
  for (let i = start, end = start + length * stride; i < end; i += stride) {
    const term = data[i];
    if (term !== term && skipsNa) {
      count--;
      continue;
    }
    const next = total + term;
    const absorbed = next - total;
    error += total - (next - absorbed) + (term - absorbed);
    total = next;
  }
  SUM[0] = total;
  SUM[1] = error;
  return count;
}

/** The sum or the mean of `length` elements of `data`, `stride` apart, from `start`. */
export function totalOfRun(
  data: Float64Array,
  start: number,
  length: number,
  stride: number,
  skipsNa: boolean,
  isMean: boolean,
): number {
  const count = addUp(data, start, length, stride, skipsNa);
  return isMean ? roundedMean(SUM[0], SUM[1], count) : roundedSum(SUM[0], SUM[1]);
}

function addProducts(x: Float64Array, xCentre: number, y: Float64Array, yCentre: number): void {
  let total = 0;
  let error = 0;
  for (let i = 0; i < x.length; i++) {
    const term = (x[i] - xCentre) * (y[i] - yCentre);
    const next = total + term;
    const absorbed = next - total;
    error += total - (next - absorbed) + (term - absorbed);
    total = next;
  }
  SUM[0] = total;
  SUM[1] = error;
}

/** The sum of `(x[i] - xCentre) * (y[i] - yCentre)`. */
export function sumOfProducts(x: Float64Array, xCentre: number, y: Float64Array, yCentre: number): number {
  addProducts(x, xCentre, y, yCentre);
  return roundedSum(SUM[0], SUM[1]);
}

export function sumOf(data: Float64Array, skipsNa = false): number {
  return totalOfRun(data, 0, data.length, 1, skipsNa, false);
}

export function meanOf(data: Float64Array, skipsNa = false): number {
  return totalOfRun(data, 0, data.length, 1, skipsNa, true);
}

export function productOf(data: Float64Array, skipsNa: boolean): number {
  let product = 1;
  let error = 0;
  for (let i = 0; i < data.length; i++) {
    if (skipsNa && data[i] !== data[i]) continue;
    const next = product * data[i];
    error = error * data[i] + finiteProductError(product, data[i]);
    product = next;
  }
  return Number.isFinite(product) && error !== 0 ? product + error : product;
}
