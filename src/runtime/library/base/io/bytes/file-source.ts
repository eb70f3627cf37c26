import { Buffer } from 'node:buffer';
import type { Host } from '../../../../host/host';
import { RError } from '../../../../values';
import { NO_BYTES } from './byte-buffer';
import type { ByteSource } from './byte-source';

const LEAST_AHEAD = 1 << 12;
const MOST_AHEAD = 1 << 20;

/** A window on an open file. It widens while the file is read in order. */
export class FileSource implements ByteSource {
  private window: Uint8Array = NO_BYTES;
  private start = 0;
  private ahead = LEAST_AHEAD;
  private fetched = 0;
  private furthest = 0;
  /** Set once jumping about has cost more than holding the file would. */
  private keepsAll = false;

  constructor(
    private readonly host: () => Host,
    private readonly path: string,
    private readonly handle: number,
  ) {}

  from(position: number, least: number): Uint8Array {
    const end = position + least;
    if (position < this.start || end > this.start + this.window.length) {
      this.keepsAll ||= this.fetched > 2 * this.furthest;
      this.cover(this.keepsAll ? 0 : position, end);
    }
    return this.window.subarray(position - this.start);
  }

  size(): number {
    const info = this.host().fileInfo(this.path);
    return 'value' in info ? info.value.size : this.from(0, Infinity).length;
  }

  close(): void {
    this.host().closeFile(this.handle);
  }

  private cover(start: number, end: number): void {
    const goesOn = start >= this.start && start <= this.start + this.window.length;
    const kept = goesOn ? this.window.subarray(start - this.start) : NO_BYTES;
    if (!goesOn) this.ahead = LEAST_AHEAD;
    const next = start + kept.length;
    const more = this.fetch(next, Math.max(end - next, this.ahead, kept.length));
    this.ahead = Math.min(2 * this.ahead, MOST_AHEAD);
    this.start = start;
    if (more.length === 0) this.window = kept;
    else this.window = kept.length === 0 ? more : Buffer.concat([kept, more]);
  }

  private fetch(start: number, count: number): Uint8Array {
    const read = this.host().readOpenFile(this.path, this.handle, start, count);
    if ('error' in read) throw new RError(`cannot read from file '${this.path}': ${read.error}`);
    const { length } = read.value;
    this.fetched += length;
    if (length > 0) this.furthest = Math.max(this.furthest, start + length);
    return read.value;
  }
}
