// Picking elements by position, for `[` and for the kernels that rearrange vectors.
import { NA_INTEGER, NA_REAL } from '../../numeric';
import {
  type AnyVector,
  dimOf,
  DoubleVector,
  namesOf,
  type RValue,
  scratchDoubles,
  scratchIntegers,
  type Storage,
  strings,
  type Vector,
} from '../../values';

/** Storage for the type of `x`, with any contents, for a caller that writes every element. */
export function scratchLike(x: Vector, length: number): Storage<unknown> {
  if (x.type === 'double') return scratchDoubles(length);
  return x.type === 'integer' || x.type === 'logical' ? scratchIntegers(length) : x.allocate(length);
}

function pickDoubles(data: Float64Array, indices: Int32Array): Float64Array {
  const out = scratchDoubles(indices.length);
  for (let i = 0; i < out.length; i++) {
    const index = indices[i];
    // One store for both would box each number, to keep the bits of NA.
    if (index >= 0 && index < data.length) out[i] = data[index];
    else out[i] = NA_REAL;
  }
  return out;
}

function pickIntegers(data: Int32Array, indices: Int32Array): Int32Array {
  const out = scratchIntegers(indices.length);
  for (let i = 0; i < out.length; i++) {
    const index = indices[i];
    out[i] = index >= 0 && index < data.length ? data[index] : NA_INTEGER;
  }
  return out;
}

/** Like `x.gather(indices)`, but faster: each kind of storage has its own loop, which V8 specialises. */
export function pick<T extends Vector>(x: T, indices: Int32Array): T {
  const source = x as AnyVector;
  // Asking for the data of a compact or growing vector would expand or trim it.
  if (x.store === null || x.store.length !== x.length) return source.gather(indices) as T;
  if (x.type === 'double') return new DoubleVector(pickDoubles(x.data, indices)) as T;
  if (x.type === 'integer' || x.type === 'logical') return source.like(pickIntegers(x.data, indices)) as T;
  const { data, na } = source;
  const out = source.allocate(indices.length);
  for (let i = 0; i < indices.length; i++) {
    const index = indices[i];
    out[i] = index >= 0 && index < data.length ? data[index] : na;
  }
  return source.like(out) as T;
}

/** `result` with the names that `x` has at `indices`. */
export function withNamesAt<T extends Vector>(result: T, x: RValue, indices: Int32Array): T {
  const names = namesOf(x);
  return names === null ? result : (result.withAttr('names', pick(strings(names), indices)) as T);
}

export function pickNamed<T extends Vector>(x: T, indices: Int32Array): T {
  return withNamesAt(pick(x, indices), x, indices);
}

/** Whether `[` would keep nothing of `x` but its elements and their names. */
export function isPlain(x: RValue): boolean {
  return x.attributes === null || (!x.isObject && dimOf(x)?.length !== 1);
}

/** 0, 1, ..., `length - 1`. */
export function allIndices(length: number): Int32Array {
  const indices = scratchIntegers(length);
  for (let i = 0; i < length; i++) indices[i] = i;
  return indices;
}

/** The zero-based positions at which `flags` holds `wanted`. */
export function indicesOf(flags: Int32Array, wanted: number): Int32Array {
  let count = 0;
  for (let i = 0; i < flags.length; i++) count += +(flags[i] === wanted);
  const indices = scratchIntegers(count);
  // Each index is written and then kept or not, since a branch on random flags is slow.
  for (let i = 0, k = 0; k < count; i++) {
    indices[k] = i;
    k += +(flags[i] === wanted);
  }
  return indices;
}

/** Turns fresh zero-based indices into R's, in place. */
export function oneBased(indices: Int32Array): Int32Array {
  for (let i = 0; i < indices.length; i++) indices[i]++;
  return indices;
}
