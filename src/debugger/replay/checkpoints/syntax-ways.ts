// Where in a piece of code each of its parts is written.
import type { Call, Position, RValue } from '../../../runtime/values';

/** An argument of a call, and the way to that call. The function called has the index -1. */
export interface Way {
  readonly call: Call;
  readonly index: number;
  readonly outer: Way | null;
}

/** Code that is made at run time may have the same part in several places. */
type Ways = Map<RValue | Position, Way[]>;

const waysByRoot = new WeakMap<Call, Ways>();

function survey(root: Call): Ways {
  const ways: Ways = new Map();
  const note = (part: RValue | Position, way: Way): void => {
    if (ways.get(part)?.push(way) === undefined) ways.set(part, [way]);
  };
  const calls: [Call, Way | null][] = [[root, null]];
  // Iteration takes in the calls that it adds.
  for (const [call, outer] of calls) {
    if (call.name === 'function') continue;
    [call.fn, ...call.args].forEach((part, i) => {
      const way = { call, index: i - 1, outer };
      const position = i === 0 ? null : call.argPosition(way.index);
      if (position !== null) note(position, way);
      if (part.type === 'symbol' || part.type === 'language') note(part, way);
      if (part.type !== 'language') return;
      if (part.position !== null && part.position !== position) note(part.position, way);
      calls.push([part, way]);
    });
  }
  return ways;
}

function waysIn(root: Call): Ways {
  let ways = waysByRoot.get(root);
  if (ways === undefined) waysByRoot.set(root, (ways = survey(root)));
  return ways;
}

/** The ways to a call, a symbol or a position, outside the functions that are defined in `root`. Null is `root` itself. */
export function waysTo(root: RValue, part: RValue | Position): readonly (Way | null)[] {
  if (root === part) return [null];
  if (root.type !== 'language') return [];
  return root.position === part ? [null] : (waysIn(root).get(part) ?? []);
}

/** Outermost first. */
export function stepsOf(way: Way | null): Way[] {
  const steps: Way[] = [];
  for (let step = way; step !== null; step = step.outer) steps.push(step);
  return steps.reverse();
}
