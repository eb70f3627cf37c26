// Random programs must end the same in the tree walker and in another tier: in what they print, and in the clock and
// serial numbers that going back in time relies on.
import fc from 'fast-check';
import { expect } from 'vitest';
import { newSession } from './session-in-process';

export const weighted = (...pairs) =>
  fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
export const oneOf = (text) => fc.constantFrom(...text.split(' '));
/** Fills the holes of a template from arbitraries. */
export const code = (texts, ...holes) =>
  fc.tuple(...holes).map((parts) => texts.reduce((all, text, i) => all + parts[i - 1] + text));

/** An observer that wants to hear of every `period`th statement, and lists those it hears. */
function observe(r, period) {
  const heard = [];
  const idlePass = () => {
    if (r.now.clock < r.now.alarm) return;
    heard.push(`${r.now.clock} ${r.realm.serials.last}`);
    r.now.alarm = r.now.clock + period;
  };
  const stopPoint = (position) => {
    for (const point of position.source.stopPoints) point.armed = false;
    if (position.role === 'statement') idlePass();
  };
  const silent = 'call return delay force forced assign alter effect condition uncaught'.split(' ');
  const ignored = Object.fromEntries(silent.map((name) => [name, () => {}]));
  r.now.observer = { ...ignored, stopPoint, idlePass, quietUntil: () => r.now.alarm };
  return heard;
}

function tier(isCompiled, period, prelude) {
  const { r, run } = newSession(0);
  r.now.mayCompile = isCompiled;
  const heard = period === 0 ? [] : observe(r, period);
  run(prelude);
  return (program) => ({
    output: run(program),
    clock: r.now.clock,
    serial: r.realm.serials.last,
    heard: heard.splice(0),
  });
}

/** With a `period` of 0 there is no observer. */
export function expectTiersToAgree(prelude, programs, period) {
  const [walked, compiled] = [tier(false, period, prelude), tier(true, period, prelude)];
  for (const program of programs) expect(compiled(program), program).toEqual(walked(program));
}
