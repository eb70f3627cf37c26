// Writing elements by index. Each kind of storage has its own loop, so that V8 specialises it.
import { type AnyVector, type Vector } from '../../../values';

function putDoubles(data: Float64Array, indices: Int32Array, values: Float64Array): void {
  for (let i = 0, j = 0; i < indices.length; i++, j = j + 1 === values.length ? 0 : j + 1) {
    if (indices[i] >= 0) data[indices[i]] = values[j];
  }
}

function putIntegers(data: Int32Array, indices: Int32Array, values: Int32Array): void {
  for (let i = 0, j = 0; i < indices.length; i++, j = j + 1 === values.length ? 0 : j + 1) {
    if (indices[i] >= 0) data[indices[i]] = values[j];
  }
}

/** Writes `values`, which are of the same type and are recycled, into a writable `x`. NA indices are skipped. */
export function put<T extends Vector>(x: T, indices: Int32Array, values: T): void {
  if (x.type === 'double') return putDoubles(x.data, indices, values.data as Float64Array);
  if (x.type === 'integer' || x.type === 'logical')
    return putIntegers(x.data, indices, values.data as Int32Array);
  const { data } = x as AnyVector;
  for (let i = 0; i < indices.length; i++)
    if (indices[i] >= 0) data[indices[i]] = values.at(i % values.length);
}
