import { v8 } from '../../../runtime/values/heap';
import type { Checkpoint } from './checkpoint';

/** What the checkpoints may keep alive, beyond what the largest of them does. */
const CHECKPOINT_MEGABYTES = 512;
/** Lists and strings are on V8's heap, which is the program's. */
const HEAP_SHARE = 1 / 8;
/** The program must not run out of heap because of them. */
const FULL_HEAP_SHARE = 3 / 4;
const MILLISECONDS_A_LOOK_AT_HEAP = 50;
const MOST_CHECKPOINTS = 2048;
/** Even the smallest counts for this much, in choosing which to drop. */
const LEAST_BYTES = 2 ** 20;
const FRAMES_PROTECTED = 32;

export interface Archived {
  readonly checkpoint: Checkpoint;
  /** How long the program had run, in milliseconds. */
  readonly time: number;
}

interface Entry<T> {
  readonly item: T;
  /** What it added to the memory that is kept. */
  readonly bytes: number;
  /** What it would keep alive alone. */
  readonly size: number;
  /** How long the longest call ran that began before the next. A step back over that call starts from here. */
  longestCall: number;
}

/** The checkpoints of a session in the order of their clocks, thinned out with distance from the newest. */
export class Archive<T extends Archived> {
  private entries: Entry<T>[] = [];
  private bytes = 0;
  private heap = { isShort: false, seenAt: -Infinity };

  constructor(private megabytes?: number) {}

  /** Whether the heap is too full for any to be kept. */
  get lacksRoom(): boolean {
    if (this.bytes > 0 || this.heap.isShort) this.lookAtHeap(performance.now());
    return this.heap.isShort;
  }

  private get limit(): number {
    const heapMegabytes = (): number => v8().getHeapStatistics().heap_size_limit / 2 ** 20;
    return (this.megabytes ??= Math.min(CHECKPOINT_MEGABYTES, HEAP_SHARE * heapMegabytes())) * 2 ** 20;
  }

  /** The last that will do, of those taken no later than `clock`. */
  latest(clock: number, isUsable: (item: T) => boolean): T | null {
    for (let i = this.countUpTo(clock) - 1; i >= 0; i--) {
      const { item } = this.entries[i];
      if (item.checkpoint.isValid && isUsable(item)) return item;
    }
    return null;
  }

  add(item: T): void {
    const { clock, image, frames } = item.checkpoint;
    const before = this.bytes;
    this.hold(item, 1);
    const size = image.pieces.reduce((sum, { bytes }) => sum + bytes, 0);
    const entry = { item, bytes: this.bytes - before, size, longestCall: 0 };
    this.drop(({ checkpoint }) => !checkpoint.isValid);
    for (const frame of frames.slice(0, FRAMES_PROTECTED)) {
      const start = this.entries[this.countUpTo(frame.clock) - 1] as Entry<T> | undefined;
      if (start !== undefined) start.longestCall = Math.max(start.longestCall, item.time - start.item.time);
    }
    this.entries.splice(this.countUpTo(clock), 0, entry);
    while (this.entries.length > 1 && this.isOverfull)
      this.hold(this.entries.splice(this.leastMissed(item), 1)[0].item, -1);
  }

  dropAfter(clock: number): void {
    this.drop(({ checkpoint }) => checkpoint.clock > clock);
  }

  clear(): void {
    this.dropAfter(-Infinity);
  }

  /** Were it measured from the newest, all the others would go as soon as the program dropped a large value. */
  private get isOverfull(): boolean {
    const largest = this.entries.reduce((most, { size }) => Math.max(most, size), 0);
    return this.bytes > largest + this.limit || this.entries.length > MOST_CHECKPOINTS;
  }

  private lookAtHeap(now: number): void {
    if (now < this.heap.seenAt + MILLISECONDS_A_LOOK_AT_HEAP) return;
    const { used_heap_size: used, heap_size_limit: limit } = v8().getHeapStatistics();
    this.heap = { isShort: used > FULL_HEAP_SHARE * limit, seenAt: now };
  }

  private drop(isUnwanted: (item: T) => boolean): void {
    const unwanted = this.entries.filter(({ item }) => isUnwanted(item));
    for (const { item } of unwanted) this.hold(item, -1);
    if (unwanted.length > 0) this.entries = this.entries.filter(({ item }) => !isUnwanted(item));
  }

  /** A piece is counted once, however many have it. */
  private hold({ checkpoint: { image } }: T, change: 1 | -1): void {
    this.bytes += change * 8 * image.pieces.length;
    for (const piece of image.pieces) {
      if (piece.holders === 0 || piece.holders + change === 0) this.bytes += change * piece.bytes;
      piece.holders += change;
    }
  }

  /** The index of the one that saves the least time for its distance and its size. */
  private leastMissed(newest: T): number {
    const { entries } = this;
    let [least, lowest] = [entries[0].item === newest ? 1 : 0, Infinity];
    entries.forEach(({ item, bytes, longestCall }, i) => {
      const gap = Math.abs((entries[i + 1]?.item ?? item).time - (entries[i - 1]?.item.time ?? 0));
      const worth = (gap + longestCall) / Math.abs(newest.time - item.time) / (LEAST_BYTES + bytes);
      if (item !== newest && worth < lowest) [least, lowest] = [i, worth];
    });
    return least;
  }

  private countUpTo(clock: number): number {
    let low = 0;
    for (let high = this.entries.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.entries[middle].item.checkpoint.clock <= clock) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
