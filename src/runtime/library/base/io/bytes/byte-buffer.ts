import type { ByteSource } from './byte-source';

export const NO_BYTES = new Uint8Array(0);

/** Bytes that can be overwritten and extended, in amortised constant time. */
export class ByteBuffer implements ByteSource {
  private store: Uint8Array;
  length: number;
  /** The initial bytes belong to someone else, so they are copied before the first write. */
  private isBorrowed = true;

  constructor(initial: Uint8Array = NO_BYTES) {
    this.store = initial;
    this.length = initial.length;
  }

  /** A view, which is good until the next write. */
  get bytes(): Uint8Array {
    return this.store.subarray(0, this.length);
  }

  from(position: number): Uint8Array {
    return this.store.subarray(position, this.length);
  }

  size(): number {
    return this.length;
  }

  write(bytes: Uint8Array, at: number = this.length): void {
    const end = at + bytes.length;
    if (this.isBorrowed || end > this.store.length) {
      const grown = new Uint8Array(Math.max(end, 2 * this.length));
      grown.set(this.bytes);
      this.store = grown;
      this.isBorrowed = false;
    }
    this.store.set(bytes, at);
    this.length = Math.max(this.length, end);
  }

  truncate(length: number): void {
    this.store = Uint8Array.from(this.bytes.subarray(0, length));
    this.length = this.store.length;
  }
}
