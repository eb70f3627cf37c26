// rscope in a console of Windows, which Wine makes of a terminal. This file runs on Linux, to sit at that terminal.
import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { WINDOWS_NODE, WINE_VARIABLES } from './installation.mjs';

function openConsole(code) {
  const command = `stty -icrnl cols 200 rows 24; exec wine "$NODE" dist/cli.js ${code === undefined ? '' : '-e "$CODE"'}`;
  const env = { ...process.env, ...WINE_VARIABLES, SHELL: '/bin/sh', NODE: WINDOWS_NODE, CODE: code };
  const terminal = spawn('script', ['--quiet', '--command', command, '/dev/null'], { env });
  onTestFinished(() => terminal.kill());
  let screen = '';
  terminal.stdout.setEncoding('utf8').on('data', (text) => (screen += text));
  return {
    type: (keys) => terminal.stdin.write(keys),
    shows: (text) => expect.poll(() => stripVTControlCharacters(screen), { timeout: 60_000 }).toContain(text),
  };
}

test('a script writes and reads any character', async () => {
  const user = openConsole('cat("é日\\n"); message("Ω"); cat(utf8ToInt(readLines("stdin", 1)), sep = "+")');
  await user.shows('é日');
  await user.shows('Ω');
  user.type('ü本\r');
  await user.shows('252+26412');
});

test('so does the prompt, where Ctrl+C interrupts', async () => {
  const user = openConsole();
  await user.shows('>');
  user.type(
    'tryCatch({ writeLines(toupper("é")); repeat {} }, interrupt = function(i) toupper("heard")); q()\r',
  );
  await user.shows('É');
  user.type('\x03');
  await user.shows('HEARD');
});
