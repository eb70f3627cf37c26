// Picking elements by position, for the kernels that rearrange vectors.
import {
  type AnyVector,
  dimOf,
  namesOf,
  type RValue,
  scratchDoubles,
  scratchIntegers,
  strings,
  type Vector,
} from '../../../values';

/** The elements at zero-based `indices`, all in range, with no attributes. */
export function pick<T extends Vector>(x: T, indices: Int32Array): T {
  const { length } = indices;
  if (x.type === 'double') {
    const source = x.data as Float64Array;
    const result = scratchDoubles(length);
    for (let i = 0; i < length; i++) result[i] = source[indices[i]];
    return x.like(result as never) as T;
  }
  if (x.type === 'integer' || x.type === 'logical') {
    const source = x.data as Int32Array;
    const result = scratchIntegers(length);
    for (let i = 0; i < length; i++) result[i] = source[indices[i]];
    return x.like(result as never) as T;
  }
  const [source, result] = [(x as AnyVector).data, (x as AnyVector).allocate(length)];
  for (let i = 0; i < length; i++) result[i] = source[indices[i]];
  return x.like(result as never) as T;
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
