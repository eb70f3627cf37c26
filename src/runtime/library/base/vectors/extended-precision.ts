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

/** The sum or the mean of `length` elements of `data`, `stride` apart, from `start`. */
export function totalOfRun(
  data: Float64Array,
  start: number,
  length: number,
  stride: number,
  skipsNa: boolean,
  isMean: boolean,
): number {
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
  return isMean ? roundedMean(total, error, count) : roundedSum(total, error);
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
