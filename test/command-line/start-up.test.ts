import fs from 'node:fs';
import { test } from 'vitest';
import { playCase, RECORDING, START_UP_CASES } from '../../scripts/r-scripts/start-up-cases';
import { CLI, testWith, WITH_R } from '../companion/with-r';

const { cases } = JSON.parse(fs.readFileSync(RECORDING, 'utf8'));

for (const [name, each] of Object.entries(START_UP_CASES)) {
  (each.needsR ? testWith('r') : test).concurrent(name, async ({ expect }) => {
    expect(await playCase([process.execPath, CLI], each, each.needsR ? WITH_R : {})).toEqual(cases[name]);
  });
}

test.concurrent('the prompt has the files too, however they were saved', async ({ expect }) => {
  const files = {
    '.Renviron': '\uFEFFREGION=north\r',
    '.Rprofile': '\uFEFFif (interactive())\r\n  options(prompt = Sys.getenv("REGION"))\r',
  };
  const [printed] = await playCase([process.execPath, CLI], { files, runs: [[]] });
  expect(printed).toEqual(['north', '[stderr]', '[exit 0]']);
});
