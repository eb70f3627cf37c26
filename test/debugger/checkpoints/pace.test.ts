// The pace of checkpoints, on a clock that the test moves.
import { expect, test } from 'vitest';
import { TimedPace } from '../../../src/debugger/replay/checkpoints/pace';

/** A run in which the checkpoint numbered `i` takes `costOf(i)` milliseconds. An image that is given up saves nothing. */
function simulate(milliseconds, costOf, isUrgent = false) {
  let [now, spent] = [0, 0];
  const times = [0];
  const pace = new TimedPace(() => now);
  const take = (allowance) => {
    const cost = costOf(times.length - 1);
    now += Math.min(cost, allowance);
    spent += Math.min(cost, allowance);
    if (cost > allowance) return 'unaffordable';
    times.push(now);
    return 0;
  };
  for (; now < milliseconds; now++) if (pace.isDue(0, isUrgent)) pace.attempt(0, take);
  const longestGap = Math.max(...[...times, now].slice(1).map((time, i) => time - times[i]));
  return { share: spent / now, longestGap, count: times.length - 1 };
}

test.for([0.1, 1, 10, 100])('checkpoints of %d ms take a fiftieth of a long run at most', (cost) => {
  const { share, count } = simulate(60_000, () => cost);
  expect(share).toBeLessThan(0.022);
  expect(count).toBeGreaterThan(Math.min(1000, 500 / cost));
});

test('a slow checkpoint among quick ones leaves no long gap', () => {
  expect(simulate(60_000, (i) => (i % 200 === 100 ? 40 : 0.4)).longestGap).toBeLessThan(150);
});

test.for([false, true])(
  'however dear or urgent they are, the overdraft is small (urgent: %s)',
  (isUrgent) => {
    for (const cost of [10, 1e6]) expect(simulate(10_000, () => cost, isUrgent).share).toBeLessThan(0.043);
  },
);

test('a short program gets none', () => {
  expect(simulate(100, () => 0).count).toBe(0);
});
