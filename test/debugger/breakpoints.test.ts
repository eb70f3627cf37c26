import fs from 'node:fs';
import { expect, test } from 'vitest';
import { debug, END, User } from './user';

test.for([
  'with(cars, BLOCK)',
  'within(cars, BLOCK)',
  'subset(cars, BLOCK)',
  'local(BLOCK)',
  'eval(quote(BLOCK))',
  'eval(bquote(BLOCK))',
  'do.call(identity, list(quote(BLOCK)))',
  'f <- function() NULL; body(f) <- quote(BLOCK); f()',
  '(function(code) eval(match.call()$code))(BLOCK)',
  'withCallingHandlers(message("m"), message = function(m) BLOCK)',
  'delayedAssign("later", BLOCK); later',
  'setRefClass("A", methods = list(run = function() BLOCK))$new()$run()',
  'dplyr::mutate(cars, x = BLOCK)',
  'rlang::eval_tidy(rlang::quo(BLOCK))',
  'testthat::test_that("it", BLOCK)',
])('a breakpoint stops once in %s', async (code) => {
  const user = await debug(code.replace('BLOCK', '{\n  1 < 2\n}'), { at: ['1 < 2'] });
  expect(await user.allStops()).toEqual(['1 < 2', END]);
});

test('a breakpoint binds to a statement, else an argument, else the next code', async () => {
  const user = new User('# comment\nx <- c(\n  1, sqrt(4)\n)\n# last');
  await user.initialize();
  const bound = await user.breakAt('# comment', '1, sqrt', '# last');
  expect(bound.map(({ verified, line, column }) => [verified, line, column])).toEqual([
    [true, 2, 1],
    [true, 3, 6],
    [false, undefined, undefined],
  ]);
});

test('breakpointLocations lists the places of a line, and a column breakpoint stops there', async () => {
  const code = '"😀" |> nchar() |> sum(abs(-1))';
  const user = await debug(code, { at: [{ code: 'abs', inLine: true }] });
  const { breakpoints } = await user.ask('breakpointLocations', {
    source: { path: user.pathOf('main.R') },
    line: 1,
  });
  const expected = ['"', 'nchar', 'sum', 'abs', '-1'].map((start) => code.indexOf(start) + 1);
  expect(breakpoints.map((place) => place.column)).toEqual(expected);
  expect(user.here).toBe('abs(-1)');
});

test.for([
  [{ hitCondition: '300' }, ['300']],
  [{ hitCondition: '>= 499' }, ['499', '500']],
  [{ hitCondition: '% 200' }, ['200', '400']],
  [{ condition: 'i %in% c(7, 450)' }, ['7', '450']],
  [{ condition: 'i > 100', hitCondition: '2' }, ['102']],
])('a breakpoint with %j stops when it should', async ([options, expected]) => {
  const user = await debug('for (i in 1:500)\n  x <- i', { at: [{ code: 'x <- i', ...options }] });
  const seen = [];
  for (; user.here !== END; await user.press('continue')) seen.push(await user.valueOf('i'));
  expect(seen).toEqual(expected);
});

test('a condition with a side effect stops the program and says why', async () => {
  const user = await debug('n <- 0\nprint(n)', { at: [{ code: 'print', condition: '(n <- 5) > 9' }] });
  expect(user.stop.description).toContain("would assign to 'n'");
  await user.press('continue');
  expect(user.output.stdout).toBe('[1] 0\n');
});

test('a log message prints values and does not stop', async () => {
  const user = await debug('for (w in c("a", "b"))\n  w', {
    at: [{ code: '  w', logMessage: '{w}: {toupper(w)}' }],
  });
  expect([user.here, user.output.console]).toEqual([END, 'a: A\nb: B\n']);
});

test('a breakpoint set while hot code runs takes effect', async () => {
  const user = new User(`
    step <- function(n) {
      n + 1
    }
    n <- 0
    repeat {
      n <- step(n)
      if (n == 1e5) cat("hot\\n")
    }`);
  await user.begin();
  await expect.poll(() => user.output.stdout, { timeout: 30_000 }).toBe('hot\n');
  await user.breakAt('n + 1');
  expect(await user.arrive()).toBe('n + 1');
});

test('function breakpoints find inner functions, methods and functions passed on', async () => {
  const user = await debug(
    `
    outer <- function() {
      inner <- function() "inner"
      inner()
    }
    format.money <- function(x, ...) "method"
    passed <- function(x) "passed"
    outer()
    format(structure(1, class = "money"))
    sapply(1, passed)`,
    { functions: ['inner', 'format.money', 'passed'] },
  );
  expect(await user.allStops()).toEqual(['"inner"', '"method"', '"passed"', END]);
});

test('browser(), debug() and debugonce() stop in the editor', async () => {
  const user = await debug(`
    f <- function() "in f"
    browser()
    debugonce(f); f(); f()
    debug(f); f(); undebug(f); f()
    debug(with)
    with(cars, {
      "in block"
    })`);
  expect(await user.allStops()).toEqual(['browser()', '"in f"', '"in f"', '"in block"', END]);
});

test('a data breakpoint stops at each route of writing', async () => {
  const user = await debug(
    `
    e <- new.env()
    local({
      v <- 1:3
      "ready"
      v[2] <- 9L
      (function() v <<- 0)()
    }, e)
    e$v <- 1
    assign("v", 2, e)
    v <- "another v"`,
    { at: ['"ready"'] },
  );
  await user.breakOnData('v');
  expect(await user.pressRepeatedly('continue')).toEqual([
    'v[2] <- 9L',
    'v <<- 0',
    'e$v <- 1',
    'assign("v", 2, e)',
    END,
  ]);
});

test('a read breakpoint stops when its promise is forced', async () => {
  const user = await debug('f <- function(x) {\n  "first"\n  x\n}\nf(1 + 1)', { at: ['"first"'] });
  await user.breakOnData('x', 'read');
  await user.press('continue');
  expect([user.stop.reason, ...user.stack]).toEqual([
    'data breakpoint',
    'promise x: 1 + 1',
    'f(1 + 1)',
    'top level',
  ]);
});

// To make a link takes a privilege on Windows.
test.skipIf(process.platform === 'win32')(
  'a file is known through a link, and named as the editor names it',
  async () => {
    const user = new User({ 'réel dossier/main.R': 'x <- 1\ny <- 2' });
    fs.symlinkSync(user.pathOf('réel dossier/main.R'), user.pathOf('main.R'));
    await user.begin({ at: ['y <- 2'] });
    await user.arrive();
    expect(user.frames[0].source.path).toBe(user.pathOf('réel dossier/main.R'));
  },
);

test('a file edited during a run is reported, and the running text is served', async () => {
  const user = await debug('a <- 1\nb <- 2', { stopOnEntry: true });
  user.save('main.R', '# new\na <- 1\nb <- 2');
  await user.press('next');
  expect(user.output.console).toContain('main.R has changed');
  expect((await user.ask('source', user.frames[0].source)).content).toBe('a <- 1\nb <- 2');
});

const SCRIPT = 'größe <- 1\nif (TRUE) größe <- 2\n';

test.for([
  ['a BOM', Buffer.from(`\ufeff${SCRIPT}`)],
  ['CRLF', Buffer.from(SCRIPT.replaceAll('\n', '\r\n'))],
  ['UTF-16', Buffer.from(`\ufeff${SCRIPT}`, 'utf16le')],
  ['Windows-1252', Buffer.from(SCRIPT, 'latin1')],
  ['no-break spaces', Buffer.from(SCRIPT.replaceAll(' ', '\u00a0'))],
])('a script saved with %s stops at the same place', async ([, bytes]) => {
  const user = new User(SCRIPT);
  user.save('main.R', bytes);
  await user.begin({ at: [{ code: 'größe <- 2', inLine: true }] });
  expect(await user.arrive()).toBe('größe <- 2');
  expect(await user.valueOf('größe')).toBe('1');
});
