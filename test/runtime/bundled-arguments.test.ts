// An argument that a subset does not know must not fall into its dots, where it would become a column or a field.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('the bundled subsets name every argument of the real packages that their dots could take', () => {
  const script = 'test/fixtures/formals/compare.R';
  const env = { ...process.env, RSCOPE_R: 'none' };
  const { stdout, stderr, status } = spawnSync(process.execPath, ['dist/cli.js', script], {
    env,
    encoding: 'utf8',
  });
  expect(stdout).toBe('');
  expect(status, stderr).toBe(0);
});
