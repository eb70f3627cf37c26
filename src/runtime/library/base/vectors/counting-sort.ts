// Sorting integers that span no more values than there are. Each gives null for others, and if there is an NA.
import { NA_INTEGER } from '../../../numeric';
import { newIntegers, scratchIntegers } from '../../../values';

interface Tally {
  readonly least: number;
  /** How often each value occurs, from the least on. */
  readonly counts: Int32Array;
}

function tallyOf(codes: Int32Array): Tally | null {
  let least = codes[0];
  let greatest = least;
  for (let i = 1; i < codes.length; i++) {
    if (codes[i] < least) least = codes[i];
    if (codes[i] > greatest) greatest = codes[i];
  }
  if (least === NA_INTEGER || !(greatest - least < codes.length)) return null;
  const counts = newIntegers(greatest - least + 1);
  for (let i = 0; i < codes.length; i++) counts[codes[i] - least]++;
  return { least, counts };
}

/** Zero-based. Ties keep their original order. */
export function countingOrder(codes: Int32Array, decreasing: boolean): Int32Array | null {
  const tally = tallyOf(codes);
  if (tally === null) return null;
  const { least, counts: next } = tally;
  for (let k = 0, start = 0; k < next.length; k++) {
    const bucket = decreasing ? next.length - 1 - k : k;
    const size = next[bucket];
    next[bucket] = start;
    start += size;
  }
  const rows = scratchIntegers(codes.length);
  for (let i = 0; i < codes.length; i++) rows[next[codes[i] - least]++] = i;
  return rows;
}

export function countingSorted(codes: Int32Array, decreasing: boolean): Int32Array | null {
  const tally = tallyOf(codes);
  if (tally === null) return null;
  const { least, counts } = tally;
  const sorted = scratchIntegers(codes.length);
  for (let k = 0, at = 0; k < counts.length; k++)
    for (const end = at + counts[k]; at < end; at++) sorted[at] = least + k;
  return decreasing ? sorted.reverse() : sorted;
}
