// Each script here must print what GNU R printed for it, which `npm run record` keeps in the .out beside it.
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'vitest';
import { recordedOutput } from '../../scripts/r-scripts/recordings';
import { runScript } from '../../scripts/r-scripts/run-script';
import { IS_WINDOWS } from '../../src/platform/system';

const rscope = [process.execPath, path.resolve('dist/cli.js')];
const scripts = fs
  .readdirSync('test/r', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.R'))
  .map((file) => file.replaceAll(path.sep, '/'));

// Few scripts run long enough to be compiled, so they run again with everything compiled at once.
const TIERS = {
  walked: {},
  compiled: { RSCOPE_HOT_COUNT: '0' },
  'with no tiers': { RSCOPE_HOT_COUNT: 'Infinity' },
};
// These run so much of the library that compiling all of it would double the time of the tests.
const WALKED_ONLY =
  /^(models|graphics|dplyr|tibble|testthat|dates|io|printing|data-frames|methods|namespaces|purrr)\//;

/** A script gives the reason in its first line. */
const reasonToSkip = (script) =>
  IS_WINDOWS ? /^# Not on Windows: (.*)/.exec(fs.readFileSync(script, 'utf8'))?.[1] : undefined;

for (const file of scripts.sort()) {
  for (const [tier, variables] of Object.entries(TIERS)) {
    if (tier === 'compiled' && WALKED_ONLY.test(file)) continue;
    if (tier === 'with no tiers' && !file.startsWith('language/')) continue;
    test.concurrent(`${file}, ${tier}`, async ({ expect, skip }) => {
      const script = path.join('test/r', file);
      const reason = reasonToSkip(script);
      skip(reason !== undefined, reason);
      const { output, stderr } = await runScript(rscope, script, variables);
      expect(output, stderr).toBe(recordedOutput(script));
    });
  }
}
