// Moving elements by index. Each kind of storage has its own loop, so that V8 specialises it.
import {
  type AnyVector,
  DoubleVector,
  NA_INTEGER,
  NA_REAL,
  scratchDoubles,
  scratchIntegers,
  type Vector,
} from '../../../values';

function takeDoubles(data: Float64Array, indices: Int32Array): Float64Array {
  const out = scratchDoubles(indices.length);
  for (let i = 0; i < out.length; i++) {
    const index = indices[i];
    // One store for both would box each number, to keep the bits of NA.
    if (index >= 0 && index < data.length) out[i] = data[index];
    else out[i] = NA_REAL;
  }
  return out;
}

function takeIntegers(data: Int32Array, indices: Int32Array): Int32Array {
  const out = scratchIntegers(indices.length);
  for (let i = 0; i < out.length; i++) {
    const index = indices[i];
    out[i] = index >= 0 && index < data.length ? data[index] : NA_INTEGER;
  }
  return out;
}

/** Like `x.gather(indices)`, but faster for long vectors. */
export function take<T extends Vector>(x: T, indices: Int32Array): T {
  const source = x as AnyVector;
  // Asking for the data of a compact or growing vector would expand or trim it.
  if (x.store === null || x.store.length !== x.length) return source.gather(indices) as T;
  if (x.type === 'double') return new DoubleVector(takeDoubles(x.data, indices)) as T;
  if (x.type === 'integer' || x.type === 'logical') return source.like(takeIntegers(x.data, indices)) as T;
  const { data, na } = source;
  const out = source.allocate(indices.length);
  for (let i = 0; i < indices.length; i++) {
    const index = indices[i];
    out[i] = index >= 0 && index < data.length ? data[index] : na;
  }
  return source.like(out) as T;
}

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
