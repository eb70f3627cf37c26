import { RError } from './errors';
import { heapHasRoom } from './heap';

/** The longest vector of numbers, and of strings or list elements, which V8 limits sooner. */
const MAX_NUMBERS = 2 ** 31 - 1;
const MAX_REFERENCES = 2 ** 27 - 16;

function allocationError(bytes: number): RError {
  if (bytes < 2 ** 20) return new RError('cannot allocate memory for a vector of this size');
  const size = bytes > 2 ** 30 ? `${(bytes / 2 ** 30).toFixed(1)} Gb` : `${(bytes / 2 ** 20).toFixed(1)} Mb`;
  return new RError(`cannot allocate vector of size ${size}`);
}

function checkLength(length: number, limit: number, bytesEach: number): void {
  if (!(length <= limit)) throw allocationError(length * bytesEach);
}

/** Asking V8 is slow, so it is done once in this many bytes. */
const BYTES_BETWEEN_CHECKS = 2 ** 22;
/** About what a short string or a scalar takes. */
export const ELEMENT_BYTES = 64;
let uncheckedBytes = 0;

/** Gives R's error if the heap has no room for `bytes`. A loop that makes strings or values calls it for each. */
export function claimHeap(bytes: number): void {
  if ((uncheckedBytes += bytes) < BYTES_BETWEEN_CHECKS) return;
  uncheckedBytes = 0;
  if (!heapHasRoom(bytes)) throw allocationError(bytes);
}

/** `text`, which has just been made as one of many. */
export function claimed<T extends string | null>(text: T): T {
  claimHeap(ELEMENT_BYTES + (text?.length ?? 0));
  return text;
}

// V8 keeps typed arrays of up to 64 bytes on its heap and mallocs each larger one, which is slow.
// Those of middling size are cut from a shared slab instead, so never use the `buffer` of a vector's data.
const INLINE_BYTES = 64;
const MAX_POOLED_BYTES = 2048;
export const MAX_POOLED_LENGTH = MAX_POOLED_BYTES / 8;
/** From this length on, a typed array's own `set` and `fill` are faster than a loop. */
export const BULK_LENGTH = 32;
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

/** The largest block whose release glibc's allocator learns from. */
const TEACHING_BYTES = 31 * 2 ** 20;
const TEACHES_FROM_BYTES = 2 ** 16;
let isAllocatorTaught = false;

/**
 * glibc hands freed memory back to the system beyond twice the largest block that it has seen freed, and each page
 * then faults in again. One large block, never touched, makes it keep what a collection frees for the next vectors.
 */
function prepareFor(length: number, bytesEach: number): void {
  checkLength(length, MAX_NUMBERS, bytesEach);
  if (isAllocatorTaught || length * bytesEach < TEACHES_FROM_BYTES) return;
  isAllocatorTaught = true;
  Buffer.allocUnsafeSlow(TEACHING_BYTES);
}

/** Zero-filled storage for a double vector. */
export function newDoubles(length: number): Float64Array {
  const bytes = length * 8;
  if (bytes > INLINE_BYTES && bytes <= MAX_POOLED_BYTES) {
    const offset = reserve(bytes);
    return new Float64Array(slab, offset, length);
  }
  prepareFor(length, 8);
  return new Float64Array(length);
}

/** Zero-filled storage for an integer or logical vector. */
export function newIntegers(length: number): Int32Array {
  const bytes = length * 4;
  if (bytes > INLINE_BYTES && bytes <= MAX_POOLED_BYTES) {
    const offset = reserve(bytes);
    return new Int32Array(slab, offset, length);
  }
  prepareFor(length, 4);
  return new Int32Array(length);
}

// Fresh memory costs more than most arithmetic does, so long vectors that are known to be dead are used again.
const SPARES_KEPT = 3;
const spares: ArrayBuffer[] = [];

// A typed array costs more to make than a short vector's work does, so those are used again too, by length.
const LONGEST_SHORT = 32;
const shelves = <T>(): T[][] => Array.from({ length: LONGEST_SHORT + 1 }, () => []);
const shortDoubles = shelves<Float64Array>();
const shortIntegers = shelves<Int32Array>();

/** Storage with any contents, for a caller that writes every element. */
export function scratchDoubles(length: number): Float64Array {
  if (length <= LONGEST_SHORT) return shortDoubles[length].pop() ?? newDoubles(length);
  if (length <= MAX_POOLED_LENGTH) return newDoubles(length);
  return new Float64Array(scratchBuffer(length, 8), 0, length);
}

export function scratchIntegers(length: number): Int32Array {
  if (length <= LONGEST_SHORT) return shortIntegers[length].pop() ?? newIntegers(length);
  if (length <= 2 * MAX_POOLED_LENGTH) return newIntegers(length);
  return new Int32Array(scratchBuffer(length, 4), 0, length);
}

/** Takes back storage that nothing will read again. */
export function discard(data: Float64Array | Int32Array): void {
  if (data.length <= LONGEST_SHORT) {
    const shelf: unknown[] = (data instanceof Int32Array ? shortIntegers : shortDoubles)[data.length];
    if (shelf.length < SPARES_KEPT) shelf.push(data);
  }
  if (data.byteLength <= MAX_POOLED_BYTES) return;
  if (spares.push(data.buffer as ArrayBuffer) > SPARES_KEPT) spares.shift();
}

/** The newest spare that is large enough and would not be much wasted, or else a new buffer. */
function scratchBuffer(length: number, bytesEach: number): ArrayBuffer {
  const bytes = length * bytesEach;
  for (let i = spares.length - 1; i >= 0; i--) {
    const spare = spares[i];
    if (spare.byteLength < bytes || spare.byteLength > 1.25 * bytes) continue;
    for (; i + 1 < spares.length; i++) spares[i] = spares[i + 1];
    spares.pop();
    return spare;
  }
  spares.shift();
  prepareFor(length, bytesEach);
  return bytes < 2 ** 31 ? Buffer.allocUnsafeSlow(bytes).buffer : new ArrayBuffer(bytes);
}

export function newBytes(length: number): Uint8Array {
  checkLength(length, MAX_NUMBERS, 1);
  return new Uint8Array(length);
}

/** V8 makes a longer `new Array` a hash table, which is slow and several times the size. */
const LONGEST_FLAT_ARRAY = 2 ** 25;
/** `fill` leaves compiled code, and is slower than a loop there. */
const LONGEST_LOOPED = 2 ** 14;
const PIECE_LENGTH = 2 ** 16;

function joinedArray<T>(length: number, fill: T): T[] {
  const piece = new Array<T>(PIECE_LENGTH).fill(fill);
  const pieces = new Array<T[]>(Math.floor(length / PIECE_LENGTH)).fill(piece);
  return piece.slice(0, length % PIECE_LENGTH).concat(...pieces);
}

/** Storage for a character vector, a complex vector or a list. */
export function newArray<T>(length: number, fill: T): T[] {
  if (length <= LONGEST_LOOPED) {
    if (length > BULK_LENGTH) claimHeap(8 * length);
    const array = new Array<T>(length);
    for (let i = 0; i < length; i++) array[i] = fill;
    return array;
  }
  checkLength(length, MAX_REFERENCES, 8);
  claimHeap(8 * length);
  return length > LONGEST_FLAT_ARRAY ? joinedArray(length, fill) : new Array<T>(length).fill(fill);
}
