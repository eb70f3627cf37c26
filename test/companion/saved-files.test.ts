// What rscope saves must work in GNU R.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { recordedOutput } from '../../scripts/r-scripts/recordings';
import { runScript } from '../../scripts/r-scripts/run-script';
import { CLI, testWith, WITH_R } from './with-r';

const SCRIPT = 'test/r/io/saved-closures.R';

testWith('r')('closures of the library run in GNU R', async ({ expect, onTestFinished }) => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-saved-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const variables = { SAVED: path.join(folder, 'closures.rds') };
  await runScript([process.execPath, CLI], 'test/fixtures/io/write-closures.R', variables);
  const { output, stderr } = await runScript([WITH_R.RSCOPE_R, '--vanilla'], SCRIPT, variables);
  expect(output, stderr).toBe(recordedOutput(SCRIPT));
});
