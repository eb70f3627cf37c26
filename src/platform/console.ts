// A console of Windows takes and gives bytes in its old code page, so text must pass through Node's terminal streams.
import fs from 'node:fs';
import { tty } from './node-modules';
import { IS_WINDOWS } from './system';

/** What a line starts with if the user pressed Ctrl+Z, to end the input. */
const END_OF_INPUT = 0x1a;

export function isWindowsConsole(descriptor: number): boolean {
  return IS_WINDOWS && tty().isatty(descriptor);
}

/** Only a device can be one, and that is found out without loading a module. */
export function isTerminal(descriptor: number): boolean {
  return fs.fstatSync(descriptor).isCharacterDevice() && tty().isatty(descriptor);
}

/** A console takes the text before the call returns, so this serves a thread that has no event loop. */
export function consoleWriter(descriptor: number): (text: string) => void {
  const stream = new (tty().WriteStream)(descriptor);
  return (text) => void stream.write(text);
}

/** Gives `hear` the next line in UTF-8, or no bytes at the end of input. It is for the main thread. */
export function readConsoleLine(hear: (bytes: Uint8Array) => void): void {
  const takeLine = (line: Buffer): void => {
    // What is typed from now on may be meant for another program.
    process.stdin.pause();
    hear(line[0] === END_OF_INPUT ? new Uint8Array() : line);
  };
  process.stdin.once('data', takeLine).resume();
}
