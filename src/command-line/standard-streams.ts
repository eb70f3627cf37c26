import fs from 'node:fs';
import type { OutputStream } from '../runtime/host/host';
import type { Console } from '../runtime/host/node-host';

const STDIN = 0;
const DESCRIPTORS: Record<OutputStream, number> = { stdout: 1, stderr: 2 };
const BUFFER_LIMIT = 1 << 16;
/** Output that follows a flush this closely is held back, so that a burst costs few system calls. */
const BURST_MILLISECONDS = 10;
const NEWLINE = 0x0a;
/** What a shell reports for a process that wrote to a closed pipe. */
const BROKEN_PIPE_STATUS = 141;

/** Repeats a read or write while its descriptor is not ready. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE') process.exit(BROKEN_PIPE_STATUS);
      if (code === 'EOF' || code === 'EBADF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

function writeAll(stream: OutputStream, text: string): void {
  let bytes = Buffer.from(text);
  while (bytes.length > 0) {
    const written = whenReady(() => fs.writeSync(DESCRIPTORS[stream], bytes));
    if (written === 0) return;
    bytes = bytes.subarray(written);
  }
}

/** The process's own streams, used synchronously: a worker's `process.stdout` would wait for an event loop. */
export class StandardStreams implements Console {
  private readonly isTerminal = fs.fstatSync(DESCRIPTORS.stdout).isCharacterDevice();
  private output = '';
  private lastFlush = 0;
  private input = Buffer.alloc(0);

  write(stream: OutputStream, text: string): void {
    if (stream === 'stderr') {
      this.flush();
      return writeAll(stream, text);
    }
    this.output += text;
    const isDue = this.output.length > BUFFER_LIMIT || Date.now() - this.lastFlush > BURST_MILLISECONDS;
    if (isDue || this.isTerminal) this.flush();
  }

  flush(): void {
    writeAll('stdout', this.output);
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

  private readMore(): boolean {
    this.flush();
    const chunk = Buffer.alloc(BUFFER_LIMIT);
    const count = whenReady(() => fs.readSync(STDIN, chunk));
    this.input = Buffer.concat([this.input, chunk.subarray(0, count)]);
    return count > 0;
  }
}
