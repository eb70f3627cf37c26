// The spellings of one file that meet in the debugger on Windows. VS Code writes its drive in lower case.
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { User } from '../../debugger/user';

const asVsCode = (file) => file[0].toLowerCase() + file.slice(1);

test.for([
  ['backslashes', 'source("R\\\\Helper.R")'],
  ['another case', 'source(toupper(file.path(getwd(), "R/Helper.R")))'],
])(
  'a breakpoint holds in a file that is read with %s, which keeps the name that the editor gave',
  async ([, code]) => {
    const user = new User({ 'main.R': code, 'R/Helper.R': 'x <- 1' });
    const helper = asVsCode(user.pathOf('R/Helper.R'));
    await user.initialize();
    await user.ask('launch', { program: user.pathOf('main.R').replaceAll('\\', '/') });
    await user.ask('setBreakpoints', { source: { path: helper }, breakpoints: [{ line: 1 }] });
    await user.ask('configurationDone');
    await user.arrive();
    expect([user.stop.reason, user.frames[0].source.path]).toEqual(['breakpoint', helper]);
  },
);

test('a file may be named by a URI whose colon is escaped', async () => {
  const user = new User('x <- 1');
  const uri = pathToFileURL(user.pathOf('main.R')).href.replace(
    /\/(\w):/,
    (_, drive) => `/${drive.toLowerCase()}%3A`,
  );
  await user.initialize();
  await user.ask('launch', { program: user.pathOf('main.R') });
  await user.ask('setBreakpoints', { source: { path: uri }, breakpoints: [{ line: 1 }] });
  await user.ask('configurationDone');
  expect(await user.arrive()).toBe('x <- 1');
});

test('a test file may be named with another case than the program', async () => {
  const name = 'tests/testthat/test-a.R';
  const user = new User({ [name]: 'test_that("a", {\n  expect_true(TRUE)\n})' });
  const file = user.pathOf(name);
  await user.begin({ program: file, tests: [{ path: asVsCode(file) }], at: ['expect_true'] });
  expect(await user.arrive()).toBe('expect_true(TRUE)');
});
