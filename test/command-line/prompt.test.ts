import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { withoutNativeLineEnds } from '../../src/platform/line-ends';

/** A user at the prompt. */
function startPrompt() {
  const child = spawn(process.execPath, ['dist/cli.js']);
  onTestFinished(() => void child.kill('SIGKILL'));
  const printed = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'])
    child[stream].on('data', (text) => (printed[stream] += withoutNativeLineEnds(String(text))));
  return {
    printed,
    type: (line) => child.stdin.write(`${line}\n`),
    see: (stream, text) => vi.waitFor(() => expect(printed[stream]).toContain(text), 30_000),
    pressControlC: () => child.kill('SIGINT'),
    async leave() {
      child.stdin.end();
      const [status] = await once(child, 'close');
      return status;
    },
  };
}

test('the prompt continues an expression, and outlives errors', async () => {
  const user = startPrompt();
  for (const line of ['x <- c(1,', '2)', 'stop("no"); x <- 0', 'x y', 'x']) user.type(line);
  expect(await user.leave()).toBe(0);
  expect(user.printed).toEqual({
    stdout: '> + > > > [1] 1 2\n> \n',
    stderr: 'Error: no\nError: unexpected symbol in "x y"\n',
  });
});

test('the prompt keeps a history, which can be saved and loaded', async () => {
  const user = startPrompt();
  const lines = ['file <- tempfile(', ')', '', 'savehistory(file)', '1', 'loadhistory(file)', 'history()'];
  for (const line of [...lines, 'history(1, reverse = TRUE, pattern = "file")']) user.type(line);
  await user.leave();
  expect(user.printed.stdout).toBe(
    '> + > > > [1] 1\n> > file <- tempfile(\n)\nsavehistory(file)\nhistory()\n' +
      '> history(1, reverse = TRUE, pattern = "file")\nsavehistory(file)\n> \n',
  );
});

test('the prompt is no debugger', async () => {
  const user = startPrompt();
  user.type('browser(); View(iris)');
  await user.leave();
  expect(user.printed.stdout).toContain('Called from: top level');
  expect(user.printed.stderr).toContain("'View' outside the editor is not supported");
});

// Windows has no way to send the signal to another process.
describe.skipIf(process.platform === 'win32')('Ctrl+C', () => {
  async function interrupted(code) {
    const user = startPrompt();
    user.type('kept <- 42; begin <- function() cat("begun", file = stderr())');
    user.type(code);
    await user.see('stderr', 'begun');
    user.pressControlC();
    return user;
  }

  test.each([
    'repeat {}',
    'while (TRUE) kept + 1',
    'repeat try(stop("caught"), silent = TRUE)',
    'lapply(1:1e4, function(i) lapply(1:1e6, identity)[[1]])',
    'Sys.sleep(1000)',
    'readline()',
  ])('leaves %s, cleans up, and keeps the session', async (work) => {
    const user = await interrupted(
      `f <- function() { on.exit(message("exit")); begin(); ${work} }; ` +
        'tryCatch(f(), finally = message("finally")); kept <- 0',
    );
    await user.see('stderr', 'begun\nexit\nfinally\n');
    user.type('kept');
    expect(await user.leave()).toBe(0);
    expect(user.printed.stdout).toContain('[1] 42');
  });

  test('is a condition that can be caught', async () => {
    const user = await interrupted('tryCatch({ begin(); repeat {} }, interrupt = class)');
    await user.see('stdout', '[1] "interrupt" "condition"');
  });

  test('can be resumed from', async () => {
    const user = await interrupted(
      'withCallingHandlers({ begin(); while (kept > 0) {}; "went on" }, ' +
        'interrupt = function(i) { kept <<- 0; invokeRestart("resume") })',
    );
    await user.see('stdout', '[1] "went on"');
  });

  test('waits while interrupts are suspended', async () => {
    const user = await interrupted(
      '{ suspendInterrupts({ begin(); Sys.sleep(1); message("whole") }); repeat {} }',
    );
    await user.see('stderr', 'begunwhole\n\n');
  });

  test('drops an expression that is half typed', async () => {
    const user = startPrompt();
    user.type('c(1,');
    await user.see('stdout', '> + ');
    user.pressControlC();
    await user.see('stdout', '> + > ');
    user.type('2');
    await user.see('stdout', '[1] 2');
  });
});
