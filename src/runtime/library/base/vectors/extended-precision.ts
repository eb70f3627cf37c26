// R accumulates in long double. Carrying the rounding error beside each total gives the same digits.
import { productError } from '../../../numeric';

/** The rounding error in `a * b`, or 0 where it cannot be worked out. */
function finiteProductError(a: number, b: number): number {
  const error = productError(a, b);
  return Number.isFinite(error) ? error : 0;
}

export class Sum {
  /** How many terms it holds. */
  count = 0;
  private total = 0;
  private error = 0;

  /** Adds `length` elements of `data`, `stride` apart, from `start`. */
  addAll(data: Float64Array, skipsNa = false, start = 0, length = data.length, stride = 1): this {
    let { total, error, count } = this;
    for (let i = start, end = start + length * stride; i < end; i += stride) {
      const term = data[i];
      if (skipsNa && term !== term) continue;
      const next = total + term;
      const absorbed = next - total;
      error += total - (next - absorbed) + (term - absorbed);
      total = next;
      count++;
    }
    this.total = total;
    this.error = error;
    this.count = count;
    return this;
  }

  get value(): number {
    return Number.isFinite(this.total) ? this.total + this.error : this.total;
  }

  get mean(): number {
    const { total, error, count } = this;
    const quotient = total / count;
    if (!Number.isFinite(quotient)) return quotient;
    const product = quotient * count;
    return quotient + (total - product - finiteProductError(quotient, count) + error) / count;
  }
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
