import { RError } from './errors';

/** The longest vector of numbers, and of strings or list elements, which V8 limits sooner. */
export const MAX_NUMBERS = 2 ** 31 - 1;
export const MAX_REFERENCES = 2 ** 27 - 16;

function checkLength(length: number, limit: number, bytesEach: number): void {
  if (length <= limit) return;
  const gigabytes = (length * bytesEach) / 2 ** 30;
  throw new RError(`cannot allocate vector of size ${gigabytes.toFixed(1)} Gb`);
}

// V8 keeps typed arrays of up to 64 bytes on its heap and mallocs each larger one, which is slow.
// Those of middling size are cut from a shared slab instead, so never use the `buffer` of a vector's data.
const INLINE_BYTES = 64;
const MAX_POOLED_BYTES = 2048;
const SLAB_BYTES = 32768;
let slab = new ArrayBuffer(SLAB_BYTES);
let slabUsed = 0;

function reserve(bytes: number): number {
  if (slabUsed + bytes > SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    slabUsed = 0;
  }
  const offset = slabUsed;
  slabUsed += (bytes + 7) & ~7;
  return offset;
}

/** Zero-filled storage for a double vector. */
export function newDoubles(length: number): Float64Array {
  const bytes = length * 8;
  if (bytes > INLINE_BYTES && bytes <= MAX_POOLED_BYTES) {
    const offset = reserve(bytes);
    return new Float64Array(slab, offset, length);
  }
  checkLength(length, MAX_NUMBERS, 8);
  return new Float64Array(length);
}

/** Zero-filled storage for an integer or logical vector. */
export function newIntegers(length: number): Int32Array {
  const bytes = length * 4;
  if (bytes > INLINE_BYTES && bytes <= MAX_POOLED_BYTES) {
    const offset = reserve(bytes);
    return new Int32Array(slab, offset, length);
  }
  checkLength(length, MAX_NUMBERS, 4);
  return new Int32Array(length);
}

export function newBytes(length: number): Uint8Array {
  checkLength(length, MAX_NUMBERS, 1);
  return new Uint8Array(length);
}

/** Storage for a character vector, a complex vector or a list. */
export function newArray<T>(length: number, fill: T): T[] {
  checkLength(length, MAX_REFERENCES, 8);
  const array = new Array<T>(length);
  if (length > 16) return array.fill(fill);
  for (let i = 0; i < length; i++) array[i] = fill;
  return array;
}
