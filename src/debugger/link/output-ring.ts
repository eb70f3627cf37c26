import type { OutputStream } from '../../runtime/host/host';

/** `console` is for the debugger's own remarks. */
export type Category = OutputStream | 'console';

const CATEGORIES: readonly Category[] = ['stdout', 'stderr', 'console'];

/** In UTF-16 units. It bounds how far the program can print ahead of the editor. */
const CAPACITY = 1 << 17;
const MASK = CAPACITY - 1;
const LONGEST_PIECE = CAPACITY / 4;
const HEADER_UNITS = 2;
const [WRITTEN, READ] = [0, 1];

const isHighSurrogate = (unit: number): boolean => (unit & 0xfc00) === 0xd800;

/**
 * Carries output from the engine to the adapter through shared memory. What was printed shows even while
 * the engine is deep in a computation or has died, and a program that prints without end has to wait.
 */
export class OutputRing {
  private readonly counts: Int32Array;
  private readonly units: Uint16Array;

  static allocate(): SharedArrayBuffer {
    return new SharedArrayBuffer(8 + 2 * CAPACITY);
  }

  constructor(memory: SharedArrayBuffer) {
    this.counts = new Int32Array(memory, 0, 2);
    this.units = new Uint16Array(memory, 8);
  }

  /** Blocks while the ring is full. */
  write(category: Category, text: string): void {
    for (let start = 0; start < text.length;) {
      let end = Math.min(text.length, start + LONGEST_PIECE);
      if (end < text.length && isHighSurrogate(text.charCodeAt(end - 1))) end--;
      this.writePiece(category, text, start, end);
      start = end;
    }
  }

  /** Takes all that is waiting, with neighbours of one category joined. */
  read(): { category: Category; output: string }[] {
    const { counts, units } = this;
    const written = Atomics.load(counts, WRITTEN);
    const runs: { category: Category; codes: number[] }[] = [];
    for (let at = counts[READ]; at !== written;) {
      const category = CATEGORIES[units[at & MASK]];
      const length = units[(at + 1) & MASK];
      if (runs.at(-1)?.category !== category) runs.push({ category, codes: [] });
      const { codes } = runs[runs.length - 1];
      for (let i = 0; i < length; i++) codes.push(units[(at + HEADER_UNITS + i) & MASK]);
      at = (at + HEADER_UNITS + length) | 0;
    }
    Atomics.store(counts, READ, written);
    Atomics.notify(counts, READ);
    return runs.map(({ category, codes }) => ({
      category,
      output: Buffer.from(Uint16Array.from(codes).buffer).toString('utf16le'),
    }));
  }

  private writePiece(category: Category, text: string, start: number, end: number): void {
    const { counts, units } = this;
    const at = counts[WRITTEN];
    const next = (at + HEADER_UNITS + end - start) | 0;
    for (let read; ((next - (read = Atomics.load(counts, READ))) | 0) > CAPACITY;) {
      Atomics.wait(counts, READ, read);
    }
    units[at & MASK] = CATEGORIES.indexOf(category);
    units[(at + 1) & MASK] = end - start;
    for (let i = start; i < end; i++) units[(at + HEADER_UNITS + i - start) & MASK] = text.charCodeAt(i);
    Atomics.store(counts, WRITTEN, next);
  }
}
