// The WebAssembly module and its memory. R's vectors live outside it, so operands are copied in and results out.
import { BULK_LENGTH, collectGarbage, RError, scratchDoubles, scratchIntegers } from '../values';
import type { Address, Routines } from './routines';

/** A memory cannot shrink, so one that has grown beyond this is given up after use. */
const MOST_BYTES_KEPT = 2 ** 27;

export class Workspace {
  readonly routines: Routines;
  private doubleView: Float64Array = new Float64Array(0);
  private integerView: Int32Array = new Int32Array(0);

  constructor(module: WebAssembly.Module) {
    this.routines = new WebAssembly.Instance(module).exports as unknown as Routines;
  }

  /** How much of the memory has been looked at, which is about all that has been used. */
  get bytes(): number {
    return this.doubleView.byteLength;
  }

  /** Room for doubles, with any contents. */
  reserve(count: number): Address {
    return this.routines.allocate(count);
  }

  /** The place `count` doubles further on. */
  after(address: Address, count: number): Address {
    return (address + 8 * count) as Address;
  }

  /** Copies in the elements of `data` from `start` to `end`. */
  put(data: Float64Array, to = this.reserve(data.length), start = 0, end = data.length): Address {
    const count = end - start;
    const at = this.indexOf(to, 8, count);
    const view = this.doubleView;
    if (count >= BULK_LENGTH) view.set(count === data.length ? data : data.subarray(start, end), at);
    else for (let i = 0; i < count; i++) view[at + i] = data[start + i];
    return to;
  }

  /** Copies out `count` doubles, to `into` from `start` on. */
  take(from: Address, count: number, into = scratchDoubles(count), start = 0): Float64Array {
    const at = this.indexOf(from, 8, count);
    const view = this.doubleView;
    if (count >= BULK_LENGTH) into.set(view.subarray(at, at + count), start);
    else for (let i = 0; i < count; i++) into[start + i] = view[at + i];
    return into;
  }

  putIntegers(data: Int32Array): Address {
    const to = this.reserve(Math.ceil(data.length / 2));
    const at = this.indexOf(to, 4, data.length);
    this.integerView.set(data, at);
    return to;
  }

  takeIntegers(from: Address, count: number, into = scratchIntegers(count)): Int32Array {
    const at = this.indexOf(from, 4, count);
    const view = this.integerView;
    if (count >= BULK_LENGTH) into.set(view.subarray(at, at + count));
    else for (let i = 0; i < count; i++) into[i] = view[at + i];
    return into;
  }

  /** The double at `index` from `address`. */
  read(address: Address, index: number): number {
    const at = this.indexOf(address, 8, index + 1);
    return this.doubleView[at + index];
  }

  write(address: Address, index: number, value: number): void {
    const at = this.indexOf(address, 8, index + 1);
    this.doubleView[at + index] = value;
  }

  fill(address: Address, count: number, value: number): void {
    const at = this.indexOf(address, 8, count);
    this.doubleView.fill(value, at, at + count);
  }

  /** Where `address` is in a view, which is renewed if the memory has grown. */
  private indexOf(address: Address, bytesEach: number, count: number): number {
    const offset = address >>> 0;
    if (offset + bytesEach * count > this.bytes) {
      this.doubleView = new Float64Array(this.routines.memory.buffer);
      this.integerView = new Int32Array(this.routines.memory.buffer);
    }
    return offset / bytesEach;
  }
}

let readModule: () => Uint8Array<ArrayBuffer>;
let module: WebAssembly.Module | undefined;
let workspace: Workspace | undefined;

/** Says where the module is. It is read on first use, since a script that needs none must start no slower. */
export function provideWasm(read: () => Uint8Array<ArrayBuffer>): void {
  readModule = read;
}

/** Runs `work` with an empty workspace. No address outlasts it, and it must not start other such work. */
export function inWorkspace<T>(work: (space: Workspace) => T): T {
  // A variable here would keep the memory through the collection below.
  workspace ??= new Workspace((module ??= new WebAssembly.Module(readModule())));
  workspace.routines.reset();
  try {
    return work(workspace);
  } catch (error) {
    const isOutOfRoom = error instanceof WebAssembly.RuntimeError && error.message === 'unreachable';
    throw isOutOfRoom
      ? new RError('cannot allocate the working memory for data of this size (at most 4 Gb)')
      : error;
  } finally {
    if (workspace.bytes > MOST_BYTES_KEPT) {
      workspace = undefined;
      collectGarbage();
    }
  }
}
