import fs from 'node:fs';
import path from 'node:path';
import type { IndexedFile, LibraryIndex } from '../../src/runtime/host/library-store';

/** A definition starts in the first column as `name <-`, and runs to the start of the next one. */
const DEFINITION = /^(?:`([^`\n]+)`|([\w.]+)) <-/gm;

/** `stats/models/lm.R` belongs to stats, and `packages/rlang/quosures.R` to rlang. */
function packageOf(file: string): string {
  const [first, second] = file.split('/');
  return first === 'packages' ? second : first;
}

/** `stats/models/lm.R` ships as a part of `stats/models/models.R`. */
function shippedFileOf(file: string): string {
  const folder = path.posix.dirname(file);
  return `${folder}/${path.posix.basename(folder)}.R`;
}

function indexOf(file: string, text: string): IndexedFile {
  const matches = [...text.matchAll(DEFINITION)];
  return {
    file,
    names: matches.map((match) => match[1] ?? match[2]),
    offsets: matches.map((match) => match.index),
  };
}

/**
 * Copies the library's R and data files, and indexes them so that each definition is parsed on first use.
 * The R files of a folder are joined, since hundreds of small files pack badly. Users still step through real files.
 */
export function packLibrary(from: string, to: string): void {
  fs.rmSync(to, { recursive: true, force: true });
  const files = fs
    .readdirSync(from, { recursive: true, encoding: 'utf8' })
    .map((file) => file.split(path.sep).join('/'))
    .filter((file) => !file.endsWith('.ts') && fs.statSync(path.join(from, file)).isFile());
  const sections = new Map<string, string[]>();
  for (const file of files.sort()) {
    if (file.endsWith('.R')) {
      const section = `# ${file} ----\n\n${fs.readFileSync(path.join(from, file), 'utf8')}`;
      const shipped = shippedFileOf(file);
      sections.set(shipped, [...(sections.get(shipped) ?? []), section]);
    } else {
      fs.cpSync(path.join(from, file), path.join(to, file));
    }
  }
  const index: LibraryIndex = {};
  for (const [file, parts] of sections) {
    const text = parts.join('\n');
    fs.mkdirSync(path.dirname(path.join(to, file)), { recursive: true });
    fs.writeFileSync(path.join(to, file), text);
    (index[packageOf(file)] ??= []).push(indexOf(file, text));
  }
  fs.writeFileSync(path.join(to, 'index.json'), JSON.stringify(index));
}
