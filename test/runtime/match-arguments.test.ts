import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchNames, UNUSED } from '../../src/runtime/eval/calls/match-arguments';

/** The three rounds of the R language definition, over sets. Null stands for an error. */
function model(formals, names) {
  const dots = formals.indexOf('...');
  const leading = dots < 0 ? formals : formals.slice(0, dots);
  const chosen = names.map((name) => (formals.includes(name) ? name : null));
  const open = leading.filter((formal) => !chosen.includes(formal));
  for (const [i, name] of names.entries()) {
    if (name === '' || chosen[i] !== null) continue;
    const candidates = open.filter((formal) => formal.startsWith(name));
    if (candidates.length > 1) return null;
    chosen[i] = candidates[0] ?? null;
  }
  const claimed = chosen.filter((formal) => formal !== null);
  if (new Set(claimed).size < claimed.length) return null;
  const free = leading.filter((formal) => !claimed.includes(formal));
  return names.map((name, i) => {
    const formal = chosen[i] ?? (name === '' ? free.shift() : undefined);
    if (formal !== undefined) return formals.indexOf(formal);
    return dots < 0 ? UNUSED : dots;
  });
}

test('arguments match by exact name, then by prefix, then by position', () => {
  const formals = fc.shuffledSubarray(['a', 'ab', 'abc', 'bc', 'bd', '...']);
  const names = fc.array(fc.constantFrom('', '', 'a', 'ab', 'abc', 'b', 'bc', 'z'), { maxLength: 5 });
  const agrees = fc.property(formals, names, (formals, names) => {
    const expected = model(formals, names);
    const match = () => matchNames(formals, names, names.length);
    if (expected === null) expect(match).toThrow();
    else expect(match()).toEqual(expected);
  });
  fc.assert(agrees, { seed: 1, numRuns: 2000 });
});
