// Reading the registry of Windows.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { childProcesses } from './node-modules';

const PATIENCE_MILLISECONDS = 5000;

/** The text of a .reg file. `reg query` would print in the console's code page, and so lose characters. */
function exported(key: string): string {
  const file = path.join(os.tmpdir(), `rscope-${crypto.randomUUID()}.reg`);
  // By its name alone, it would be looked for in the working folder first.
  const reg = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'reg.exe');
  const options = { stdio: 'ignore', timeout: PATIENCE_MILLISECONDS, windowsHide: true } as const;
  try {
    return childProcesses().spawnSync(reg, ['export', key, file], options).status === 0
      ? fs.readFileSync(file, 'utf16le')
      : '';
  } finally {
    fs.rmSync(file, { force: true });
  }
}

/** The strings called `name` in `key`, and then in the keys within it. There are none if it cannot be read. */
export function registryStrings(key: string, name: string): string[] {
  return [...exported(key).matchAll(/^"([^"]*)"="(.*)"$/gm)]
    .filter(([, found]) => found === name)
    .map(([, , text]) => text.replace(/\\(.)/g, '$1'));
}
