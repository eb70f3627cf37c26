// Going back with a checkpoint every few statements must show what it shows with none.
import { expect, test } from 'vitest';
import { debug } from '../user';

const PROGRAM = `
  set.seed(3)
  log <- file(path <- tempfile(), "w")
  tally <- new.env()
  draw <- function(i, size = i + 1) {
    on.exit(tally[[letters[i]]] <- size)
    picked <- sample(9, size)
    writeLines(toString(picked), log)
    if (i == 2) warning("second")
    sum(picked)
  }
  totals <- numeric(4)
  for (i in 1:4) {
    totals[i] <- tryCatch(draw(i), warning = function(w) -1)
    cat(totals[i], "\\n")
  }
  means <- sapply(1:3, function(k) {
    noise <- rnorm(k)
    mean(noise)
  })
  close(log)
  print(readLines(path))
  cat(totals, means, runif(1), "\\n")`;
const STATE = 'toString(c(sum(.Random.seed %% 7), ls(tally), nrow(showConnections())))';

async function picture(user) {
  if (user.stop === null) return user.output;
  const scopes = (await user.scopes()).filter(({ expensive }) => !expensive);
  const variables = await Promise.all(scopes.map((scope) => user.rows(scope)));
  for (const rows of variables) delete rows.path;
  const { here, stack, stop } = user;
  return { here, stack, variables, reason: stop.reason, text: stop.text, state: await user.watch(STATE) };
}

/** Each gesture is a command, or a function of the user. */
async function picturesOf(gestures, spacing, options) {
  const env = { RSCOPE_CHECKPOINT_SPACING: `${spacing}` };
  const user = await debug(PROGRAM, { at: ['cat(totals, means'], env, ...options });
  const pictures = [];
  for (const gesture of gestures) {
    await (typeof gesture === 'string' ? user.press(gesture) : gesture(user));
    pictures.push(await picture(user));
  }
  await user.breakAt();
  await user.allStops();
  // The console would tell of a checkpoint that could not be used.
  return [...pictures, user.output.stdout, user.output.console.replaceAll(/\S*file\w+/g, '')];
}

const times = (count, command) => new Array(count).fill(command);
const breakAt = (place) => (user) => user.breakAt(place);

const restartFrame = (user) => user.press('restartFrame', { frameId: user.frames[0].id });
const reverse = (count) => times(count, 'reverseContinue');

test.for([
  ['steps back', [...times(14, 'stepBack'), ...times(4, 'stepIn'), ...times(5, 'stepBack')]],
  [
    'Reverse to lines, with and without a hit count',
    [
      ...[breakAt({ code: 'picked <-', hitCondition: '% 2' }), ...reverse(2), 'continue'],
      ...[breakAt('sum(picked)'), ...reverse(1), restartFrame, ...reverse(2)],
    ],
  ],
  ['Reverse to a write', [(user) => user.breakOnData('totals'), ...reverse(3), 'continue']],
  [
    'a new future',
    [
      breakAt('mean(noise)'),
      ...reverse(2),
      (user) => user.type('noise <- runif(2)'),
      'continue',
      ...reverse(2),
      'stepBack',
    ],
  ],
])('%s', async ([, gestures]) => {
  const [frequent, none] = await Promise.all([3, Infinity].map((spacing) => picturesOf(gestures, spacing)));
  expect(frequent).toEqual(none);
});

// Were each a replay from the start, this would take minutes.
test('steps back do not run the program again', { timeout: 60_000 }, async () => {
  const user = await debug(
    'for (i in 1:3e5) x <- paste(i, runif(1))\nfor (k in 1:150) Sys.setenv(LAST = k)\n"end"',
    { at: ['"end"'], env: { RSCOPE_CHECKPOINT_SPACING: '10000' } },
  );
  await user.pressRepeatedly('stepBack', 140);
  expect([await user.watch('Sys.getenv("LAST")'), user.output.console]).toEqual(['"10"', '']);
});

test('a data breakpoint leaves the other variables to be changed in place', { timeout: 60_000 }, async () => {
  const user = await debug('v <- numeric(5e6)\nmark <- 0\nfor (i in 1:1e5) v[i] <- i\nmark <- 1', {
    at: ['for (i'],
  });
  await user.breakOnData('mark');
  expect(await user.press('continue')).toBe('mark <- 1');
});
