import fs from 'node:fs';
import { expect } from 'vitest';
import { debugFailures, debugScriptOfTests, debugTests, PACKAGE, TEST_FILE } from '../debugger/test-package';
import { testWith, WITH_R } from './with-r';

const r = WITH_R.RSCOPE_R;

testWith('packages')('a test file is debugged with the real testthat', () => debugFailures(r));

testWith('packages')('a script stops at failures that the real testthat records', () =>
  debugScriptOfTests(r),
);

testWith('packages')('running one test keeps the snapshots of the others', async () => {
  const section = (name) => `# ${name}\n\n    Code\n      twice(1)\n    Output\n      [1] 3\n\n`;
  const [snapshots, recorded] = ['tests/testthat/_snaps/twice.md', section('first') + section('second')];
  const tests = ['first', 'second'].map((name) => `test_that("${name}", { expect_snapshot(twice(1)) })\n`);
  const user = await debugTests(
    { ...PACKAGE, [TEST_FILE]: tests.join(''), [snapshots]: recorded },
    { r, test: 'second' },
  );
  expect(user.output.stdout).toContain('[ FAIL 0 | WARN 0 | SKIP 0 | PASS 1 ]');
  expect(fs.readFileSync(user.pathOf(snapshots), 'utf8')).toBe(recorded);
});
