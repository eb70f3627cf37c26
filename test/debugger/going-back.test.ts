import fs from 'node:fs';
import { expect, test } from 'vitest';
import { debug, END, User } from './user';

const NESTED = `
  slow <- function(n) {
    total <- 0
    for (i in seq_len(n)) total <- total + i
    total
  }
  a <- 1
  b <- slow(1e5)
  local({
    c <- 3
  })
  "here"`;

test('Step Back retraces Step Over, past a long call, to the start', async () => {
  const user = await debug(NESTED, { at: ['"here"'] });
  expect(await user.pressRepeatedly('stepBack', 6)).toEqual([
    'c <- 3',
    'local({',
    'b <- slow(1e5)',
    'a <- 1',
    'slow <- function(n) {',
    'slow <- function(n) {',
  ]);
  expect(await user.rows((await user.scopes())[0])).toEqual({});
});

test('Restart Frame goes to the first statement, with the arguments as promises again', async () => {
  const user = await debug('f <- function(x) {\n  y <- x\n  g()\n}\ng <- function() "here"\nf(1 + 1)', {
    at: [{ code: '"here"', inLine: true }],
  });
  expect(await user.press('restartFrame', { frameId: user.frames[1].id })).toBe('y <- x');
  expect(await user.rows((await user.scopes())[0])).toEqual({ x: '<promise> 1 + 1' });
});

test.for([
  ['a line breakpoint', { at: [{ code: 'x * 2', inLine: true, condition: 'x == 2' }] }, 'x * 2', '2'],
  ['a function breakpoint', { functions: ['f'] }, 'x * 2', '3'],
  ['a warning', { filters: { error: '', warning: '' } }, 'warning("two")', '2'],
  ['a promise', { filters: { error: '', promise: '' } }, 'i + 0', '3'],
])('Reverse runs back to %s', async ([, options, place, i]) => {
  const user = await debug(
    'f <- function(x) x * 2\nfor (i in 1:3) if (f(i + 0) == 4) warning("two")\nstop("last")',
    options,
  );
  while (user.here !== 'stop("last")') await user.press('continue');
  expect([await user.press('reverseContinue'), await user.watch('i')]).toEqual([place, i]);
});

test('Reverse finds each earlier write of a variable', async () => {
  const user = await debug(
    'v <- numeric(3)\nfor (i in 1:900) if (i %% 300 == 0) v[i / 300] <- i\nstop("late")',
  );
  await user.breakOnData('v');
  const seen = [];
  for (let i = 0; i < 2; i++) seen.push(await user.press('reverseContinue'), await user.valueOf('v'));
  expect(seen).toEqual(['v[i / 300] <- i', 'num [1:3] 300 600 0', 'v[i / 300] <- i', 'num [1:3] 300 0 0']);
});

test('a file that was read and then overwritten replays as it was, and is not touched', async () => {
  const user = await debug(
    {
      'main.R':
        'old <- readLines("data.txt")\nwriteLines(paste(old, "more"), "data.txt")\nprint(old)\n"here"',
      'data.txt': 'first\n',
    },
    { at: ['"here"'] },
  );
  fs.writeFileSync(user.pathOf('data.txt'), 'by another hand\n');
  await user.press('reverseContinue');
  await user.press('continue');
  expect([await user.valueOf('old'), user.output.stdout]).toEqual(['"first"', '[1] "first"\n']);
  expect(fs.readFileSync(user.pathOf('data.txt'), 'utf8')).toBe('by another hand\n');
});

test('input is asked for once', async () => {
  const user = new User('x <- readline()\n"here"');
  let requests = 0;
  user.on('rscope/inputRequest', () => user.ask('rscope/input', { text: `answer ${++requests}` }));
  await user.begin({ at: ['"here"'] });
  await user.arrive();
  await user.press('stepBack');
  await user.press('continue');
  expect(await user.valueOf('x')).toBe('"answer 1"');
});

test('a change from the console is part of the history, and one in the past starts a new future', async () => {
  const user = await debug('x <- 1\ny <- x * 2\nz <- y + 1\ncat(z, "")\n"here"', { at: ['y <- x'] });
  await user.type('x <- 10');
  await user.pressRepeatedly('next', 3);
  expect(await user.pressRepeatedly('stepBack', 2)).toEqual(['cat(z, "")', 'z <- y + 1']);
  expect(await user.valueOf('y')).toBe('20');
  await user.type('y <- 0');
  expect(await user.press('continue')).toBe(END);
  expect(user.output.stdout).toBe('21 1 [1] "here"\n');
});

test('a long way back reports progress, and can be cancelled', async () => {
  const user = await debug('t <- Sys.time()\nwhile (Sys.time() - t < 3) for (i in 1:1e5) i\n"here"', {
    at: ['"here"'],
  });
  user.on('progressStart', ({ body }) => user.ask('cancel', { progressId: body.progressId }));
  expect(await user.press('reverseContinue')).toBe('"here"');
  expect(user.output.console).toContain('cancelled');
  expect(await user.press('continue')).toBe(END);
});

test('past the limit of the recording the user is told, and the program goes on', async () => {
  const user = await debug(
    'writeBin(raw(2^25), "big")\nfor (i in 1:9) readBin("big", "raw", 2^25)\ncat("done")',
    {
      at: ['cat("done")'],
    },
  );
  expect(await user.refusal('stepBack', { threadId: 1 })).toContain('256 MB');
  await user.press('continue');
  expect(user.output.stdout).toBe('done');
});

test('a forced promise leads back to the moment when it was forced', async () => {
  const script = 'f <- function(x) {\n  n <<- 5\n  x\n  n <<- 9\n  "here"\n}\nn <- 1\nf(n + 1)';
  const user = await debug(script, { at: ['"here"'] });
  const { scope } = await user.variable('x');
  expect(await user.press('rscope/backToForce', { ...scope, name: 'x' })).toBe('n + 1');
  expect([user.frames[1].line, await user.valueOf('n')]).toEqual([3, '5']);
});

test('loops and calls that run without frames can be paused, and gone back into', async () => {
  const user = await debug(
    `fib <- function(n) if (n < 2) n else fib(n - 1) + fib(n - 2)
    total <- 0
    for (i in 1:3000) {
      total <- total + fib(i %% 5)
    }
    made <- new.env()
    "here"
    repeat {
      total <- total + 1
    }`,
    { at: ['"here"'] },
  );
  const made = await user.type('format(made)');
  await user.breakAt({ code: 'total <- total + fib(i %% 5)', condition: 'i == 2500' });
  await user.press('reverseContinue');
  expect([await user.valueOf('i'), await user.valueOf('total')]).toEqual(['2500', '3500']);
  await user.breakAt('"here"');
  await user.press('continue');
  expect(await user.type('format(made)')).toBe(made);
  await user.ask('continue', { threadId: 1 });
  await new Promise((resolve) => setTimeout(resolve, 300));
  expect(await user.press('pause')).toBe('total <- total + 1');
  const paused = Number(await user.valueOf('total'));
  await user.press('stepBack');
  expect(Number(await user.valueOf('total'))).toBe(paused - 1);
});

test.for([
  ['try(stop("new"), silent = TRUE)', 'grepl("new", geterrmessage())'],
  ['Sys.setenv(LATER = "set")', 'nzchar(Sys.getenv("LATER"))'],
  ['setwd("..")', 'getwd() != first'],
])('a second step back undoes %s', async ([change, isChanged]) => {
  const user = await debug(`first <- getwd()\n${change}\n"after"\n"here"`, { at: ['"here"'] });
  await user.press('stepBack');
  expect(await user.watch(isChanged)).toBe('TRUE');
  expect([await user.press('stepBack'), await user.watch(isChanged)]).toEqual([change, 'FALSE']);
});

test('a change in the past lists what the dropped future had done, and nothing from before', async () => {
  const user = await debug(
    `
    writeLines("kept", "before.txt")
    n <- 1
    dir.create("out"); setwd("out")
    cat(n, file = "log.txt", append = TRUE); write.csv(cars, "cars.csv"); file.remove("absent")
    "here"`,
    { at: ['n <- 1', '"here"'] },
  );
  await user.press('continue');
  await user.type('unlink("cars.csv")');
  await user.press('reverseContinue');
  await user.type('m <- 2');
  expect(user.output.console.replaceAll('\\', '/').split('\n').slice(1)).toEqual([
    '  made the folder out',
    '  appended to out/log.txt',
    '  wrote out/cars.csv',
    '  removed out/cars.csv',
    '  printed output',
    '',
  ]);
  expect(user.output.important).toContain('log.txt');
});

test('code that became hot while the library was loading still replays', async () => {
  const user = new User('A <- setClass("A", representation(x = "numeric"))\nSys.time()\n"here"', {
    RSCOPE_HOT_COUNT: '1',
  });
  await user.begin({ at: ['"here"'] });
  await user.arrive();
  expect([await user.press('stepBack'), user.output.console]).toEqual(['Sys.time()', '']);
});

test('Reverse leads from an argument to the call that bound it, and says when it finds nothing', async () => {
  const user = await debug('f <- function(x) stopifnot(x > 0)\nf(1)\nnchar("x")\nf(2 - 3)');
  await user.breakOnData('x');
  expect([await user.press('reverseContinue'), user.stop.description]).toEqual([
    'f(2 - 3)',
    'The call f(2 - 3) binds x to <promise> 2 - 3.',
  ]);
  expect(await user.press('reverseContinue')).toBe('f <- function(x) stopifnot(x > 0)');
  expect(user.output.console).toContain('No breakpoint is reached before');
});
