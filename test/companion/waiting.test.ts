// The debugger while a package is at work. A package here works until a file exists, so no story depends on time.
import { once } from 'node:events';
import fs from 'node:fs';
import { expect, vi } from 'vitest';
import { END, User } from '../debugger/user';
import { testWith, WITH_R } from './with-r';

const WORK = `work <- quote({ cat("busy\\n"); while (!file.exists("done")) Sys.sleep(0.02); 7 })`;
const PATIENTLY = { timeout: 60_000 };

async function begin(files, options = {}) {
  const user = new User(files, { R_LIBS: WITH_R.R_LIBS });
  user.progress = [];
  for (const name of ['progressStart', 'progressEnd'])
    user.on(name, ({ body }) => user.progress.push(body.title ?? 'end'));
  await user.begin({ r: WITH_R.RSCOPE_R, ...options });
  return user;
}

const heard = (user, category, text) => vi.waitUntil(() => user.output[category].includes(text), PATIENTLY);

testWith('r')('a pause says that it waits for the package, and takes hold when that returns', async () => {
  const user = await begin(`${WORK}\nprint(probe::run_text(deparse(work)) + 1)`);
  await heard(user, 'stdout', 'busy');
  await user.ask('pause', { threadId: 1 });
  await heard(user, 'console', 'Waiting for GNU R');
  user.save('done', '');
  expect(await user.arrive()).toMatch(/run_text/);
  expect([user.stop.reason, await user.valueOf('(return value)')]).toEqual(['pause', '7']);
  expect(await user.type('probe::twice(1)')).toBe('[1] 1 1');
  expect(await user.press('stepBack')).not.toBe(END);
  expect(await user.press('continue')).toBe(END);
  expect(user.output.stdout).toBe('busy\n[1] 8\n');
});

testWith('r')(
  'a breakpoint that is set while a package works holds in the function that it calls',
  async () => {
    const user = await begin(
      `${WORK}\nf <- function(x) {\n  x + 1\n}\nprobe::apply_to(function(x) { force(x); f(x) }, probe::run_text(deparse(work)))`,
    );
    await heard(user, 'stdout', 'busy');
    await user.breakAt('x + 1');
    user.save('done', '');
    expect(await user.arrive()).toBe('x + 1');
  },
);

testWith('r')("Stop ends a package's work, and the program's files are written", async () => {
  const user = await begin(
    `${WORK}\nlog <- file("log", "w"); cat("kept", file = log)\nprobe::run_text(deparse(work))`,
  );
  await heard(user, 'stdout', 'busy');
  await user.ask('terminate');
  expect(await user.arrive()).toBe(END);
  expect([user.output.stderr, fs.readFileSync(user.pathOf('log'), 'utf8')]).toEqual(['', 'kept']);
});

const cleaningUp = (code) => `
  ${WORK}
  f <- function() {
    on.exit(cat("ours", probe::twice(1)))
    tryCatch(probe::with_exit("theirs", ${code}), condition = function(e) cat("caught"))
    cat("after")
  }
  f()`;

testWith('r')
  .skipIf(process.platform === 'win32')
  .for([
    ['at work', 'probe::run_text(deparse(work))', 'busy\ntheirs\nours 1 1'],
    ['calling back', 'eval(work)', 'busy\ntheirs\nours 1 1'],
    [
      'failing in its own exit code',
      `probe::run_text(c("(function() { on.exit(stop('no luck'))", deparse(work), "})()"))`,
      'busy\ntheirs\nours 1 1',
    ],
    [
      'deaf to interrupts',
      `probe::run_text("suspendInterrupts({ writeLines('busy'); repeat NULL })")`,
      'busy\nours 1 1',
    ],
  ])("Stop runs the program's exit code when a package is %s", async ([, code, printed]) => {
  const user = await begin(cleaningUp(code));
  await heard(user, 'stdout', 'busy');
  expect(await user.press('terminate')).toBe(END);
  expect([user.output.stdout, user.output.stderr]).toEqual([printed, '']);
});

testWith('r')('a command that is stuck in a package is cancelled', async () => {
  const user = await begin(`${WORK}\nprobe::remember(5)\nprint(probe::recall())`, { at: ['print('] });
  await user.arrive();
  const cancel = async (code) => {
    user.progress = [];
    const answer = user.type(code);
    const [{ body }] = await once(user, 'progressStart');
    await user.ask('cancel', { progressId: body.progressId });
    return [await answer, ...user.progress];
  };
  const cancelled = ['cancelled', 'Running the command in GNU R', 'end'];
  expect(await cancel('probe::run_text(deparse(work))')).toEqual(cancelled);
  if (process.platform === 'win32') return;
  expect(await user.type('probe::recall()')).toBe('[1] 5');
  expect(await cancel('probe::run_text("suspendInterrupts(repeat NULL)")')).toEqual(cancelled);
  expect(user.output.console).toMatch(/did not give up the command/);
  expect(await user.type('probe::twice(1)')).toBe('[1] 1 1');
});

testWith('r')('a long load shows as progress', async () => {
  const user = await begin(`
    ${WORK}
    probe::run_text(deparse(bquote(setHook(packageEvent("splines", "onLoad"), function(...) .(work)))))
    library(splines)
  `);
  await vi.waitUntil(() => user.progress.includes('Loading splines in GNU R'), PATIENTLY);
  user.save('done', '');
  expect(await user.arrive()).toBe(END);
  expect(user.progress.slice(-2)).toEqual(['Loading splines in GNU R', 'end']);
});
