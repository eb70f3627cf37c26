// Storage for a column of numbers whose length is known only at the end.
import { newBytes, newDoubles, newIntegers } from '../../../../values';

export type Numbers = Float64Array | Int32Array | Uint8Array;

/** Outgrown storage waits for a collection. With this factor, all of it is a third of the last. */
const GROWTH = 4;
/** From this size on, spare room is pages that nothing has touched, which cost less than a copy would. */
const UNTRIMMED_BYTES = 2 ** 20;

export function grown<D extends Numbers>(data: D): D {
  const allocate =
    data instanceof Float64Array ? newDoubles : data instanceof Int32Array ? newIntegers : newBytes;
  const larger = allocate(GROWTH * data.length);
  larger.set(data);
  return larger as D;
}

export function filledPart<D extends Numbers>(data: D, length: number): D {
  return (data.byteLength < UNTRIMMED_BYTES ? data.slice(0, length) : data.subarray(0, length)) as D;
}
