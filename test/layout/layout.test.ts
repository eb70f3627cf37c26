// The rules of .dependency-cruiser.mjs, tried on small trees that break them.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const CRUISER = path.resolve('node_modules/dependency-cruiser/bin/dependency-cruise.mjs');

/** Each import is `[from, to]`, as paths under src/. */
function lint(imports) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-'));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  const append = (file, text) => {
    const target = path.join(cwd, 'src', `${file}.ts`);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.appendFileSync(target, text);
  };
  for (const [from, to] of imports) {
    append(from, `import type { T } from './${path.posix.relative(path.posix.dirname(from), to)}';\n`);
    append(to, 'export type T = number;\n');
  }
  const args = [CRUISER, '--config', path.resolve('.dependency-cruiser.mjs'), 'src'];
  return spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
}

test('each kind of wrong import is named, and a right one is not', () => {
  const { status, stdout } = lint([
    ['runtime/eval/calls/right', 'runtime/values/a'],
    ['runtime/values/b', 'runtime/syntax/b'],
    ['runtime/library/stats/one/a', 'runtime/library/stats/two/a'],
    ['runtime/library/stats/two/b', 'runtime/library/stats/one/b'],
    ['runtime/library/utils/c', 'runtime/eval/calls/c'],
    ['debugger/engine/stepping/d', 'debugger/engine/d'],
    ['runtime/e', 'runtime/stray/e'],
  ]);
  const rules = new Set(Array.from(stdout.matchAll(/error ([\w-]+):/g), (match) => match[1]));
  expect([...rules].sort()).toEqual([
    'folder-cycle',
    'has-no-layer',
    'imports-enclosing-folder',
    'library-past-native',
    'points-up',
  ]);
  expect(stdout).not.toContain('right');
  expect(status).toBeGreaterThan(0);
});
