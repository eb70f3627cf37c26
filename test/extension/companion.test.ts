import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { survey } from '../../src/extension/companion/survey';

const FINDER = path.resolve('dist/find-r.js');

/** A folder with an `Rscript` that runs these shell commands. */
function folderWith(commands) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-survey-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  fs.writeFileSync(path.join(folder, 'Rscript'), `#!/bin/sh\n${commands}\n`, { mode: 0o755 });
  return folder;
}

test('says why there is no R', async () => {
  expect(await survey(FINDER, { RSCOPE_R: 'none' })).toEqual({ reason: 'R is set to "none".' });
  expect((await survey(FINDER, { RSCOPE_R: path.resolve('absent') })).reason).toContain('no such program');
});

test.skipIf(process.platform === 'win32').each([
  ['printf 4.10.1', { version: '4.10.1', rscript: expect.stringMatching(/rscope-survey-.*Rscript$/) }],
  ['printf 4.1.3', { reason: expect.stringContaining('it is R 4.1.3, and rscope needs 4.2') }],
  ['echo "libR.so is missing" >&2; exit 1', { reason: expect.stringContaining('libR.so is missing') }],
  ['echo hello', { reason: expect.stringContaining('does not answer as Rscript does') }],
])('asks the R on the PATH for its version: %s', async (commands, expected) => {
  expect(await survey(FINDER, { PATH: folderWith(commands) })).toEqual(expected);
});
