// Asking from the views, in the past, in the live session, and when it cannot be answered.
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { debug, END, goLive, IDLE, User } from '../user';
import { afterRunning, expectTrails, LAST_LINE, linesOf, stepsOf } from './asking';

const TABLE = `
    d <- data.frame(id = c(2, 1), size = 0) # made
    d$size[2] <- NA # second`;

/** Each pass hands the NA on, so following it is far more work than running it. */
const LONG_CHAIN = 'x <- c(NA, numeric(2e5))\nfor (i in 1:2e5) x[i + 1] <- x[i] + 1';

const linesAt = async (user, address) => linesOf((await user.ask('rscope/origin', address)).steps);

test('from a row of the Variables view, at any depth', async () => {
  const user = await afterRunning(TABLE);
  const size = (await user.expand(await user.variable('d'))).find(({ name }) => name === 'size');
  const origin = await user.ask('rscope/origin', {
    variablesReference: size.variablesReference,
    name: '[2]',
  });
  expect([origin.subject, linesOf(origin.steps)]).toEqual(['d$size[[2]]', 'second']);
});

test('from the value that a function is returning', async () => {
  const user = await debug('f <- function() {\n  y <- 2 * 3 # made\n  y # result\n}\nf()', {
    at: ['y # result'],
  });
  await user.press('stepOut');
  const { scope } = await user.variable('(return value)');
  expect(await linesAt(user, { ...scope, name: '(return value)' })).toBe('result made');
});

test('a cell of a sorted table is asked about as it was when the table was opened', async () => {
  const user = await debug(`${TABLE}\n    d$size <- 5 # later\n    ${LAST_LINE}`, {
    at: ['d$size <- 5', LAST_LINE],
  });
  const { tableId } = await user.ask('rscope/openTable', { ...(await user.variable('d')).scope, name: 'd' });
  await user.press('continue');
  const sort = { column: 0, descending: false };
  const origin = await user.ask('rscope/origin', { tableId, row: 0, column: 1, sort });
  expect([origin.subject, linesOf(origin.steps)]).toEqual(['d$size[2]', 'second']);
  expect(await user.refusal('rscope/origin', { tableId, row: 2, column: 1 })).toMatch(/no such cell/);
});

test('a cell of a table that the program has shown', async () => {
  const user = new User(`${TABLE}\n    View(d[2:1, ]) # shown\n    ${LAST_LINE}`);
  const [[{ body }]] = await Promise.all([once(user, 'rscope/view'), user.begin({ at: [LAST_LINE] })]);
  await user.arrive();
  expect(await linesAt(user, { tableId: body.table.tableId, row: 0, column: 1 })).toBe('second');
});

test('in the past the answer is that of then, and the future is kept', async () => {
  const user = await afterRunning('x <- 1 + 1 # first\ncat("between\\n")\nx <- 2 + 2 # second');
  await user.press('stepBack');
  await expectTrails(user, { x: 'first' });
  expect(await user.press('continue')).toBe(LAST_LINE);
  await expectTrails(user, { x: 'second' });
  expect(await user.press('continue')).toBe(END);
  expect(user.output.stdout).toBe(`between\n[1] ${LAST_LINE}\n`);
});

test('a change from the console is a step, and one in the past drops the moments after it', async () => {
  const user = await afterRunning('x <- 1 + 1 # x\ny <- x # y\nz <- y # z');
  await user.type('typed <- z');
  const steps = await stepsOf(user, 'typed');
  expect([steps[0].code, linesOf(steps)]).toEqual(['typed <- z', 'z y x']);
  await user.press('rscope/goTo', { moment: steps.at(-1).moment });
  await user.type('other <- 1');
  expect(await user.refusal('rscope/goTo', { moment: steps[1].moment })).toMatch(/new future/);
  expect(await user.refusal('rscope/goTo', { moment: -1 })).toMatch(/not one of this run/);
});

test('in the live session, across submissions and an error', async () => {
  const user = await goLive('x <- c(1, NA) # x\nstop("between")\ny <- x * 2 # y', { filters: {} });
  for (const line of ['x <- c', 'stop(', 'y <- x']) expect(await user.run(line)).toBe(IDLE);
  const steps = await stepsOf(user, 'y[2]');
  expect(linesOf(steps)).toBe('y x');
  expect(await user.press('rscope/goTo', { moment: steps.at(-1).moment })).toBe('x <- c(1, NA)');
});

test('after a fix of the past, the trail goes through the new text', async () => {
  const user = await afterRunning('a <- 1 + 1 # a\nb <- 2 + 2 # b\nx <- a # x');
  user.edit('x <- a', 'x <- b');
  await user.rewind();
  await user.press('continue');
  await expectTrails(user, { x: 'x b' });
});

test('in a document, and in a file that is sourced', async () => {
  const files = {
    'report.Rmd': `Text\n\n\`\`\`{r}\nsource("rates.R")\nrate <- rates[2] # chunk\n\`\`\`\n\n\`\`\`{r}\n${LAST_LINE}\n\`\`\`\n`,
    'rates.R': 'rates <- c(1, 2) / 10 # file\n',
  };
  const user = new User(files);
  await user.begin({ program: user.pathOf('report.Rmd'), at: [LAST_LINE] });
  await user.arrive();
  await expectTrails(user, { rate: 'chunk file' });
});

test('asking fires no breakpoint, logs nothing and writes no file again', async () => {
  const script = 'x <- 1 + 1\ncat("line\\n", file = tempfile() -> path, append = TRUE)';
  const user = await afterRunning(script);
  await user.breakAt({ code: 'x <- 1', logMessage: 'logged' }, 'cat(');
  await stepsOf(user, 'x');
  expect([await user.watch('length(readLines(path))'), user.output.console]).toEqual(['1', '']);
});

test('a search shows its progress, and a cancelled one leaves the stop as it was', async () => {
  const user = await afterRunning(LONG_CHAIN);
  user.on('progressStart', ({ body }) => user.ask('cancel', { progressId: body.progressId }));
  const [refusal] = await Promise.all([
    user.refusal('rscope/origin', { expression: 'x[2e5]' }),
    once(user, 'progressEnd'),
  ]);
  expect([refusal, await user.watch('i')]).toEqual(['cancelled', '200000']);
  expect(await user.press('continue')).toBe(END);
});

test('a search that would fill the heap is given up, and the program goes on', async () => {
  const user = new User(`${LONG_CHAIN}\n${LAST_LINE}`, { NODE_OPTIONS: '--max-old-space-size=128' });
  await user.begin({ at: [LAST_LINE] });
  await user.arrive();
  expect((await stepsOf(user, 'x[2e5]')).at(-1)).toMatchObject({
    isLost: true,
    description: expect.stringMatching(/not enough memory/),
  });
  expect([await user.press('continue'), user.exitCode]).toEqual([END, 0]);
});

test('when the recording is used up, the one row says so', async () => {
  const user = await afterRunning(`
    path <- tempfile()
    writeBin(raw(3e7), path)
    for (i in 1:10) x <- length(readBin(path, "raw", 3e7))`);
  const steps = await stepsOf(user, 'x');
  expect(steps).toMatchObject([
    { isLost: true, description: expect.stringMatching(/256 MB that rscope records/) },
  ]);
  expect(await user.refusal('rscope/pipe', {})).toMatch(/256 MB/);
});
