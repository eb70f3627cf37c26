// What both threads know of the input. The main one starts sooner without the rest of the runtime.
export const STDIN = 0;
export const CHUNK_BYTES = 1 << 16;
export const RETRY_MILLISECONDS = 2;

/** Windows reports the end of a pipe as an error, and a stream that was never opened has ended too. */
export function isEndOfInput({ code }: NodeJS.ErrnoException): boolean {
  return code === 'EOF' || code === 'EBADF';
}

/** The ways in which a program waits. */
export interface Waits {
  /** The next bytes of standard input, or none at its end. */
  read(): Uint8Array;
  sleep(seconds: number): void;
  /** Whether Ctrl+C has been pressed, which is then the caller's to act on. */
  takeInterrupt(): boolean;
}
