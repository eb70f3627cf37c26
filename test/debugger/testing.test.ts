import { expect, test } from 'vitest';
import { debugFailures, debugScriptOfTests, debugTests, outcomes, PACKAGE, TEST_FILE } from './test-package';
import { END, User } from './user';

test('a test file stops at real failures only, and tells of each result once', () => debugFailures('none'));

test('a script stops at the failures of its own tests', () => debugScriptOfTests('none'));

test('one block runs alone, after the helpers and the code around it', async () => {
  const user = await debugTests(PACKAGE, { test: 'is text', at: ['2 + 3', 'got <- ', 'word <- '] });
  expect(await user.allStops()).toEqual(['2 + 3', 'word <- "b"', END]);
  expect([outcomes(user), user.exitCode]).toEqual([['is text: passed', 'text: passed'], 0]);
});

test('Reverse ends at the first statement of the package, and steps lead from file to file', async () => {
  const user = await debugTests(PACKAGE, { test: 'is skipped', at: ['cat(basename'] });
  expect(await user.press('reverseContinue')).toMatch(/^twice <- /);
  expect((await user.pressRepeatedly('next', 4)).map((code) => code.split(/\W/)[0])).toEqual([
    'add',
    'sample_value',
    'prepared',
    'cat',
  ]);
  expect(await user.press('stepOut')).toBe(END);
});

test('a test that is fixed at its failure ends with no trace of that failure', async () => {
  const user = await debugTests(PACKAGE, { test: 'doubles' });
  user.edit('add(x, 2)', 'add(x, x)');
  expect([await user.rewind('R/twice.R'), await user.press('continue')]).toEqual(['add(x, x)', END]);
  expect(user.news.find(({ kind }) => kind === 'end')).toMatchObject({ outcome: 'passed', findings: [] });
  expect(user.exitCode).toBe(0);
});

test('a name that no block has is an error, which lists those that there are', async () => {
  const user = await debugTests(PACKAGE, { test: 'triples' });
  expect(user.output.stderr).toMatch(
    /No test named "triples" was run in test-twice.R.*\n {2}text: is text\n/s,
  );
  expect(user.exitCode).toBe(1);
});

test('several files share one set-up, and blocks of one name are told apart by their place', async () => {
  const other = `
    test_that("same", fail())
    test_that("same", {
      local_mocked_bindings(add = function(a, b) a * b)
      expect_equal(twice(5), 10)
    })
    for (i in 1:2) test_that(paste("pass", i), expect_equal(twice(5), 7))
  `;
  const tests = [
    { path: 'test-twice.R', blocks: ['is skipped'] },
    { path: 'test-a+b.R', blocks: [{ line: 2, column: 1 }, 'pass 2'] },
  ];
  const user = await debugTests({ ...PACKAGE, 'tests/testthat/test-a+b.R': other }, { tests });
  expect(outcomes(user)).toEqual(['same: passed', 'pass 2: passed', 'is skipped: skipped']);
  expect(user.output.stdout.match(/torn down/g)).toHaveLength(1);
});

test('an error outside the tests stops as an uncaught one does, and ends the file', async () => {
  const files = { ...PACKAGE, [TEST_FILE]: 'absent + 1\ntest_that("never", succeed())\n' };
  const user = await debugTests(files, { filters: { error: '' } });
  expect(await user.allStops()).toEqual(['absent', END]);
  expect([outcomes(user), user.exitCode]).toEqual([[], 1]);
});

test('a package that does not parse is reported, with no stop where there is no code to show', async () => {
  const user = await debugTests({ ...PACKAGE, 'R/twice.R': 'twice <- function(x {\n' });
  expect([user.here, user.exitCode]).toEqual([END, 1]);
  expect(user.output.stderr).toContain("twice.R:1:21: unexpected '{'");
});

test('a file that works as a plain script still does, though its package cannot be loaded', async () => {
  const script =
    'library(testthat)\nsource("R/twice.R")\ntwice(1)\ntest_that("adds", expect_equal(add(1, 2), 3))\n';
  const DESCRIPTION = 'Package: small\nVersion: 0.1\nDepends: absent\n';
  const user = new User({ ...PACKAGE, DESCRIPTION, [TEST_FILE]: script });
  await user.begin({ program: user.pathOf(TEST_FILE), cwd: user.folder });
  await user.arrive();
  expect(user.output.stdout).toMatch(/^\[1] 3\nTest passed: adds\n/);
  expect(user.output.stderr).toMatch(/runs without its package.*absent/);
  expect(user.exitCode).toBe(0);
});

test('a launch is refused if it names a test of no test file', async () => {
  const user = new User('1');
  await user.initialize();
  const refusal = await user.refusal('launch', { program: user.pathOf('main.R'), test: 'adds' });
  expect(refusal).toBe('The launch attribute "test" needs a "program" in tests/testthat.');
});

test('a test that is terminated has no outcome, and what was set up is torn down', async () => {
  const user = await debugTests(PACKAGE, { test: 'is text', at: ['word <- '] });
  expect(await user.press('terminate')).toBe(END);
  expect([outcomes(user), user.output.stdout]).toEqual([[], expect.stringMatching(/torn down\s*$/)]);
  expect(user.output.stdout).not.toContain('passed');
});
