import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

const checker = createRequire(import.meta.url).resolve('vscode-tmgrammar-test/dist/unit.js');

// In each sample, a comment with carets names the scopes that the text above it must have, or lack after a `-`.
test.each(fs.readdirSync('test/grammar').filter((file) => /\.R(md)?$/.test(file)))('colours %s', (file) => {
  const result = spawnSync(process.execPath, [checker, `test/grammar/${file}`], { encoding: 'utf8' });
  expect(result.status, result.stdout + result.stderr).toBe(0);
});
