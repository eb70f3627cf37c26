// The command line's streams on Windows. test/wine/console.test.ts has a real console.
import './pose-as-windows';
import fs from 'node:fs';
import { PassThrough } from 'node:stream';
import tty from 'node:tty';
import { afterEach, expect, test, vi } from 'vitest';
import { StandardStreams } from '../../src/command-line/standard-streams';
import { readConsoleLine } from '../../src/platform/console';

afterEach(() => vi.restoreAllMocks());

/** What reaches the system when R prints a line: text for a console, and bytes otherwise. */
function written(isConsole) {
  const writes = [];
  vi.spyOn(tty, 'isatty').mockReturnValue(isConsole);
  vi.spyOn(tty, 'WriteStream').mockImplementation(
    class {
      write = (text) => writes.push(text);
    },
  );
  vi.spyOn(fs, 'fstatSync').mockReturnValue({ isCharacterDevice: () => isConsole });
  vi.spyOn(fs, 'writeSync').mockImplementation((_descriptor, bytes) => writes.push(bytes) && bytes.length);
  new StandardStreams().write('stdout', 'é\n');
  return writes;
}

test('a console is given text', () => {
  expect(written(true)).toEqual(['é\n']);
});

test('a file or pipe is given UTF-8 with CRLF', () => {
  expect(written(false)).toEqual([Buffer.from('é\r\n')]);
});

test('a console is read a line at a time, and Ctrl+Z ends the input', async () => {
  const keys = new PassThrough();
  vi.spyOn(process, 'stdin', 'get').mockReturnValue(keys);
  const enter = async (line) =>
    Buffer.from(await new Promise((hear) => keys.write(line, () => readConsoleLine(hear))));
  expect(String(await enter('é\r\n'))).toBe('é\r\n');
  expect(keys.isPaused()).toBe(true);
  expect(await enter('\x1a\r\n')).toHaveLength(0);
});
