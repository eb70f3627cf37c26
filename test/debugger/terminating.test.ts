// Stop lets a program clean up, and a program that will not end can still be ended.
import { once } from 'node:events';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { debug, END, goLive, User } from './user';

const guarded = (work) => `
  work <- function() {
    stage <- "early"
    on.exit(cat("exit", stage, ""))
    stage <- "late"
    tryCatch({
      cat("begun ")
      ${work}
    }, condition = function(e) cat("caught "), finally = cat("finally "))
  }
  .Last <- function() cat("last ")
  work()
  cat("after ")`;

const CLEANED_UP = 'begun finally exit late ';

async function begin(program, options) {
  const user = new User(program);
  await user.begin(options);
  await user.printed('begun');
  return user;
}

async function terminate(user) {
  expect(await user.press('terminate')).toBe(END);
  return user.output.stdout + user.output.stderr;
}

test.for(['repeat {}', 'repeat stage <- "late"', 'Sys.sleep(1000)', 'readline()'])(
  'exit code runs, and nothing else, when %s is terminated',
  async (work) => {
    const user = await begin(guarded(work));
    expect([await terminate(user), user.exitCode]).toEqual([CLEANED_UP, 0]);
  },
);

test('exit code runs without debugging too', async () => {
  expect(await terminate(await begin(guarded('repeat {}'), { noDebug: true }))).toBe(CLEANED_UP);
});

test('exit code runs from a stop, and does not stop at its breakpoints', async () => {
  const user = await debug(guarded('"here"'), { at: ['"here"'] });
  await user.breakAt({ code: 'cat("finally', inLine: true }, { code: 'cat("exit', inLine: true });
  expect(await terminate(user)).toBe(CLEANED_UP);
});

test('exit code runs from the stop at an error', async () => {
  const user = await debug('f <- function() { on.exit(cat("exit")); stop("failed") }\nf()');
  expect([user.stop.reason, await terminate(user)]).toEqual(['exception', 'exit']);
});

test('in the past, it is the exit code of the present that runs', async () => {
  const user = await debug(guarded('"here"'), { at: ['"here"'] });
  expect((await user.pressRepeatedly('stepBack', 3)).at(-1)).toBe('stage <- "late"');
  expect(await terminate(user)).toBe(CLEANED_UP);
});

test('exit code runs in a live session, which then ends', async () => {
  const user = await goLive(guarded('repeat {}'));
  const answer = user.sendLines('work <- ', 'cat("after');
  await user.printed('begun');
  expect(await terminate(user)).toBe(CLEANED_UP);
  await answer;
});

test('a live session ends from its prompt', async () => {
  expect(await terminate(await goLive(''))).toBe('');
});

test.for([
  ['running', 'repeat {}', []],
  ['stopped', '"inner"', ['"inner"']],
])('a command that is %s is left first, and then the program', async ([, work, at]) => {
  const command = `g <- function() {\non.exit(cat("command "))\ncat("typed ")\n${work}\n}`;
  const user = await debug(`${command}\n${guarded('"here"')}`, { at: ['"here"', ...at] });
  void user.type('g()');
  await (at.length > 0 ? user.arrive() : user.printed('typed'));
  expect(await terminate(user)).toBe('begun typed command finally exit late ');
});

test('exit code that returns or fails does not save the program', async () => {
  const user = await begin(`
    returns <- function() { on.exit(return(1)); cat("begun "); repeat {} }
    fails <- function() { on.exit(stop("no luck")); on.exit(cat("next "), add = TRUE); returns(); cat("saved ") }
    fails()
    cat("after ")`);
  expect(await terminate(user)).toBe('begun next Error in fails() : no luck\n');
});

const WILL_NOT_END = `
  log <- file("log", "w")
  f <- function() { on.exit({ cat("kept", file = log); cat("cleaning"); repeat {} }); cat("begun "); repeat {} }
  f()`;

test.for(['disconnect', 'terminate'])('a further %s ends exit code that will not end', async (command) => {
  const user = await begin(WILL_NOT_END);
  await user.ask('terminate');
  await user.printed('cleaning');
  await user.printed('Stop it again', 'console');
  expect(await user.refusal('pause', { threadId: 1 })).toBe('The program is ending.');
  expect(await user.press(command)).toBe(END);
  expect(fs.readFileSync(user.pathOf('log'), 'utf8')).toBe('kept');
});

test('disconnect alone runs no exit code', async () => {
  const user = await begin(WILL_NOT_END);
  await Promise.all([once(user.adapter, 'close'), user.ask('disconnect')]);
  expect(user.output.stdout).toBe('begun ');
});

test('a finalizer that will not end is left', async () => {
  const user = await begin(
    'invisible(reg.finalizer(globalenv(), function(e) { cat("begun"); repeat {} }, TRUE))',
  );
  expect(await terminate(user)).toBe('begun');
});
