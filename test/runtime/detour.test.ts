// A loop stays unboxed while an observer waits for something in a rare branch, and the observer misses nothing.
import { afterEach, expect, test, vi } from 'vitest';
import { Unit } from '../../src/runtime/jit/unboxed/unit';
import { newSession } from './session-in-process';

const EVENTS = 'idlePass call return delay force forced alter effect condition uncaught'.split(' ');
const LOOP = `
  total <- mark <- 0
  for (i in 1:10000) {
    total <- total + i
    if (i %% 4000 == 0) mark <- total
  }
  cat(total, mark)`;

afterEach(() => vi.restoreAllMocks());

/** Gives what was heard, each with its clock, and the number of passes that were made unboxed. */
function observe(hotCount, awaited) {
  const { r, run } = newSession(hotCount);
  const [heard, runUnit] = [[], Unit.prototype.run];
  let passes = 0;
  const spy = vi.spyOn(Unit.prototype, 'run').mockImplementation(function (...args) {
    const hasRun = runUnit.apply(this, args);
    if (hasRun) passes += this.passes;
    return hasRun;
  });
  const isAwaited = ({ source, start, end }) => source.text.slice(start, end) === awaited;
  const hear = () => heard.push([r.now.clock, r.get(r.globalEnv, 'total').at(0)]);
  r.attach({
    ...Object.fromEntries(EVENTS.map((event) => [event, () => {}])),
    quietUntil: () => Infinity,
    assign: hear,
    stopPoint(position) {
      for (const point of position.source.stopPoints) point.armed = isAwaited(point);
      if (position.armed) hear();
    },
  });
  r.now.alarm = Infinity;
  if (awaited === 'writes') {
    run('total <- 0');
    r.realm.namesToWatch.add('mark');
    r.globalEnv.watchNames();
  }
  const output = run(LOOP);
  spy.mockRestore();
  return { output, heard, passes };
}

test.for([
  ['mark <- total', 2],
  ['writes', 3],
])('awaiting %s', ([awaited, count]) => {
  const { passes, ...unboxed } = observe(40, awaited);
  expect(unboxed.heard).toHaveLength(count);
  expect(observe(Infinity, awaited)).toEqual({ ...unboxed, passes: 0 });
  expect(passes).toBeGreaterThan(9900);
});
