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
