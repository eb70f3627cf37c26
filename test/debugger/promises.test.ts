// The list of promises, and the filter for stale ones.
import { expect, test } from 'vitest';
import { debug, END } from './user';

const list = (user) => user.ask('rscope/promises');
const states = async (user) => (await list(user)).promises.map(({ name, state }) => `${name} ${state}`);
const listed = async (user, name) => (await list(user)).promises.findLast((promise) => promise.name === name);

test('promises are listed with their states, and one can be forced on purpose', async () => {
  const user = await debug(
    `
    ignore <- function(never) NULL
    f <- function(used, later, failed, given, usual = 5, absent) {
      used
      try(failed, silent = TRUE)
      given <- 0
      "here"
    }
    ignore(0 + 0)
    f(1 + 1, 2 + 2, stop("no"), "text")`,
    { at: ['"here"'] },
  );
  const { promises, dropped, isSampled } = await list(user);
  expect(promises.map(({ name, code, state, canForce }) => [name, code, state, canForce])).toEqual([
    ['never', '0 + 0', 'neverForced', false],
    ['used', '1 + 1', 'forced', false],
    ['later', '2 + 2', 'pending', true],
    ['failed', 'stop("no")', 'interrupted', true],
    ['given', '"text"', 'constant', false],
    ['usual', '5', 'constant', false],
  ]);
  expect([dropped, isSampled]).toEqual([0, false]);
  const { scope } = await user.variable('used');
  expect((await user.ask('rscope/whereForced', { ...scope, name: 'used' })).place.line).toBe(3);

  const force = async (name) => ({ promiseId: (await listed(user, name)).id });
  expect(await user.refusal('rscope/forcePromise', await force('never'))).toContain('nothing in the program');
  await user.ask('rscope/forcePromise', await force('later'));
  expect(await listed(user, 'later')).toMatchObject({ state: 'forced', value: '4', canGoBack: false });
  expect(await user.refusal('rscope/forcePromise', await force('later'))).toContain('already has its value');

  await user.pressRepeatedly('stepBack', 2);
  expect(await states(user)).toContain('failed pending');
});

test('a promise is being forced from the stop before its code, though its call has returned', async () => {
  const user = await debug('keep <- function(n) function() n\ng <- keep({\n  1\n  "here"\n})\ng()', {
    at: ['"here"'],
    filters: { promise: '' },
  });
  expect(await listed(user, 'n')).toMatchObject({ state: 'forcing', canForce: false });
  await user.press('continue');
  const { id, state } = await listed(user, 'n');
  expect([user.here, state]).toEqual(['"here"', 'forcing']);
  expect(await user.refusal('rscope/forcePromise', { promiseId: id })).toContain('is being forced now');
});

test('an argument that is passed on, or made by the library, is listed for each call', async () => {
  const user = await debug(
    `
    inner <- function(item, a, b) {
      a
      "here"
    }
    outer <- function(...) lapply(7, inner, ...)
    outer(1 + 1, b = 2 + 2)`,
    { at: ['"here"'] },
  );
  expect(await states(user)).toEqual(['..1 forced', 'b pending', 'item forced', 'a forced', 'b pending']);
  await user.ask('rscope/forcePromise', { promiseId: (await listed(user, 'b')).id });
  expect(await states(user)).not.toContain('b pending');
});

test('the list says what it leaves out, which is never a call on the stack', async () => {
  const script = `
    f <- function(x) x
    main <- function(count) {
      for (i in 1:count) f(i)
      "here"
    }
    main(2500 * 2)`;
  const all = await list(await debug(script, { at: ['"here"'], filters: { stalePromise: '' } }));
  expect([all.promises.length <= 1001, all.promises.length + all.dropped]).toEqual([true, 5001]);
  expect([all.promises[0].name, all.isSampled]).toEqual(['count', false]);
  expect((await list(await debug(script, { at: ['"here"'] }))).isSampled).toBe(true);
});

/** Each is the argument, what happens before it is forced, and what the filter then says, if it stops. */
const STALENESS = [
  ['e$a', 'e$a <- 2', 'e$a was 1 when it was made, and is 2 now'],
  ['e$a', 'e$b <- 2', null],
  ['e[["new"]]', 'e$new <- 2', 'e[["new"]] was NULL'],
  ['e', 'e$a <- 2', null],
  ['get("a", e)', 'e$a <- 2', 'e$a was 1'],
  ['cfg$a', 'cfg$b <- 2', null],
  ['cfg$a', 'cfg$a <- 2', 'cfg$a was 1'],
  ['cfg$dee$x', 'cfg$deep$y <- 2', null],
  ['cfg$dee$x', 'cfg$deep$x <- 2', 'cfg$dee$x was 1'],
  ['cfg$box$a', 'e$a <- 2', 'cfg$box$a was 1'],
  ['cfg', 'cfg$b <- 1', null],
  ['v[i]', 'v[2] <- 0', null],
  ['v[i]', 'v[1] <- 0', 'v[1] was 5'],
  ['v[i]', 'i <- 2', 'i was 1'],
  ['v[i + 1]', 'v[2] <- 0', 'v was'],
  ['m[i, ]', 'm[2, 1] <- 0L', null],
  ['d[i, "x"]', 'd$x[2] <- 0; d$y <- 0', null],
  ['d[i, "x"]', 'd$x[1] <- 0', 'd[1, "x"] was 1'],
  ['s@a', 's@b <- 2', null],
  ['odd$a', 'odd[["b"]] <- 2', 'odd was'],
  ['first(cfg)', 'cfg$b <- 2', null],
  ['first(e)', 'e$a <- 2', 'e$a was 1'],
  ['generic(v)', 'v[1] <- 0', 'v was'],
  ['current()', 'i <- 2', 'i was 1'],
  ['sapply(1:2, function(k) k * i)', 'i <- 2', 'i was 1'],
  ['list(function() i, current)', 'i <- 2', null],
  ['{ i <- 3; i }', 'i <- 2', null],
  ['if (yes) v else i', 'i <- 2', null],
  ['c(1, 2)', 'c <- 2', null],
];

test('a promise is stale when what it reads has changed, and only then', async () => {
  const cases = STALENESS.map(
    ([argument, change], n) => `local({ eval(fresh); g <- keep(${argument}); ${change}; n <- ${n}; g() })`,
  );
  const user = await debug(
    `keep <- function(kept) function() kept
     first <- function(of) of$a
     generic <- function(x) UseMethod("generic"); generic.default <- function(x) x
     "$.odd" <- function(x, name) x[["b"]]
     Pair <- setClass("Pair", representation(a = "numeric", b = "numeric"))
     fresh <- quote({
       e <- new.env(); e$a <- 1; cfg <- list(a = 1, b = 1, deep = list(x = 1, y = 1), box = e)
       v <- c(5, 6); i <- 1; m <- matrix(1:4, 2); d <- data.frame(x = c(1, 2), y = 1); s <- Pair(a = 1, b = 1)
       odd <- structure(list(a = 1, b = 1), class = "odd"); yes <- TRUE; c <- 1; current <- function() i
     })
     ${cases.join('\n')}`,
    { filters: { stalePromise: 'kept', error: '' } },
  );
  const said = STALENESS.map(() => null);
  for (; user.here !== END; await user.press('continue')) said[await user.watch('n')] = user.stop.description;
  expect(STALENESS.map((row, n) => [...row.slice(0, 2), said[n]])).toEqual(
    STALENESS.map(([argument, change, story]) => [argument, change, story && expect.stringContaining(story)]),
  );
});

test('an environment is seen behind an argument that has not been forced', async () => {
  const user = await debug(
    `
    keep <- function(kept) function() kept
    wrap <- function(box) { g <- keep(box$a); box$a <- 2; g }
    e <- new.env(); e$a <- 1
    wrap(e)()`,
    { filters: { stalePromise: '' } },
  );
  expect(user.stop.description).toContain('box$a was 1 when it was made, and is 2 now');
});
