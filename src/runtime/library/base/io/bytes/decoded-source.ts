import { NO_BYTES } from './byte-buffer';
import type { ByteSource } from './byte-source';

export interface Decoded {
  readonly bytes: Uint8Array;
  /** Set if what follows them cannot be decoded. It is called when reading gets there. */
  readonly onStop?: () => void;
}

/** Decodes the start of a stream as far as it goes, or with `isWhole` all of it. */
export type Decoder = (stored: Uint8Array, isWhole: boolean) => Decoded;

const GROWTH = 4;

/** Synchronous decoders cannot be resumed, so it decodes a longer start of the stream whenever more is needed. */
export class DecodedSource implements ByteSource {
  private decoded: Decoded = { bytes: NO_BYTES };
  private storedLength = 0;
  private isWhole = false;
  private hasStopped = false;

  constructor(
    private readonly stored: ByteSource,
    private readonly decode: Decoder,
  ) {}

  from(position: number, least: number): Uint8Array {
    while (position + least > this.decoded.bytes.length && !this.hasStopped) {
      if (!this.extend(least === Infinity ? least : GROWTH * this.storedLength + 1)) break;
    }
    return this.decoded.bytes.subarray(position);
  }

  size(): number {
    return this.from(0, Infinity).length;
  }

  expectAll(): void {
    if (!this.isWhole) this.extend(Infinity);
  }

  close(): void {
    this.stored.close?.();
  }

  /** Tells whether there was more to decode. */
  private extend(least: number): boolean {
    if (this.decoded.onStop !== undefined) {
      if (!this.hasStopped) {
        this.hasStopped = true;
        this.decoded.onStop();
      }
      return false;
    }
    const stored = this.stored.from(0, least);
    if (this.isWhole && stored.length === this.storedLength) return false;
    const isWhole = stored.length < least;
    this.decoded = this.decode(stored, isWhole);
    this.storedLength = stored.length;
    this.isWhole = isWhole;
    return true;
  }
}
