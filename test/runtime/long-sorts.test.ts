import fc from 'fast-check';
import { expect, test } from 'vitest';
import { radixSort } from '../../src/runtime/library/base/vectors/stable-order';
import { newSession } from './session-in-process';

test('rows that would not fit the workspace are sorted in parts, and ties keep their order', () => {
  // A session tells where the WebAssembly is.
  newSession(40);
  const keys = fc.array(fc.constantFrom(-Infinity, -2.5, -0, 0, 1, 3, 1e300), { maxLength: 100 });
  for (const key of fc.sample(keys, { seed: 1, numRuns: 50 })) {
    const rows = Int32Array.from(key, (_, i) => 1000 - i);
    const expected = rows.toSorted((a, b) => key[1000 - a] - key[1000 - b] || b - a);
    radixSort(Float64Array.from(key), rows, 3);
    expect(rows).toEqual(expected);
  }
});
