// The usual operands of an elementwise operator, which need no recycling and no merging of attributes.
import { asDoubles, type Attributes, integerToDouble, type NumericVector } from '../../../values';

function isSameMatrixShape(a: Attributes, b: Attributes): boolean {
  return a === b || (a.plainRowCount > 0 && a.plainRowCount === b.plainRowCount);
}

/** Whether one is longer than a scalar, and the other is as long or is a scalar. They may be bare matrices. */
export function areAligned(x: NumericVector, y: NumericVector): boolean {
  const a = x.attributes;
  const b = y.attributes;
  if ((a !== null && !a.isMatrixShape) || (b !== null && !b.isMatrixShape)) return false;
  if (x.length === y.length) return x.length > 1 && (a === null || b === null || isSameMatrixShape(a, b));
  return x.length === 1 ? a === null && y.length > 1 : y.length === 1 && b === null && x.length > 1;
}

/** Scalars go through these, so that they need no typed arrays of their own. */
export const LEFT_SCALAR = new Float64Array(1);
export const RIGHT_SCALAR = new Float64Array(1);

/** Unless `x` is a double vector or a scalar, the array is the caller's own. */
export function doublesOf(x: NumericVector, scalar: Float64Array): Float64Array {
  if (x.length !== 1) return x.type === 'double' ? x.data : asDoubles(x).data;
  scalar[0] = x.type === 'double' ? x.at(0) : integerToDouble(x.at(0));
  return scalar;
}

/** What a `Kernel` needs to read this operand. */
export function maskOf(x: NumericVector): number {
  return x.length === 1 ? 0 : -1;
}
