import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { runScript } from '../../src/runtime/eval/top-level/script';
import { LibraryStore } from '../../src/runtime/host/library-store';
import { NodeHost } from '../../src/runtime/host/node-host';
import { startSession } from '../../src/runtime/session';
import { Source } from '../../src/runtime/values';

const library = new LibraryStore('dist/library');

/** Runs a script in an empty folder, and gives all that it printed and the files that it left. */
export function runInEmptyFolder(code) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-figures-'));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  let output = '';
  const console = { write: (_stream, text) => (output += text), readLine: () => null };
  const host = new NodeHost({ cwd, env: { RSCOPE_R: 'none' }, console });
  runScript(startSession({ host, library, commandArgs: [], interactive: false }), new Source(code));
  const names = fs.readdirSync(cwd, { withFileTypes: true }).filter((entry) => entry.isFile());
  const files = names.map(({ name }) => [name, fs.readFileSync(path.join(cwd, name))] as const);
  return { output, files: Object.fromEntries(files) };
}
