import { expect, test } from 'vitest';
import { debug, END } from './user';

const explanation = async (user) => (await user.ask('exceptionInfo', { threadId: 1 })).details.stackTrace;

const SIGNALS = `
  try(stop("caught"), silent = TRUE)
  warning("plain")
  warning(warningCondition("special", class = "rare"))
  message("note")
  log(-1)
  stop("fatal")`;

test.for([
  [{ error: '' }, ['stop("fatal")']],
  [{ caughtError: '' }, ['stop("caught")']],
  [{ warning: '' }, ['warning("plain")', 'warning(warningCondition("special", class = "rare"))', 'log(-1)']],
  [{ warning: 'rare, other' }, ['warning(warningCondition("special", class = "rare"))']],
  [{ message: '' }, ['message("note")']],
  [{}, []],
])('the filters %j stop where they should', async ([filters, expected]) => {
  const user = await debug(SIGNALS, { filters });
  expect(await user.allStops()).toEqual([...expected, END]);
  expect(user.output.stderr).toMatch(/Error: fatal\nExecution halted\n$/);
  expect(user.exitCode).toBe(1);
});

test("an error in the library stops in the user's code, with the stack intact", async () => {
  const user = await debug('f <- function(kind) {\n  match.arg(kind, "a")\n}\nf("z")');
  expect([user.here, ...user.stack]).toEqual(['match.arg(kind, "a")', 'f("z")', 'top level']);
  const info = await user.ask('exceptionInfo', { threadId: 1 });
  expect(info).toMatchObject({ exceptionId: 'simpleError', breakMode: 'unhandled' });
  expect(info.description).toContain("'arg' should be");
});

test('a missing name is explained by the environments searched and the caller that has it', async () => {
  const user = await debug('g <- function() width\nf <- function(width) g()\nf(30)');
  expect(await explanation(user)).toMatch(
    /g\(\) → Global → .*package:base\.\nThe calling frame f\(\) does have 'width' \(30\)/,
  );
});

test('a failed match shows how each argument was matched', async () => {
  const user = await debug('f <- function(first, second, third) 1\nf(first = 1, sec = 2, 3, 4)');
  expect((await explanation(user)).split('\n').slice(-4)).toEqual([
    '  first = 1 → first (exact)',
    '  sec = 2 → second (partial)',
    '  3 → third (by position)',
    '  4 → unused',
  ]);
});

test('endless recursion stops as an R error, and its stack can be paged', async () => {
  const user = await debug('f <- function(n) f(n + 1)\nf(1)');
  expect(user.stop.text).toContain('evaluation nested too deeply');
  const page = await user.ask('stackTrace', { threadId: 1, startFrame: 100, levels: 3 });
  expect([page.stackFrames.length, page.totalFrames > 1000]).toEqual([3, true]);
});

test('the promise filter stops before each force, or just the named ones', async () => {
  const script = 'f <- function(a, b) b + a\nf(1 + 0, 2 + 0)';
  expect(await (await debug(script, { filters: { promise: '' } })).allStops()).toEqual([
    '2 + 0',
    '1 + 0',
    END,
  ]);
  expect(await (await debug(script, { filters: { promise: 'a' } })).allStops()).toEqual(['1 + 0', END]);
});

test('a stale promise is caught with both values, and one whose variable is unchanged is not', async () => {
  const user = await debug(
    `
    keep <- function(x) function() x
    same <- 1
    size <- 2
    fresh <- keep(same)
    stale <- keep(size * 2)
    size <- 3
    fresh()
    stale()`,
    { filters: { stalePromise: '' } },
  );
  expect(user.stop.description).toContain('size was 2 when it was made, and is 3 now');
  expect(await user.allStops()).toEqual(['size * 2', END]);
});

test('a default that is a bare name can be stale too', async () => {
  const script = 'keep <- function(x = size) function() x\nsize <- 2\nkept <- keep()\nsize <- 3\nkept()';
  const user = await debug(script, { filters: { stalePromise: '' } });
  expect([user.frames[0].line, ...(await user.allStops())]).toEqual([1, 'size', END]);
});

test('the filter for stale promises can be turned on after they were made', async () => {
  const script = 'keep <- function(x) function() x\nfor (i in 1:2) if (i == 1) kept <- keep(i)\nkept()';
  const user = await debug(script, { at: ['kept()'] });
  await user.ask('setExceptionBreakpoints', { filters: ['stalePromise'] });
  expect(await user.press('continue')).toBe('i');
});

test('what the library catches or muffles for itself stops nothing', async () => {
  const code = 'as.POSIXlt("2020-01-02")\ntype.convert(c("a", "1"), as.is = TRUE)\nsuppressWarnings(log(-1))';
  const user = await debug(code, { filters: { caughtError: '', warning: '' } });
  expect([user.here, await user.press('continue')]).toEqual(['log(-1)', END]);
});
