import { expect, test } from 'vitest';
import { stageSummary } from '../../src/extension/text/stage-summary';

test.each([
  [{ rows: 26, columns: 11, newMissing: 0, before: { rows: 32, columns: 11 } }, '26 × 11  −6 rows'],
  [
    { rows: 37, columns: 12, newMissing: 8, before: { rows: 26, columns: 11 } },
    '37 × 12  +11 rows, +1 column, 8 new NAs',
  ],
  [{ rows: 5, columns: 2, newMissing: 0, before: { rows: 5, columns: 2 } }, '5 × 2'],
  [{ rows: 12000, columns: 2, newMissing: 1 }, '12,000 × 2  1 new NA'],
])('%j reads as "%s"', (stage, text) => {
  expect(stageSummary(stage)).toBe(text);
});
