import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { withNativeLineEnds } from '../../src/platform/line-ends';
import { debug, END, goLive, IDLE } from './user';

const WORK = `
  half <- function(x) {
    h <- x / 2
    h + 0
  }
  n <- 42
  half(n)
  m <- n + 1`;

const sees = (user, text) => expect.poll(() => user.output.stdout, { timeout: 30_000 }).toContain(text);

test('lines that are sent share a workspace, print as at the prompt, and stop at breakpoints', async () => {
  const user = await goLive(WORK, { at: ['h <- x'] });
  expect(user.stack).toEqual(['top level']);
  expect(await user.run('half <-', 'n <- 42')).toBe(IDLE);
  expect(await user.valueOf('n')).toBe('42');
  expect(await user.run('half(n)')).toBe('h <- x / 2');
  expect(await user.pressRepeatedly('next', 2)).toEqual(['h + 0', IDLE]);
  expect(user.output.stdout).toBe('[1] 21\n');
  expect(await user.type('c(.Last.value, interactive())')).toBe('[1] 21  1');
  expect(await user.type('half')).toBe('function(x) {\n  h <- x / 2\n  h + 0\n}');
  expect(await user.press('continue')).toBe(IDLE);
  expect(await user.run('m <-', 'm <-', { stopOnEntry: true })).toBe('m <- n + 1');
  await user.type('q(status = 3)');
  expect([await user.arrive(), user.exitCode]).toEqual([END, 3]);
});

test('a breakpoint holds in a function that was sent before its lines moved, saved or not', async () => {
  const user = await goLive(WORK);
  await user.run('half <-', 'n <- 42');
  user.edit('half <-', '# one\nzero <- 0\nhalf <-');
  await user.breakAt('zero', 'h + 0');
  expect(await user.run('half(n)')).toBe('h + 0');
  expect(user.frames[0].source.sourceReference).toBeUndefined();
  await user.press('continue');

  const path = user.pathOf('main.R');
  await user.ask('rscope/unsaved', { path, text: `\n\n\n${fs.readFileSync(path, 'utf8')}` });
  await user.ask('setBreakpoints', { source: { path }, breakpoints: [{ line: 7 }] });
  await user.type('half(2)');
  await user.arrive();
  expect([user.frames[0].line, await user.watch('exists("h")')]).toEqual([7, 'FALSE']);
});

test('an error stops, and then leaves the workspace whole with a traceback', async () => {
  const user = await debug('slow <- 7\nf <- function() stop("late")\nf()\nslow <- 0', { interactive: true });
  expect(user.here).toBe('stop("late")');
  expect(await user.press('continue')).toBe(IDLE);
  expect(user.output).toMatchObject({ stdout: '', stderr: 'Error in f() : late\n' });
  await user.type('traceback()');
  expect(user.output.stdout).toMatch(/^2: stop\("late"\).*\n1: f\(\)\n$/);
  expect(await user.type('nothing')).toBe("Error: object 'nothing' not found");
  expect(await user.type('slow')).toBe('[1] 7');
});

test('text that does not parse is refused at its place, and an incomplete line waits', async () => {
  const user = await goLive('a <- 1\nb <- 2; c d');
  const sent = await user.sendLines('a <- 1', 'b <- 2').catch((error) => error.message);
  expect(sent).toContain('main.R:2:11: unexpected symbol');
  expect(await user.type('ls()')).toBe('character(0)');
  expect([await user.type('sum(1,'), await user.type('2)')]).toEqual(['+', '[1] 3']);
  expect(await user.refusal('rscope/run', { path: 'x.R', line: 0, text: '1' })).toContain('whole number');
});

test('submissions wait their turn, also behind one that is stopped', async () => {
  const user = await goLive('Sys.sleep(0.2); cat("a")\ncat("b")\ncat("c")', { at: ['cat("b'] });
  const answers = Promise.all([
    user.sendLines('Sys'),
    user.sendLines('"b"'),
    user.sendLines('"c"'),
    user.type('1 + 1'),
  ]);
  expect([await user.arrive(), await user.arrive(), user.output.stdout]).toEqual([IDLE, 'cat("b")', 'a']);
  await user.press('continue');
  expect([(await answers).at(-1), user.output.stdout]).toEqual(['[1] 2', 'abc']);
});

describe('a long run', () => {
  test.for(['repeat i <- i + 1', 'Sys.sleep(1000)', 'readline()'])(
    '%s is interrupted by Pause, in a replay too',
    async (work) => {
      const user = await goLive(
        `i <- 0; tryCatch({ cat("begun"); ${work}; cat("never") }, finally = cat("!"))\nj <- i\nk <- j`,
      );
      void user.sendLines('i <- 0');
      await sees(user, 'begun');
      expect(await user.press('pause')).toBe(IDLE);
      await user.run('j <- i', 'k <- j');
      const count = await user.watch('i');
      expect([await user.press('stepBack'), await user.watch('j')]).toEqual(['k <- j', count]);
      await user.press('continue');
      await user.type('cat("?")');
      expect(user.output.stdout).toBe('begun!?');
    },
  );

  test('can be given up at a stop, one level at a time', async () => {
    const user = await goLive('f <- function() {\n  on.exit(cat("left "))\n  cat("never")\n}\nf()', {
      at: ['cat("never'],
    });
    await user.run('f <-', '}');
    await user.run('f()');
    await user.type('f()');
    await user.arrive();
    expect(await user.pressRepeatedly('rscope/interrupt', 2)).toEqual(['cat("never")', IDLE]);
    expect([user.output.stdout, await user.refusal('rscope/interrupt')]).toEqual([
      'left left ',
      'No submitted code is running.',
    ]);
  });

  test('can be paused where it is', async () => {
    const user = await goLive('go <- TRUE; cat("begun"); while (go) go');
    void user.sendLines('go <-');
    await sees(user, 'begun');
    expect(await user.press('rscope/pause')).toBe('go');
    await user.type('go <- FALSE');
    expect(await user.press('continue')).toBe(IDLE);
  });
});

test('going back reaches across submissions, and a change there drops the later ones', async () => {
  const user = await goLive('x <- runif(1)\ny <- x * 2\ncat("z")');
  for (const line of ['x <-', 'y <-', 'cat']) await user.run(line);
  const x = await user.watch('x');
  expect(await user.pressRepeatedly('stepBack', 2)).toEqual(['cat("z")', 'y <- x * 2']);
  expect([await user.watch('x'), await user.watch('exists("y")')]).toEqual([x, 'FALSE']);
  expect([await user.press('continue'), user.output.stdout]).toEqual([IDLE, 'z']);
  expect(await user.pressRepeatedly('stepBack', 4)).toEqual([
    'cat("z")',
    'y <- x * 2',
    'x <- runif(1)',
    IDLE,
  ]);
  expect(await user.type('ls()')).toBe('character(0)');
  expect(user.output.console).toContain('later submissions');
});

test('history() has what was sent and what was typed', async () => {
  const user = await goLive(WORK);
  await user.run('n <- 42');
  await user.type('savehistory("kept")');
  expect(fs.readFileSync(user.pathOf('kept'), 'utf8')).toBe(
    withNativeLineEnds('n <- 42\nsavehistory("kept")\n'),
  );
});

describe('code that is submitted at a stop', () => {
  const SCRIPT = `
    inner <- function(x) {
      y <- x + 1
      if (y > 99) stop("too much")
      y * 2
    }
    outer <- function(v) {
      cat(v, "")
      cat(v, environmentName(topenv()), format(new.env()))
    }
    outer(1)`;

  test('stops above it, nests, and gives way to it again', async () => {
    const user = await debug(SCRIPT, { at: ['y <- x', 'cat(v, "")'] });
    expect(await user.type('v <- inner(10)')).toBe('');
    expect([await user.arrive(), user.stack]).toEqual([
      'y <- x + 1',
      ['inner(10)', 'console', 'outer(1)', 'top level'],
    ]);
    await user.type('inner(x * 2)');
    expect([await user.arrive(), await user.watch('x')]).toEqual(['y <- x + 1', '20']);
    expect([await user.press('continue'), await user.watch('x')]).toEqual(['y <- x + 1', '10']);
    expect(user.output.stdout).toBe('[1] 42\n');
    expect(await user.pressRepeatedly('next', 3)).toEqual([
      'if (y > 99) stop("too much")',
      'y * 2',
      'cat(v, "")',
    ]);
    await user.press('continue');
    expect(user.output.stdout).toMatch(/^\[1\] 42\n22 22 /);
  });

  test('can be stepped back in, and is repeated by later replays', async () => {
    const user = await debug(SCRIPT, { at: ['y * 2', 'cat(v, "")'] });
    await user.type('v <- inner(10)');
    await user.arrive();
    expect(await user.pressRepeatedly('stepBack', 2)).toEqual(['if (y > 99) stop("too much")', 'y <- x + 1']);
    expect(await user.pressRepeatedly('continue', 2)).toEqual(['y * 2', 'cat(v, "")']);
    await user.press('next');
    expect([await user.press('stepBack'), await user.watch('v')]).toEqual(['cat(v, "")', '22']);
    await user.press('next');
    expect(await user.pressRepeatedly('reverseContinue', 2)).toEqual(['y * 2', 'cat(v, "")']);
  });

  test('stops at an error in a function, at debugonce() and at browser()', async () => {
    const user = await debug(SCRIPT, { at: ['cat(v, "")'] });
    await user.type('inner(100)');
    expect([await user.arrive(), user.stop.reason]).toEqual(['stop("too much")', 'exception']);
    expect([await user.press('continue'), user.output.stderr]).toEqual([
      'cat(v, "")',
      'Error in inner(100) : too much\n',
    ]);
    await user.type('debugonce(inner); inner(1)');
    expect([await user.arrive(), await user.press('continue')]).toEqual(['y <- x + 1', 'cat(v, "")']);
    await user.type('(function(z) { browser(); z })(5)');
    expect([await user.arrive(), await user.watch('z')]).toEqual(['(<console>)', '5']);
  });

  test('leaves no trace if it only looks, and has a last value all the same', async () => {
    const plain = await debug(SCRIPT);
    const user = await debug(SCRIPT, { at: ['cat(v, "")', { code: 'y * 2', hitCondition: '2' }] });
    expect([await user.type('inner(1)'), await user.type('inner(.Last.value)')]).toEqual(['[1] 4', '[1] 10']);
    await user.press('continue');
    expect(user.output.stdout).toBe(plain.output.stdout);
  });

  test('may be sent from a file', async () => {
    const user = await debug(SCRIPT, { at: ['y * 2'], stopOnEntry: true });
    expect(await user.run('inner <-', '}')).toBe('inner <- function(x) {');
    await user.type('inner(1)');
    expect(await user.arrive()).toBe('y * 2');
  });
});

test('a stop never follows a stop unless the editor knows that the program ran', async () => {
  const user = await debug('f <- function() {\n  inner <- 1\n}\nfirst <- 1\nmark <- 0', {
    at: ['inner', 'mark'],
  });
  const heard = [];
  for (const name of ['stopped', 'continued']) user.on(name, () => heard.push(name));
  await user.type('f()');
  await user.arrive();
  await user.press('rscope/interrupt');
  user.edit('first <- 1', 'first <- 2');
  await user.rewind();
  expect(heard.join(' ')).toBe('continued stopped continued stopped continued stopped');
});

test('the diagram at the prompt leaves out where R keeps the source of functions', async () => {
  const user = await goLive('make <- function(n) { function() n }\ng <- make(1)');
  await user.run('make <-', 'g <-');
  const { environments } = await user.ask('rscope/environments');
  const drawn = environments.filter(({ kind }) => kind !== 'package').map(({ name }) => name);
  expect(drawn.filter((name) => name !== 'Autoloads')).toEqual(['Global', 'make()']);
});

test('at the prompt, an editor hears of a pipe only if one has just been sent', async () => {
  const user = await goLive('few <- mtcars |> head(3)\nn <- nrow(few)\nf <- function(d) d |> head()');
  const isTold = async () => {
    const { stages, putOff } = await user.ask('rscope/pipe', { automatic: true });
    return stages.length > 0 || putOff !== undefined;
  };
  await user.run('few <-', 'n <-');
  expect(await isTold()).toBe(true);
  await user.run('f <-');
  expect(await isTold()).toBe(false);
});
