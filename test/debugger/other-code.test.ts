// Stops in code that is in no file of the user's.
import { expect, test } from 'vitest';
import { debug, END } from './user';

/** The first line of the code at which the program is stopped, as the adapter serves it. */
async function servedCode(user) {
  const { source, line, column, endLine, endColumn } = user.frames[0];
  const { content } = await user.ask('source', { sourceReference: source.sourceReference });
  return content.split('\n')[line - 1].slice(column - 1, endLine === line ? endColumn - 1 : undefined);
}

test('a function of the library can be stepped through while the call that was asked for lasts', async () => {
  const user = await debug('x <- "global"\ndebugonce(median.default)\nmedian(7)\nmedian(8)\n"last"');
  expect([user.stack, await user.watch('x')]).toEqual([['median.default(7)', 'top level'], '7']);
  const first = await servedCode(user);
  await user.press('next');
  expect([user.stack[0], user.frames[0].source.path]).toEqual(['median.default(7)', undefined]);
  expect(await servedCode(user)).not.toBe(first);
  await user.press('stepBack');
  expect(await servedCode(user)).toBe(first);
  expect(await user.press('stepOut')).toBe('median(7)');
  expect(await user.pressRepeatedly('stepIn', 2)).toEqual(['median(8)', '"last"']);
  await user.press('reverseContinue');
  expect(await servedCode(user)).toBe(first);
});

test('a function that is not written in R has a frame, with its arguments', async () => {
  const user = await debug('x <- "global"\nnchar("four")\n"last"', { functions: ['nchar'] });
  expect([user.stack[0], await user.watch('x')]).toEqual(['nchar("four")', '"four"']);
  expect(await servedCode(user)).toMatch(/^function \(x, type/);
  expect(await user.press('next')).toBe('"last"');
});

test('a tracer stops in the traced function, whose statements keep their breakpoints', async () => {
  const user = await debug(
    'f <- function(x) {\n  y <- x + 1\n  y * 2\n}\ntrace(f, quote(if (x > 1) browser()))\nf(1 + 1)',
    { at: ['y * 2'] },
  );
  expect([user.stack, await servedCode(user)]).toEqual([['f(1 + 1)', 'top level'], 'browser()']);
  expect([await user.press('next'), await user.press('continue')]).toEqual(['y <- x + 1', 'y * 2']);
});

test('debug() steps through the deparsed text of a function that has lost its source', async () => {
  const user = await debug(`
    f <- unserialize(serialize(function(n) { m <- n+1; m }, NULL))
    debug(f)
    print(f(1))`);
  expect(await servedCode(user)).toBe('m <- n + 1');
  await user.press('next');
  expect([await servedCode(user), await user.valueOf('m')]).toEqual(['m', '2']);
  expect([await user.press('continue'), user.output.stdout]).toEqual([END, '[1] 2\n']);
});

test('browser() can be stepped on from in a function that was read from a file', async () => {
  const user = await debug('saveRDS(function(n) { browser(); n+1 }, "f.rds")\nreadRDS("f.rds")(1)');
  await user.press('next');
  expect([await servedCode(user), await user.valueOf('n')]).toEqual(['n + 1', '1']);
});

test('a breakpoint in parsed text holds for later calls, and over a restart', async () => {
  const user = await debug(
    'eval(parse(text = c("f <- function(x) {", "if (x == 1) browser()", "x * 2", "}")))\nf(1)\nf(2)',
  );
  const { source } = user.frames[0];
  const { breakpoints } = await user.ask('setBreakpoints', {
    source,
    breakpoints: [{ line: 3, condition: 'x == 2' }],
  });
  expect(breakpoints).toMatchObject([{ verified: true, line: 3 }]);
  await user.press('continue');
  expect([user.stack[0], await servedCode(user)]).toEqual(['f(2)', 'x * 2']);
  await user.press('restart');
  await user.press('continue');
  expect([user.stack[0], user.frames[0].source]).toEqual(['f(2)', source]);
});

test('the running text of an edited file has breakpoints of its own', async () => {
  const script = '"a"\n"b"\n"c"\n"d"\n"e"';
  const user = await debug(script, { at: ['"a"', '"e"'] });
  user.save('main.R', `# new\n${script}`);
  await user.press('next');
  await user.ask('setBreakpoints', { source: user.frames[0].source, breakpoints: [{ line: 4 }] });
  expect(await user.pressRepeatedly('continue')).toEqual(['"d"', '"e"', END]);
});
