// Reading and setting the dimensions of arrays.
import {
  dimnamesOf,
  dimOf,
  DoubleVector,
  integers,
  list,
  matrixShape,
  namesOf,
  newIntegers,
  NULL,
  type RString,
  type RValue,
  strings,
  type Vector,
} from '../../../values';

export function isMatrix(x: RValue): boolean {
  return dimOf(x)?.length === 2;
}

/** The labels of one dimension, or NULL. */
export function labelsAlong(x: RValue, axis: number): RValue {
  return dimnamesOf(x)?.at(axis) ?? NULL;
}

/** `names(dimnames(x))`. */
export function axisNames(x: RValue): readonly RString[] | null {
  return namesOf(x.attr('dimnames') ?? NULL);
}

/** `names(x)`, or NULL. */
export function namesValue(x: RValue): RValue {
  const names = namesOf(x);
  return names === null || names.length === 0 ? NULL : strings(names);
}

/** A matrix with no other attribute, which takes over `data`. */
export function plainMatrix(data: Float64Array, rows: number, columns: number): DoubleVector {
  const result = new DoubleVector(data);
  result.attributes = matrixShape(rows, columns);
  return result;
}

/** Gives `x` dimensions, and dimnames unless there is nothing in them. */
export function shaped<T extends Vector>(
  x: T,
  dim: readonly number[],
  labels: readonly RValue[] = [],
  axes: readonly RString[] | null = null,
): T {
  const isLabelled = axes !== null || labels.some((label) => label.type !== 'NULL');
  if (!isLabelled && dim.length === 2 && x.attributes === null)
    return x.withAttributes(matrixShape(dim[0], dim[1])) as T;
  return x.withAttrs({ dim: integers(dim), dimnames: isLabelled ? list(labels, axes) : NULL }) as T;
}

/** For each element of an array whose axes are put in `order`, its index in the original. */
export function permutedIndices(dim: ArrayLike<number>, order: readonly number[]): Int32Array {
  const strides = [1];
  for (let axis = 0; axis < dim.length; axis++) strides.push(strides[axis] * dim[axis]);
  const indices = newIntegers(strides[dim.length]);
  let filled = Math.min(1, indices.length);
  for (const axis of order) {
    for (let step = 1; step < dim[axis]; step++) {
      const [start, offset] = [step * filled, step * strides[axis]];
      for (let i = 0; i < filled; i++) indices[start + i] = indices[i] + offset;
    }
    filled *= dim[axis];
  }
  return indices;
}
