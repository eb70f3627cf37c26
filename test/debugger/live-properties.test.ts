// However a program is sent, stepped through and fixed, it ends as a plain run of its last text does.
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { debug, END, goLive, IDLE } from './user';

const RUNS = { seed: 20270102, numRuns: Number(process.env.RSCOPE_PROPERTY_RUNS ?? 3), endOnFailure: true };

const STATEMENTS = [
  'set.seed(3)',
  'trail <- character()',
  'note <- function(x) {\n  trail <<- c(trail, format(x))\n  x * 1.01\n}',
  'make <- function(n, by = 1.02) {\n  force(n)\n  function(x) note(x * n + by)\n}',
  'fs <- lapply(c(2, 1.03), make)',
  'total <- 1.04',
  'for (i in 1:60) if (i %% 29 == 0) total <- total + fs[[i %/% 29]](runif(1)) else total <- total + 1.05',
  'late <- tryCatch(stop("no"), error = function(e) note(1.06))',
  'delayedAssign("lazy", note(rnorm(1) + 1.07))',
  'means <- with(cars, {\n  top <- max(speed) + 1.08\n  sapply(1:2, function(k) note(top / k + 1.09))\n})',
  'piped <- c(late, lazy) |> rev() |> note()',
  'cat("Result:", total, means, piped, trail, "\\n")',
];
const PROGRAM = STATEMENTS.join('\n');
const CONSTANTS = PROGRAM.match(/1\.0\d/g);

const resultIn = (output) => output.match(/Result:.*/g)?.at(-1);
const plainResult = (user) =>
  resultIn(execFileSync(process.execPath, ['dist/cli.js', user.pathOf('main.R')], { encoding: 'utf8' }));

const MOVES = ['stepIn', 'stepIn', 'stepIn', 'next', 'stepBack'];
const LOOKS = ['ls()', 'nchar("abc")', 'nothing_by_this_name'];
const gestures = fc.array(fc.constantFrom(...MOVES, ...LOOKS), { maxLength: 14, size: 'max' });

async function make(user, chosen) {
  for (const gesture of chosen) {
    if (user.here === END || user.here === IDLE) return;
    if (MOVES.includes(gesture)) await user.press(gesture);
    else await user.type(gesture);
  }
}

/** Continues until no more of the past is left to replay. */
async function catchUp(user) {
  do await user.press('continue');
  while (user.here !== IDLE);
}

function edit(user, constant) {
  user.edit(constant, `(${constant} +\n  7)`);
}

test('a program that is sent a statement at a time', { timeout: 600_000 }, async () => {
  const visit = fc.record({ gestures, fixed: fc.option(fc.constantFrom(...CONSTANTS), { freq: 2 }) });
  const count = { minLength: STATEMENTS.length, maxLength: STATEMENTS.length };
  const property = fc.asyncProperty(fc.array(visit, count), async (visits) => {
    const user = await goLive(PROGRAM);
    let texts = STATEMENTS;
    for (const [index, { gestures, fixed }] of visits.entries()) {
      const line = ['', ...texts.slice(0, index)].join('\n').split('\n').length;
      const place = { path: user.pathOf('main.R'), line, column: 1 };
      await user.press('rscope/run', { ...place, text: texts[index], stopOnEntry: true });
      await make(user, gestures);
      await catchUp(user);
      if (fixed === null) continue;
      edit(user, fixed);
      texts = texts.map((text) => text.replace(fixed, `(${fixed} +\n  7)`));
      await user.rewind();
      await catchUp(user);
    }
    expect(resultIn(user.output.stdout), user.output.stderr).toBe(plainResult(user));
  });
  await fc.assert(property, RUNS);
});

test('a program whose past is fixed again and again', { timeout: 600_000 }, async () => {
  const fix = fc.record({ overs: fc.nat(9), gestures, fixed: fc.constantFrom(...CONSTANTS) });
  const property = fc.asyncProperty(fc.array(fix, { minLength: 5, maxLength: 5 }), async (fixes) => {
    const user = await debug(`${PROGRAM}\n${'"padding"\n'.repeat(120)}`, { stopOnEntry: true });
    for (const { overs, gestures, fixed } of fixes) {
      await user.pressRepeatedly('next', overs);
      await make(user, gestures);
      edit(user, fixed);
      await user.rewind();
    }
    await user.allStops();
    expect(resultIn(user.output.stdout), user.output.stderr).toBe(plainResult(user));
  });
  await fc.assert(property, RUNS);
});
