import fs from 'node:fs';
import { consoleWriter, isTerminal, isWindowsConsole } from '../platform/console';
import { withNativeLineEnds } from '../platform/line-ends';
import type { OutputStream } from '../runtime/host/host';
import { blockThread, type Console } from '../runtime/host/node-host';
import { CHUNK_BYTES, isEndOfInput, RETRY_MILLISECONDS, STDIN, type Waits } from './standard-input';

const DESCRIPTORS: Record<OutputStream, number> = { stdout: 1, stderr: 2 };
/** Writes that follow each other this closely are a burst. */
const BURST_MILLISECONDS = 10;
/** A longer burst is held back, to cost few system calls. A short one shows even if a long computation follows. */
const SHORT_BURST_WRITES = 100;
const NEWLINE = 0x0a;
/** What a shell reports for a process that wrote to a closed pipe. */
const BROKEN_PIPE_STATUS = 141;

/** Repeats a read or write while its descriptor is not ready. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (thrown) {
      const error = thrown as NodeJS.ErrnoException;
      if (error.code === 'EPIPE') process.exit(BROKEN_PIPE_STATUS);
      if (isEndOfInput(error)) return 0;
      if (error.code !== 'EAGAIN') throw error;
      blockThread(RETRY_MILLISECONDS);
    }
  }
}

function writeAll(descriptor: number, text: string): void {
  let bytes = Buffer.from(withNativeLineEnds(text));
  while (bytes.length > 0) {
    const written = whenReady(() => fs.writeSync(descriptor, bytes));
    if (written === 0) return;
    bytes = bytes.subarray(written);
  }
}

function writerOf(descriptor: number): (text: string) => void {
  return isWindowsConsole(descriptor)
    ? consoleWriter(descriptor)
    : (text): void => writeAll(descriptor, text);
}

const UNINTERRUPTED: Waits = {
  read() {
    const chunk = Buffer.alloc(CHUNK_BYTES);
    const count = whenReady(() => fs.readSync(STDIN, chunk));
    return chunk.subarray(0, count);
  },
  sleep: (seconds) => blockThread(seconds * 1000),
  takeInterrupt: () => false,
};

/** The process's own streams, used synchronously: a worker's `process.stdout` would wait for an event loop. */
export class StandardStreams implements Console {
  private readonly isTerminal = isTerminal(DESCRIPTORS.stdout);
  private readonly writeOutput = writerOf(DESCRIPTORS.stdout);
  private readonly writeError = writerOf(DESCRIPTORS.stderr);
  private output = '';
  private lastFlush = 0;
  private lastWrite = 0;
  private burstWrites = 0;
  private input = Buffer.alloc(0);

  constructor(private readonly waits = UNINTERRUPTED) {}

  write(stream: OutputStream, text: string): void {
    if (stream === 'stderr') {
      this.flush();
      return this.writeError(text);
    }
    this.output += text;
    const now = Date.now();
    this.burstWrites = now - this.lastWrite > BURST_MILLISECONDS ? 1 : this.burstWrites + 1;
    this.lastWrite = now;
    const isDue = this.output.length > CHUNK_BYTES || now - this.lastFlush > BURST_MILLISECONDS;
    if (isDue || this.isTerminal || this.burstWrites <= SHORT_BURST_WRITES) this.flush();
  }

  flush(): void {
    if (this.output !== '') this.writeOutput(this.output);
    this.output = '';
    this.lastFlush = Date.now();
  }

  readLine(prompt: string): string | null {
    this.output += prompt;
    let end = this.input.indexOf(NEWLINE);
    while (end < 0 && this.readMore()) end = this.input.indexOf(NEWLINE);
    if (this.input.length === 0) return null;
    if (end < 0) end = this.input.length;
    const line = this.input.toString('utf8', 0, end);
    this.input = this.input.subarray(end + 1);
    return line.replace(/\r$/, '');
  }

  sleep(seconds: number): void {
    this.flush();
    this.waits.sleep(seconds);
  }

  isInterrupted(): boolean {
    this.flush();
    return this.waits.takeInterrupt();
  }

  private readMore(): boolean {
    this.flush();
    const chunk = this.waits.read();
    this.input = Buffer.concat([this.input, chunk]);
    return chunk.length > 0;
  }
}
