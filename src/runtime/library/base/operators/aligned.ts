// The usual operands of an elementwise operator, which need no recycling and no merging of attributes.
import { asDoubles } from '../../../coercion';
import { integerToDouble, MAX_INTEGER, NA_INTEGER } from '../../../numeric';
import type { NumericVector } from '../../../values';

/** One side of an operator. A scalar passes through it, and so needs no typed array of its own. */
class Side {
  private readonly double = new Float64Array(1);
  private readonly integer = new Int32Array(1);

  /** Unless `x` is a double vector or a scalar, the array is the caller's own. */
  doubles(x: NumericVector): Float64Array {
    if (x.length !== 1) return x.type === 'double' ? x.data : asDoubles(x).data;
    this.double[0] = x.type === 'double' ? x.at(0) : integerToDouble(x.at(0));
    return this.double;
  }

  /** For an `x` that `holdsIntegers`. */
  integers(x: NumericVector): Int32Array {
    if (x.length !== 1) return x.data as Int32Array;
    this.integer[0] = x.at(0);
    return this.integer;
  }
}

export const LEFT = new Side();
export const RIGHT = new Side();

/** Whether `x` is not a double vector, or is one whole number that an integer could hold. */
export function holdsIntegers(x: NumericVector): boolean {
  if (x.type !== 'double') return true;
  return x.length === 1 && Number.isInteger(x.at(0)) && x.at(0) > NA_INTEGER && x.at(0) <= MAX_INTEGER;
}

/** What a `Kernel` needs to read this operand. */
export function maskOf(x: { readonly length: number }): number {
  return x.length === 1 ? 0 : -1;
}
