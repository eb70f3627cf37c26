import fs from 'node:fs';
import { expect, test } from 'vitest';
import { debug, END, User } from './user';

const SURVEY = `
  double <- function(x) {
    twice <- x * 2
    twice
  }
  survey <- function(d) {
    with(d, {
      big <- double(speed)
      mean(big)
    })
    "surveyed"
  }
  survey(cars)
  done <- TRUE`;

test('Step Over walks through a block and passes over functions', async () => {
  const user = await debug(SURVEY, { at: ['with(d'] });
  expect(await user.pressRepeatedly('next')).toEqual([
    'big <- double(speed)',
    'mean(big)',
    '"surveyed"',
    'done <- TRUE',
    END,
  ]);
});

test('Step Out finishes a function, then the block, and shows each value', async () => {
  const user = await debug(SURVEY, { at: ['twice <- x'] });
  await user.press('stepOut');
  expect(user.stack[0]).toBe('with(d, …)');
  expect(await user.valueOf('(return value)')).toMatch(/^num \[1:50\] 8 8 14/);
  await user.press('stepOut');
  expect(user.stack[0]).toBe('survey(cars)');
  expect(await user.valueOf('(return value)')).toBe('30.8');
});

test('Step Over walks through tryCatch, its finally block and local', async () => {
  const user = await debug(
    `
    tryCatch({
      a <- 1
      stop("no")
    }, error = function(e) {
      "handled"
    }, finally = {
      b <- 2
    })
    local({
      c <- 3
    })`,
    { stopOnEntry: true },
  );
  expect(user.stop.reason).toBe('entry');
  expect(await user.pressRepeatedly('next')).toEqual([
    'a <- 1',
    'stop("no")',
    '"handled"',
    'b <- 2',
    'local({',
    'c <- 3',
    END,
  ]);
});

test('Step Over visits braceless bodies of loops and branches', async () => {
  const user = await debug('for (i in 1:2) if (i == 1) one <- i else two <- i', { stopOnEntry: true });
  const branch = 'if (i == 1) one <- i else two <- i';
  expect(await user.pressRepeatedly('next')).toEqual([branch, 'one <- i', branch, 'two <- i', END]);
});

test('Step Over stays in its own call of a recursive function', async () => {
  const user = await debug(
    `
    count <- function(n) {
      below <- if (n > 0) count(n - 1)
      c(below, n)
    }
    count(100)`,
    { at: [{ code: 'below <-', hitCondition: '1' }] },
  );
  expect(await user.pressRepeatedly('next', 2)).toEqual(['count(n - 1)', 'c(below, n)']);
  expect(await user.valueOf('n')).toBe('100');
});

test('Step Into enters a promise where it was written, and Step Out returns to its forcer', async () => {
  const user = await debug(
    `
    add <- function(x, y = x + 1) {
      total <- y
      total
    }
    n <- 3
    add(n - 1)`,
    { at: ['total <- y'] },
  );
  expect(await user.pressRepeatedly('stepIn', 2)).toEqual(['x + 1', 'n - 1']);
  expect(user.stack).toEqual(['promise x: n - 1', 'promise y: x + 1', 'add(n - 1)', 'top level']);
  expect(await user.scopeNames()).toEqual(['Global', 'Search path']);
  await user.press('stepOut');
  expect([user.stack[0], await user.valueOf('(return value)')]).toEqual(['promise y: x + 1', '2']);
});

test.for([
  ['lapply', 'lapply(1, target)'],
  ['Reduce', 'Reduce(target, 1:2)'],
  ['Map', 'Map(target, 1)'],
  ['do.call', 'do.call(target, list(1))'],
  ['outer', 'outer(1, 1, target)'],
  ['S3 dispatch', 'length.thing <- target; length(structure(1, class = "thing"))'],
  ['S4 dispatch', 'setGeneric("g", target); g(1)'],
])('Step Into reaches a function through %s', async ([, call]) => {
  const user = await debug(`target <- function(x, ...) 42\n${call}`, { stopOnEntry: true });
  expect(await user.pressRepeatedly('stepIn')).toContain('42');
});

test('Step Into enters a function made from a formula', async () => {
  const user = await debug('purrr::map(1, ~ .x + 1)', { stopOnEntry: true });
  expect(await user.pressRepeatedly('stepIn')).toEqual(['.x + 1', END]);
});

test('the workings of %>% add no frames', async () => {
  const user = await debug('library(magrittr)\n4 %>% sqrt %>%\n  abs() %>% print()', { at: ['abs()'] });
  expect([user.here, ...user.stack]).toEqual(['abs()', 'top level']);
});

test('Step Into Target enters the chosen call of the line', async () => {
  const user = await debug('f <- function() "f"\ng <- function() "g"\npaste(f(), g())', { at: ['paste'] });
  const { targets } = await user.ask('stepInTargets', { frameId: user.frames[0].id });
  expect(targets.map((target) => target.label)).toEqual(['paste(f(), g())', 'f()', 'g()']);
  expect(await user.press('stepIn', { targetId: targets[2].id })).toBe('"g"');
});

test('Step Out at top level finishes the loop', async () => {
  const user = await debug('for (i in 1:500) {\n  x <- i\n}\nafter <- x', {
    at: [{ code: 'x <- i', hitCondition: '1' }],
  });
  expect(await user.press('stepOut')).toBe('after <- x');
  expect(await user.valueOf('i')).toBe('500');
});

test.for(['|>', '%>%'])('a %s pipe is stepped in the order written', async (pipe) => {
  const user = await debug(
    `
    library(magrittr)
    first <- function(x) x[1]
    c(9, 4) ${pipe}
      sqrt() ${pipe}
      first() ${pipe}
      print()`,
    { at: ['c(9, 4)'] },
  );
  const seen = [];
  while ((await user.press('next')) !== END) seen.push([user.here, await user.valueOf('(pipe value)')]);
  expect(seen).toEqual([
    ['sqrt()', 'num [1:2] 9 4'],
    ['first()', 'num [1:2] 3 2'],
    ['print()', '3'],
  ]);
});

test('stepping follows source() into a file and out again', async () => {
  const user = await debug(
    { 'main.R': 'source("lib.R")\nlast <- 3', 'lib.R': 'a <- 1\nb <- 2' },
    { stopOnEntry: true },
  );
  expect(await user.press('stepIn')).toBe('a <- 1');
  expect(await user.pressRepeatedly('next')).toEqual(['b <- 2', 'last <- 3', END]);
});

test('with justMyCode off, Step Into shows the library', async () => {
  const user = await debug('with(cars, speed[1])', { stopOnEntry: true, justMyCode: false });
  await user.pressRepeatedly('stepIn', 2);
  const { source, line } = user.frames[0];

  expect(fs.readFileSync(source.path, 'utf8').split('\n')[line - 1]).toContain('eval(');
});

test.for([
  ['an empty loop', 'repeat {}'],
  [
    'a loop that catches everything',
    'repeat tryCatch(repeat NULL, condition = identity, interrupt = identity)',
  ],
  ['a loop built at run time', 'eval(call("repeat", 1))'],
  ['a sleep', 'Sys.sleep(1000)'],
  ['endless printing', 'repeat cat("line\\n")'],
])('Pause stops %s', async ([, code]) => {
  const user = new User(`cat("begun\\n")\n${code}`);
  await user.begin();
  await expect.poll(() => user.output.stdout, { timeout: 30_000 }).toContain('begun');
  await user.press('pause');
  expect(user.stop.reason).toBe('pause');
});

test('Step Over follows an error through exit code, its handler and finally, and Step Back retraces that', async () => {
  const user = await debug(
    `
    f <- function() {
      on.exit(cat("leaving"))
      stop("no")
    }
    quietly <- function() tryCatch(warning("own"), warning = function(w) "its own affair")
    tryCatch(f(), error = function(e) "caught", finally = cat("at last"))
    quietly()
    tryCatch(log(-1), warning = function(w) "in one statement")`,
    { at: ['stop("no")'] },
  );
  const way = ['cat("leaving")', '"caught"', 'cat("at last")', 'quietly()'];
  expect(await user.pressRepeatedly('next', 4)).toEqual(way);
  expect(await user.pressRepeatedly('stepBack', 3)).toEqual(way.slice(0, 3).reverse());
  expect((await user.pressRepeatedly('next')).slice(-2)).toEqual(['"in one statement"', END]);
});

test('Step Over stops in a calling handler, and Step Out in the handler that it is left for', async () => {
  const user = await debug(
    `
    chatty <- function() {
      message("hello")
      stop("no")
    }
    hear <- function(m) "heard"
    tryCatch(error = function(e) "caught", withCallingHandlers(message = hear, {
      chatty()
    }))`,
    { at: ['  chatty()'] },
  );
  expect(await user.pressRepeatedly('next', 2)).toEqual(['"heard"', 'stop("no")']);
  expect(await user.press('stepOut')).toBe('"caught"');
});
