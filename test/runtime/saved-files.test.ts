import path from 'node:path';
import { expect, test } from 'vitest';
import { recordedOutput } from '../../scripts/r-scripts/recordings';
import { runScript } from '../../scripts/r-scripts/run-script';

const SCRIPT = 'test/r/io/saved-closures.R';

test('what the first release saved works as what GNU R saved', async () => {
  const SAVED = path.resolve('test/fixtures/io/closures-by-first-release.rds');
  const { output, stderr } = await runScript([process.execPath, path.resolve('dist/cli.js')], SCRIPT, {
    SAVED,
  });
  expect(output, stderr).toBe(recordedOutput(SCRIPT));
});
