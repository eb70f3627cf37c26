import fs from 'node:fs';
import path from 'node:path';
import type { LibraryIndex } from '../../src/runtime/host/library-store';

/** A definition starts in the first column as `name <-`, and runs to the start of the next one. */
const DEFINITION = /^(?:`([^`\n]+)`|([\w.]+)) <-/gm;

/** `stats/models/lm.R` belongs to stats, and `packages/rlang/quosures.R` to rlang. */
function packageOf(file: string): string {
  const [first, second] = file.split('/');
  return first === 'packages' ? second : first;
}

/** Copies the library's R and data files, and indexes them so that each definition is parsed on first use. */
export function packLibrary(from: string, to: string): void {
  fs.rmSync(to, { recursive: true, force: true });
  fs.mkdirSync(to, { recursive: true });
  const index: LibraryIndex = {};
  const files = fs
    .readdirSync(from, { recursive: true, encoding: 'utf8' })
    .map((file) => file.split(path.sep).join('/'))
    .filter((file) => !file.endsWith('.ts') && fs.statSync(path.join(from, file)).isFile());
  for (const file of files.sort()) {
    fs.cpSync(path.join(from, file), path.join(to, file));
    if (!file.endsWith('.R')) continue;
    const matches = [...fs.readFileSync(path.join(from, file), 'utf8').matchAll(DEFINITION)];
    (index[packageOf(file)] ??= []).push({
      file,
      names: matches.map((match) => match[1] ?? match[2]),
      offsets: matches.map((match) => match.index),
    });
  }
  fs.writeFileSync(path.join(to, 'index.json'), JSON.stringify(index));
}
