// Launching and ending, and a client that misbehaves.
import { once } from 'node:events';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { debug, END, User } from './user';

test('the launch attributes reach the program', async () => {
  const user = new User({
    'main.R':
      'cat(commandArgs(TRUE), Sys.getenv("WHO"), basename(getwd()), basename(.libPaths()[1]))\nquit(status = 3)',
    'work/library/placeholder': '',
  });
  const attributes = {
    args: ['-x', 'a b'],
    env: { WHO: 'me' },
    cwd: user.pathOf('work'),
    libPaths: ['library'],
  };
  await user.begin({ ...attributes, at: ['quit('], noDebug: true });
  expect([await user.arrive(), user.output.stdout, user.exitCode]).toEqual([
    END,
    '-x a b me work library',
    3,
  ]);
});

test('the encoding attribute names how the script was saved', async () => {
  const user = new User({ 'main.R': Buffer.from([...Buffer.from('cat("'), 0xe4, ...Buffer.from('")')]) });
  await user.begin({ encoding: 'koi8-r' });
  await user.arrive();
  expect(user.output.stdout).toBe('Д');
});

test('a launch that cannot work says why', async () => {
  const user = new User({ 'main.R': 'x <- 1\ny <- )', 'curly.R': 'x <- “a”', 'pasted.R': '> x <- 1' });
  await user.initialize();
  const launch = (name, more) => user.refusal('launch', { program: user.pathOf(name), ...more });
  expect(await launch('absent.R')).toMatch(/absent\.R: the file does not exist/);
  expect(await launch('main.R')).toMatch(/main\.R:2:6: unexpected '\)'/);
  expect(await launch('curly.R')).toMatch(/:1:6: .*quot/s);
  expect(await launch('pasted.R')).toContain('prompt');
  expect(await user.refusal('launch', {})).toContain('needs a "program"');
});

test('Restart runs the file as it now is', async () => {
  const user = await debug('x <- 1\n"here"', { at: ['"here"'] });
  user.save('main.R', 'x <- 2\n"here"');
  await user.press('restart');
  expect(await user.valueOf('x')).toBe('2');
});

test('requests that are unknown, stale, misshapen or untimely are refused', async () => {
  const user = new User('x <- 1:3\n"here"\nrepeat {}');
  expect(await user.refusal('threads')).toContain('initialize');
  await user.begin({ at: ['"here"'] });
  await user.arrive();
  const [{ variablesReference }, frameId] = [await user.variable('x'), user.frames[0].id];
  await user.press('next');
  expect(await user.refusal('variables', { variablesReference })).toContain('before the program last moved');
  expect(await user.refusal('scopes', { frameId })).toContain('no longer on the stack');
  expect(await user.refusal('toString')).toContain('does not know');
  for (const command of [
    'evaluate',
    'setBreakpoints',
    'variables',
    'completions',
    'launch',
    'source',
    'locations',
  ]) {
    expect(await user.refusal(command, {}), command).not.toMatch(/\n\s+at |undefined/);
  }
  await user.ask('continue', { threadId: 1 });
  expect(await user.refusal('stackTrace', { threadId: 1 })).toBe('notStopped');
});

test('malformed messages do not end the session', async () => {
  const user = await debug('"here"', { at: ['"here"'] });
  for (const body of ['{not json', 'null', '[]', '{"type":"request"}']) {
    user.adapter.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
  }
  expect(await user.watch('1 + 1')).toBe('2');
});

test.for([
  ['disconnect', (user) => user.ask('disconnect')],
  ['terminate and disconnect', (user) => user.ask('terminate').then(() => user.ask('disconnect'))],
  ["the editor's death", (user) => user.adapter.stdin.end()],
])('%s ends the process and flushes open files', async ([, end]) => {
  const user = new User('log <- file("log.txt", "w"); cat("kept", file = log); cat("begun"); repeat {}');
  await user.begin();
  await expect.poll(() => user.output.stdout, { timeout: 30_000 }).toBe('begun');
  await Promise.all([once(user.adapter, 'exit'), end(user)]);
  expect(fs.readFileSync(user.pathOf('log.txt'), 'utf8')).toBe('kept');
});
