// Whatever the user does, the program prints the same, and its past is what was first seen.
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withNativeLineEnds } from '../../src/platform/line-ends';
import { debug, END } from './user';

const RUNS = { seed: 20261221, numRuns: Number(process.env.RSCOPE_PROPERTY_RUNS ?? 4), endOnFailure: true };

const PROGRAM = `
  set.seed(7)
  ticks <- 0
  makeActiveBinding("tick", function() ticks <<- ticks + 1, environment())
  delayedAssign("late", { cat("late\\n"); runif(1) })
  make <- function(x, y = x * 2, ...) {
    v <- numeric(3)
    function(i) {
      v[i] <<- y + sum(...)
      v
    }
  }
  print.box <- function(x, ...) cat("box", unclass(x), "\\n")
  fs <- list()
  for (i in 1:2) fs[[i]] <- make(i + tick, , rnorm(1))
  total <- 0
  warm <- function(n) for (k in seq_len(n)) total <<- total + k
  warm(200)
  for (i in 1:2) {
    x <- fs[[i]](i) |> rev() |> cumsum()
    print(structure(x, class = "box"))
  }
  with(cars, {
    x <- tryCatch(stop("no"), error = function(e) speed[1] + late)
    print(sapply(1:2, function(i) x * i))
  })
  e <- new.env()
  e$x <- sample(5)
  e$x[2] <- ticks
  rm(x)
  cat(e$x, total, tick, format(e), "\\n")`;

const NAMES = [
  'x',
  'y',
  'v',
  'i',
  'tick',
  'late',
  'fs[[1]](3)',
  'sum(...)',
  'runif(1)',
  'e$x',
  'new.env()',
  'lm(dist ~ speed, cars)',
];
const ASKED = ['x', 'y', 'v[i]', 'i', 'tick', 'late', 'fs[[1]]', 'total', 'e$x[2]'];
/** Each changes something that is no variable, and is paired with code that shows it. */
const CHANGES = {
  'Sys.setenv(LATER = "set")': 'Sys.getenv("LATER")',
  'Sys.setenv(TZ = "Asia/Tokyo")': 'format(.POSIXct(0))',
  'setwd("..")': 'getwd()',
  'try(stop("new"), silent = TRUE)': 'geterrmessage()',
  'options(digits = 3)': 'format(pi)',
  'Sys.setlocale("LC_COLLATE", "C")': 'sort(c("a", "B"))',
  'magrittr::add(1, 2)': 'isNamespaceLoaded("magrittr")',
  'attach(list(), name = "extra")': 'search()',
  'textConnection("open")': 'nrow(showConnections())',
  'set.seed(1)': 'get0(".Random.seed")[4]',
  'palette(c("red", "blue"))': 'palette()',
  'size(1L)': 'capture.output(showMethods("size"))',
  'box$peek()': 'ls(box)',
  'setHook("event", identity)': 'length(getHook("event"))',
  'warning("late")': 'names(warnings())',
  '"value"': '.Last.value',
};
const STATE = `paste(c(${Object.values(CHANGES).join(', ')}), collapse = "|")`;
const PREAMBLE = `
setGeneric("size", function(x) standardGeneric("size")); setMethod("size", "numeric", function(x) 1)
box <- setRefClass("Box", fields = list(n = "numeric"), methods = list(peek = function() n))$new(n = 1)
"ready"
`;

const forward = fc.constantFrom('stepIn', 'stepIn', 'stepIn', 'next', 'next', 'stepOut');

async function expandAll(user, parent, depth) {
  for (const row of await user.expand(parent, { count: 12 })) {
    if (depth > 0 && row.variablesReference > 0) await expandAll(user, row, depth - 1);
  }
}

/** Gives 1 if there is an answer, which is never that the replay went astray. */
async function askOrigin(user, expression, frame) {
  const frameId = user.frames[frame].id;
  const { steps } = await user.ask('rscope/origin', { frameId, expression }).catch(() => ({ steps: [] }));
  expect(steps.filter(({ isLost }) => isLost)).toEqual([]);
  return Math.min(steps.length, 1);
}

/** The stack, with the variables of each frame. */
async function picture(user) {
  const frames = [];
  for (const [index, frame] of user.frames.entries()) {
    const scopes = (await user.scopes(index)).filter((scope) => !scope.expensive);
    const variables = await Promise.all(scopes.map(async (scope) => [scope.name, await user.rows(scope)]));
    frames.push({ name: frame.name, code: user.codeAt(frame), variables });
  }
  return frames;
}

test(
  'steps, expansions, hovers, watches and origins never change what is printed',
  { timeout: 600_000 },
  async () => {
    let answered = 0;
    const gesture = fc.oneof(
      { weight: 3, arbitrary: forward.map((command) => ({ command })) },
      fc.constant({ command: 'stepBack' }),
      fc.record({
        context: fc.constantFrom('hover', 'watch'),
        code: fc.constantFrom(...NAMES),
        frame: fc.nat(3),
      }),
      fc.constant({ expands: true }),
      fc.record({ asks: fc.constantFrom(...ASKED), frame: fc.nat(3) }),
    );
    const property = fc.asyncProperty(
      fc.array(gesture, { minLength: 120, maxLength: 120 }),
      async (gestures) => {
        const user = await debug(PROGRAM, { stopOnEntry: true });
        for (const { command, context, code, frame, asks } of gestures) {
          if (user.here === END) break;
          if (command === 'stepOut' && user.frames.length === 1) continue;
          if (command) await user.press(command);
          else if (asks) answered += await askOrigin(user, asks, frame % user.frames.length);
          else if (context) await user.evaluateIn(context, code, frame % user.frames.length);
          else await expandAll(user, (await user.scopes())[0], 2);
        }
        await user.allStops();
        expect(withNativeLineEnds(user.output.stdout)).toBe(
          execFileSync(process.execPath, ['dist/cli.js', user.pathOf('main.R')], { encoding: 'utf8' }),
        );
      },
    );
    await fc.assert(property, RUNS);
    expect(answered).toBeGreaterThan(0);
  },
);

test(
  'going back to a stop shows the stack and variables first seen there',
  { timeout: 600_000 },
  async () => {
    const outing = fc.record({
      approach: fc.integer({ min: 1, max: 14 }),
      overs: fc.integer({ min: 1, max: 5 }),
    });
    const property = fc.asyncProperty(fc.array(outing, { minLength: 6, maxLength: 6 }), async (outings) => {
      const user = await debug(`${PROGRAM}\n${'"padding"\n'.repeat(120)}`, { stopOnEntry: true });
      for (const { approach, overs } of outings) {
        await user.pressRepeatedly('stepIn', approach);
        const seen = [];
        for (let i = 0; i < overs; i++) {
          seen.push(await picture(user));
          await user.press('next');
        }
        for (const first of seen.reverse()) {
          await user.press('stepBack');
          expect(await picture(user)).toEqual(first);
        }
      }
    });
    await fc.assert(property, RUNS);
  },
);

test(
  'state that is no variable is safe from watches, and is undone by each step back',
  { timeout: 600_000 },
  async () => {
    const changes = Object.keys(CHANGES);
    const order = fc.shuffledSubarray(changes, { minLength: changes.length });
    const property = fc.asyncProperty(order, async (statements) => {
      const user = await debug(`${PREAMBLE}${statements.join('\n')}\n"end"`, { at: ['"ready"'] });
      const state = () => user.evaluateIn('clipboard', STATE);
      await user.press('next');
      const seen = [];
      for (const statement of statements) {
        const before = await state();
        await user.watch(statement);
        expect(await state(), `a watch on ${statement}`).toBe(before);
        expect(seen, `the statement before ${statement}`).not.toContain(before);
        seen.push(before);
        await user.press('next');
      }
      for (const first of seen.reverse()) {
        const statement = await user.press('stepBack');
        expect(await state(), `back over ${statement}`).toBe(first);
      }
    });
    await fc.assert(property, { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 4) });
  },
);
