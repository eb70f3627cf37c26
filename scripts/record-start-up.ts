// Records what the `Rscript` on the PATH prints for each way to start it.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { playCase, RECORDING, START_UP_CASES } from './r-scripts/start-up-cases';
import { runMain } from './run-main';

runMain(async () => {
  const recordedBy = execFileSync('Rscript', ['--vanilla', '-e', 'cat(R.version.string)'], {
    encoding: 'utf8',
  });
  const cases: Record<string, string[][]> = {};
  for (const [name, each] of Object.entries(START_UP_CASES)) cases[name] = await playCase(['Rscript'], each);
  fs.writeFileSync(RECORDING, `${JSON.stringify({ recordedBy, cases }, null, 2)}\n`);
});
