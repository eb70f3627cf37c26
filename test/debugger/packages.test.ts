import path from 'node:path';
import { expect, test } from 'vitest';
import { debug } from './user';

const GREETER = {
  'greeter/DESCRIPTION': 'Package: greeter\nVersion: 1.0\n',
  'greeter/NAMESPACE': 'export(greet)\n',
  'greeter/R/greet.R': 'greet <- function(name) {\n  paste(opening, name)\n}\nopening <- "Hello"\n',
};

test.for(['devtools::load_all("greeter")', 'library(greeter, lib.loc = ".")'])(
  'a breakpoint in a source package stops after %s',
  async (loading) => {
    const user = await debug({ 'main.R': `${loading}\ngreet("Ann")`, ...GREETER }, { at: ['paste(opening'] });
    expect(user.here).toBe('paste(opening, name)');
    expect(await user.watch('opening')).toBe('"Hello"');
  },
);

test('libPaths adds a library', async () => {
  const libPaths = [path.resolve('test/fixtures/packages/installed')];
  const user = await debug('print(tickets::ticket("Ann"))', { libPaths });
  expect(user.output.stdout).toContain('#1 for Ann');
});

test('an error in .onLoad stops with its frame on the stack', async () => {
  const hook = { 'greeter/R/zzz.R': '.onLoad <- function(...) {\n  stop("no licence")\n}\n' };
  const user = await debug({ 'main.R': 'library(greeter, lib.loc = ".")', ...GREETER, ...hook });
  expect(user.here).toBe('stop("no licence")');
});

test('a test is stepped expectation by expectation', async () => {
  const user = await debug(
    `
    library(testthat)
    test_that("sums", {
      total <- 1 + 1
      expect_equal(total, 2)
      expect_true(total > 1)
    })`,
    { at: ['expect_equal'] },
  );
  expect(await user.valueOf('total')).toBe('2');
  expect(await user.press('next')).toBe('expect_true(total > 1)');
});
