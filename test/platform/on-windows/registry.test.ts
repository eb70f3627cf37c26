import { execFileSync } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { registryStrings } from '../../../src/platform/registry';

const KEY = `HKCU\\Software\\rscope-test-${crypto.randomUUID()}`;

const reg = (...args) => execFileSync('reg', [...args, '/f']);

test("a key's string comes whole, and before those of the keys within", () => {
  onTestFinished(() => reg('delete', KEY));
  reg('add', `${KEY}\\4.5.0`, '/v', 'InstallPath', '/d', 'C:\\R');
  reg('add', KEY, '/v', 'InstallPath', '/d', 'C:\\José 日本\\R');
  reg('add', KEY, '/v', 'Current Version', '/d', '4.6.0');
  expect(registryStrings(KEY, 'InstallPath')).toEqual(['C:\\José 日本\\R', 'C:\\R']);
});
