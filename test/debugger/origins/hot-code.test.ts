// Each loop here runs for too long to be traced whole.
import { expect, test } from 'vitest';
import { debug } from '../user';
import { afterRunning, expectTrails, stepsOf } from './asking';

async function goToOrigin(user, expression) {
  return user.press('rscope/goTo', { moment: (await stepsOf(user, expression)).at(-1).moment });
}

test('a write is found at its own pass, also when the element has moved since', async () => {
  const user = await afterRunning(`
    fill <- function(n) {
      x <- numeric(n)
      for (i in seq_len(n))
        x[i] <- 1 / (i - 654321) # write
      x # result
    }
    part <- rev(fill(1e6)[654320:654329]) # part`);
  await expectTrails(user, { 'part[9]': 'part result write' });
  expect(await goToOrigin(user, 'part[9]')).toBe('x[i] <- 1 / (i - 654321)');
  expect(await user.watch('i')).toBe('654321');
});

test('an NA in a sum leads to the element that spoilt it', async () => {
  const user = await afterRunning(`
    x <- rep(1, 4e5)
    x[c(250000, 350000)] <- c(NA, NA_real_ + 1) # spoilt
    total <- 0
    for (v in x)
      total <- total + v # sum`);
  await expectTrails(user, { total: 'sum spoilt' });
  expect((await stepsOf(user, 'total')).at(-1).description).toMatch(/^Written here/);
});

test('a branch that is seldom taken is not overlooked, nor is a variable that the loop leaves alone', async () => {
  const user = await afterRunning(`
    seen <- numeric(3) # seen
    seen[1] <- 1 # first
    rate <- 0.5 # rate
    for (i in 1:1e6) {
      found <- NULL # found
      if (i == 7e5)
        seen[3] <- i + 1 # seldom
    }`);
  await expectTrails(user, { 'seen[3]': 'seldom', 'seen[2]': 'seen', rate: 'rate', found: 'found' });
  await goToOrigin(user, 'found');
  expect(await user.watch('i')).toBe('1000000');
});

test('an element that a long loop left as it was says that writes may have gone unseen', async () => {
  const user = await afterRunning(`
    flags <- rep(TRUE, 2e6) # flags
    for (i in seq(2, 2e6, by = 2)) # loop
      flags[i] <- FALSE`);
  await expectTrails(user, { 'flags[999999]': 'loop flags' });
});

test('one result of many is found in its own call', async () => {
  const user = await afterRunning(`
    check <- function(v) {
      if (v == 76543) return(NA) # odd
      v * 2
    }
    average <- mean(sapply(1:1e5, check)) # average`);
  await expectTrails(user, { average: 'average odd' });
  await goToOrigin(user, 'average');
  expect(await user.watch('v')).toBe('76543');
});

test('the value of a deep recursion, and an argument at an error in a late pass', async () => {
  const user = await debug(`
    fib <- function(n) if (n < 2) n else
      fib(n - 1) + fib(n - 2) # sum
    large <- fib(23) # large
    x <- rep(1, 3e5)
    x[2e5] <- NA # spoilt
    sign_of <- function(v) if (v > 0) 1 else -1
    for (i in seq_along(x)) {
      one <- x[i] # one
      sign_of(one) # call
    }`);
  await expectTrails(user, { v: 'call one spoilt', large: 'large sum' });
});

test('code that carried the value many times is listed twice', async () => {
  const user = await afterRunning(`
    x <- 1e300
    for (i in 1:50) x <- x * 10`);
  expect((await stepsOf(user, 'x')).map(({ description }) => description)).toEqual([
    'Inf because x is Inf; assigned to x (the last of many times)',
    expect.stringMatching(/^x \* 10 makes this Inf from 1e\+308 and 10/),
  ]);
});
