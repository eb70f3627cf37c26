// The prompt's input and Ctrl+C. Only the main thread hears signals, and a thread that is blocked in a read
// cannot be woken, so the main thread does the reading too and R's thread waits for either.
import fs from 'node:fs';
import type { Worker } from 'node:worker_threads';
import { isWindowsConsole, readConsoleLine } from '../platform/console';
import { CHUNK_BYTES, isEndOfInput, RETRY_MILLISECONDS, STDIN, type Waits } from './standard-input';

/** The places of the two shared words. */
const [NEWS, BYTE_COUNT] = [0, 1];
/** The bits of the news. */
const [INTERRUPT, INPUT] = [1, 2];

export interface KeyboardMemory {
  readonly words: Int32Array;
  readonly bytes: Uint8Array;
}

export function allocateKeyboard(): KeyboardMemory {
  return {
    words: new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT)),
    bytes: new Uint8Array(new SharedArrayBuffer(CHUNK_BYTES)),
  };
}

function announce({ words }: KeyboardMemory, news: number): void {
  Atomics.or(words, NEWS, news);
  Atomics.notify(words, NEWS);
}

function readBytes(hear: (bytes: Uint8Array) => void): void {
  fs.read(STDIN, Buffer.alloc(CHUNK_BYTES), (error, count, chunk) => {
    if (error?.code === 'EAGAIN') return void setTimeout(readBytes, RETRY_MILLISECONDS, hear).unref();
    if (error !== null && !isEndOfInput(error)) console.error(`rscope: ${error.message}`);
    hear(chunk.subarray(0, error === null ? count : 0));
  });
}

/** The main thread's end. Each message from the worker asks for more input. */
export function serveKeyboard(worker: Worker, memory: KeyboardMemory): void {
  const read = isWindowsConsole(STDIN) ? readConsoleLine : readBytes;
  const handOver = (input: Uint8Array): void => {
    memory.bytes.set(input);
    memory.words[BYTE_COUNT] = input.length;
    announce(memory, INPUT);
  };
  worker.on('message', () => read(handOver));
}

export function passOnInterrupts(memory: KeyboardMemory): void {
  process.on('SIGINT', () => announce(memory, INTERRUPT));
}

/** The worker's end. */
export class Keyboard implements Waits {
  /** Hears of Ctrl+C. If it returns, a wait goes on. */
  onInterrupt = (): void => {};

  /** A read outlasts a wait that was interrupted. */
  private isReading = false;

  constructor(
    private readonly memory: KeyboardMemory,
    private readonly askForInput: () => void,
  ) {}

  /** It is cheap enough for every call of a function. */
  poll(): void {
    if (this.memory.words[NEWS] !== 0 && this.take(INTERRUPT)) this.onInterrupt();
  }

  read(): Uint8Array {
    const { words, bytes } = this.memory;
    if (!this.isReading) this.askForInput();
    this.isReading = true;
    for (this.poll(); !this.take(INPUT); this.poll()) Atomics.wait(words, NEWS, 0);
    this.isReading = false;
    return bytes.slice(0, words[BYTE_COUNT]);
  }

  sleep(seconds: number): void {
    const { words } = this.memory;
    const end = performance.now() + seconds * 1000;
    do {
      Atomics.wait(words, NEWS, Atomics.load(words, NEWS) & INPUT, end - performance.now());
      this.poll();
    } while (performance.now() < end);
  }

  takeInterrupt(): boolean {
    return this.take(INTERRUPT);
  }

  private take(news: number): boolean {
    return (Atomics.and(this.memory.words, NEWS, ~news) & news) !== 0;
  }
}
