import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { debug, END, goLive, IDLE } from './user';

async function outputAfterFix(files, old, now, name) {
  const user = await debug(files, { at: ['mark <- 0'] });
  user.edit(old, now);
  await user.reload(name);
  await user.breakAt();
  expect(await user.press('continue'), user.output.stderr).toBe(END);
  return user.output.stdout;
}

describe('a saved fix reaches', () => {
  test.for([
    ['a closure', 'make <- function(n) function(x) x - n\nf <- make(2)'],
    ['a list of functions', 'fs <- lapply(1:2, function(n) { n; function(x) x - n })\nf <- fs[[2]]'],
    ['compiled code', 'g <- function(x, n) x - n\nf <- function(x) { for (i in 1:500) y <- g(x, 2); y }'],
    [
      'a method given another environment, as in R6',
      'f <- list(go = function(x) x - n)$go\nenvironment(f) <- list2env(list(n = 2))',
    ],
    [
      'a Reference Class method',
      'f <- setRefClass("A", fields = "n", methods = list(go = function(x) x - n))$new(n = 2)$go',
    ],
    [
      'an S4 method',
      'invisible(setGeneric("f", function(x, n = 2) standardGeneric("f")))\n' +
        'setMethod("f", "character", function(x, n) x)\nsetMethod("f", "numeric", function(x, n) x - n)',
    ],
  ])('%s', async ([, definitions]) => {
    const script = `${definitions}\ncat(f(10), "")\nmark <- 0\ncat(f(10))`;
    expect(await outputAfterFix(script, 'x - n', 'x + n')).toBe('8 12');
  });

  test('a sourced function, with new formals and a helper that is new', async () => {
    const files = {
      'main.R': 'source("lib.R")\nmark <- 0\ncat(f(1, by = 5))',
      'lib.R': 'f <- function(x) x',
    };
    const fixed = 'add <- function(a, b) a + b\nf <- function(x, by) add(x, by)';
    expect(await outputAfterFix(files, 'f <- function(x) x', fixed, 'lib.R')).toBe('6');
  });

  test('no function that the program has rewritten', async () => {
    const script = 'f <- eval(bquote(function() .(1 + 1) * 10))\nmark <- 0\ncat(f())';
    expect(await outputAfterFix(script, '* 10', '* 100')).toBe('20');
  });

  test.for(['main.R', 'sourced.R'])('the top level of %s that has yet to run', async (name) => {
    const files = { 'main.R': 'source("sourced.R")', [name]: 'cat(1)\nmark <- 0\ncat(2)\ncat(3)' };
    const fixed = 'cat("late")\nmark <- 0\ncat("a")\ncat("b")\ncat(2)';
    expect(await outputAfterFix(files, 'cat(1)\nmark <- 0\ncat(2)\ncat(3)', fixed, name)).toBe('1ab2');
    expect(await outputAfterFix(files, 'mark <- 0', 'mark <- cat("now")', name)).toBe('1now23');
  });
});

test('a frame that is running keeps its code and says so, and the others move with their lines', async () => {
  const user = await debug('f <- function() {\n  cat("a")\n  cat("old")\n}\ng <- function() f()\ng()\ng( )', {
    at: ['cat("a")'],
  });
  user.edit('cat("old")', 'cat("b")\n  cat("new")');
  await user.reload();
  const [running, caller] = (await user.ask('stackTrace', { threadId: 1 })).stackFrames;
  expect([running.name, running.source.origin]).toEqual(['f() (old code)', 'as it was when it was run']);
  expect([caller.line, caller.source.sourceReference]).toEqual([6, undefined]);
  expect(user.output.console).toContain('Still running the old code: f()');
  expect([await user.press('continue'), await user.press('next')]).toEqual(['cat("a")', 'cat("b")']);
  expect([await user.press('stepBack'), await user.press('continue')]).toEqual(['cat("a")', END]);
  expect(user.output.stdout).toBe('aoldabnew');
});

test('a file that does not parse changes nothing', async () => {
  const user = await debug('f <- function() 1\nmark <- 0\ncat(f())', { at: ['mark'] });
  user.edit('() 1', '() 2 +* 3');
  for (const rewind of [false, true])
    expect(await user.refusal('rscope/reload', { path: user.pathOf('main.R'), rewind })).toContain(
      'main.R:1:',
    );
  await user.press('continue');
  expect(user.output.stdout).toBe('1');
});

test('a file is outdated by a change of its code, until it is reloaded', async () => {
  const user = await debug('f <- function() 1\nmark <- 0', { at: ['mark'] });
  const isOutdated = async () =>
    (await user.ask('rscope/isOutdated', { path: user.pathOf('main.R') })).isOutdated;
  user.edit('() 1', '() 1 # one');
  expect(await isOutdated()).toBe(false);
  user.edit('() 1', '() 2');
  expect(await isOutdated()).toBe(true);
  await user.reload();
  expect(await isOutdated()).toBe(false);
});

describe('fixing the past', () => {
  const ANALYSIS = `
    analyse <- function() {
      draw <- runif(1)
      writeLines("first", "before.txt"); cat("slow ")
      score <- draw / 0
      writeLines("second", "after.txt")
      c(draw, score)
    }
    result <- analyse()
    stopifnot(is.finite(result))
    cat("done")`;

  test('goes to the first statement that differs, keeps all before it, and names the files', async () => {
    const user = await debug(ANALYSIS);
    const draw = await user.watch('result[1]');
    fs.rmSync(user.pathOf('before.txt'));
    user.edit('draw / 0', 'twice(draw)');
    user.edit('analyse <-', '# Helpers.\ntwice <- function(x) 2 * x\nanalyse <-');
    expect([await user.rewind(), await user.watch('draw')]).toEqual(['score <- twice(draw)', draw]);
    expect(user.output.important).toContain('after.txt');
    await user.press('next');
    expect([await user.press('stepBack'), await user.press('continue')]).toEqual([
      'score <- twice(draw)',
      END,
    ]);
    expect([user.output.stdout, fs.existsSync(user.pathOf('before.txt'))]).toEqual(['slow done', false]);
  });

  test('can be done again, also after a fix from here on', async () => {
    const user = await debug(ANALYSIS);
    user.edit('draw / 0', 'draw / 0 + 1');
    await user.reload();
    user.edit('c(draw, score)', 'c(score, draw)');
    expect([await user.rewind(), await user.press('continue')]).toEqual([
      'score <- draw / 0 + 1',
      'stopifnot(is.finite(result))',
    ]);
    user.edit('c(score, draw)', 'draw');
    expect([await user.rewind(), await user.press('continue'), user.output.stdout]).toEqual([
      'draw',
      END,
      'slow done',
    ]);
  });

  test.for([
    ['a statement of a sourced file', 'limit <- 1', 'limit <- 5', 'limit <- 5', 'a5'],
    ['a statement that is deleted', 'limit <- 1\n', '', 'more <- 0', 'a2'],
    ['a default', 'by = 0', 'by = 1', 'x + by', 'a2'],
  ])('finds %s', async ([, old, now, place, output]) => {
    const main = 'limit <- 2; cat("a")\nsource("lib.R")\ntotal <- add(limit)\ncat(total)';
    const user = await debug(
      { 'main.R': main, 'lib.R': 'add <- function(x, by = 0) x + by\nlimit <- 1\nmore <- 0' },
      { at: ['cat(total'] },
    );
    user.edit(old, now);
    expect(await user.rewind('lib.R')).toBe(place);
    await user.pressRepeatedly('continue');
    expect(user.output.stdout).toBe(output);
  });

  test('stays where it is if no changed code has run, at a pipe stage whose line has moved', async () => {
    const user = await debug('f <- function() "old"\nx <- 1:3 |>\n  rev()\ncat(f(), y)', { at: ['rev()'] });
    await user.type('y <- 7');
    user.edit('"old"', '{\n  "new"\n}');
    expect(await user.rewind()).toBe('rev()');
    await user.press('continue');
    expect(user.output.stdout).toBe('new 7');
  });

  test('in a live session, runs the later submissions again', async () => {
    const user = await goLive('f <- function(x) {\n  x - 1\n}\ndraw <- runif(1)\na <- f(10)\nb <- a * 2');
    await user.run('f <-', '}');
    for (const line of ['draw', 'a <-', 'b <-']) await user.run(line);
    const draw = await user.watch('draw');
    user.edit('x - 1', 'y <- x\n  y + 1');
    expect([await user.rewind(), await user.press('continue')]).toEqual(['y <- x', IDLE]);
    expect([await user.watch('draw'), await user.watch('b')]).toEqual([draw, '22']);
    user.edit('y + 1', 'y + 2');
    await user.reload();
    expect(await user.type('f')).toBe('function(x) {\n  y <- x\n  y + 2\n}');
  });
});

test.for([
  ['at top level', 'cat("a")\ncat("b")\ncat("c")'],
  ['in a function', 'f <- function() {\n  cat("a")\n  cat("b")\n  cat("c")\n}'],
])('lines %s that were sent apart and edited together run once each', async ([, script]) => {
  const user = await goLive(script);
  for (const line of ['"a"', '"b"', '"c"']) await user.run(line);
  user.edit('cat("a")', 'cat("A",\n  "")');
  user.edit('cat("b")', 'news <- cat("new "); cat("B")');
  await user.rewind();
  expect(await user.press('continue')).toBe(IDLE);
  expect(user.output.stdout).toBe('abc' + 'A new Bc');
});
