// The permutation that sorts rows of numbers, keeping ties in their original order.
import { discard, newIntegers, scratchIntegers } from '../../../values';
import { allIndices } from '../../support/selection';

/** Numbers to sort upwards. None is NaN. */
export type SortKey = Float64Array;

const SHORT = 40;
const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;
const LAST_BUCKET = 2 ** 32 - 1;
export const RADIX_FROM = 600;

function insertionSort(key: SortKey, rows: Int32Array, from: number, to: number): void {
  for (let i = from + 1; i < to; i++) {
    const row = rows[i];
    let k = i;
    for (; k > from && key[row] < key[rows[k - 1]]; k--) rows[k] = rows[k - 1];
    rows[k] = row;
  }
}

/** Rows, each with the unsigned 32-bit number of its bucket. */
interface Bucketed {
  readonly rows: Int32Array;
  readonly buckets: Int32Array;
}

/** Copies `from` to `to` in the order of one digit of the buckets. */
function distribute(from: Bucketed, to: Bucketed, shift: number): void {
  const { rows, buckets } = from;
  const { rows: nextRows, buckets: nextBuckets } = to;
  const starts = newIntegers(DIGIT_MASK + 2);
  for (let i = 0; i < buckets.length; i++) starts[((buckets[i] >>> shift) & DIGIT_MASK) + 1]++;
  for (let digit = 0; digit <= DIGIT_MASK; digit++) starts[digit + 1] += starts[digit];
  for (let i = 0; i < buckets.length; i++) {
    const place = starts[(buckets[i] >>> shift) & DIGIT_MASK]++;
    nextRows[place] = rows[i];
    nextBuckets[place] = buckets[i];
  }
}

/** Sorts `rows` in place by `buckets`, which it uses up, and gives the buckets in their new order. */
function radixSort(rows: Int32Array, buckets: Int32Array, lastBucket: number): Int32Array {
  const spare = scratchIntegers(rows.length);
  let from: Bucketed = { rows, buckets };
  let to: Bucketed = { rows: spare, buckets: scratchIntegers(rows.length) };
  for (let shift = 0; 2 ** shift <= lastBucket; shift += DIGIT_BITS) {
    distribute(from, to, shift);
    [from, to] = [to, from];
  }
  if (from.rows === spare) rows.set(spare);
  discard(spare);
  discard(to.buckets);
  return from.buckets;
}

/** The range of the finite values. */
class Range {
  least = Infinity;
  greatest = -Infinity;
  isWhole = true;
  isFinite = true;

  constructor(key: SortKey, rows: Int32Array) {
    for (let i = 0; i < rows.length; i++) {
      const value = key[rows[i]];
      if (Math.abs(value) === Infinity) {
        this.isFinite = false;
        continue;
      }
      if (value < this.least) this.least = value;
      if (value > this.greatest) this.greatest = value;
      if (value !== Math.floor(value)) this.isWhole = false;
    }
  }
}

function bucketsOf(key: SortKey, rows: Int32Array, least: number, scale: number): Int32Array {
  const buckets = scratchIntegers(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const bucket = (key[rows[i]] - least) * scale;
    buckets[i] = bucket < 0 ? 0 : bucket > LAST_BUCKET ? LAST_BUCKET : bucket;
  }
  return buckets;
}

/** Spreads the rows over even buckets, sorts those, and then sorts within each that holds several. */
function sortRows(key: SortKey, rows: Int32Array): void {
  if (rows.length <= SHORT) return insertionSort(key, rows, 0, rows.length);
  const { least, greatest, isWhole, isFinite } = new Range(key, rows);
  if (isFinite && least === greatest) return;
  const span = greatest - least;
  const hasBucketEach = isFinite && isWhole && span <= LAST_BUCKET;
  const scale = hasBucketEach ? 1 : LAST_BUCKET / span;
  if (rows.length < RADIX_FROM || scale === 0 || scale === Infinity) {
    // Rows are compared by their places, since earlier keys have been sorted already.
    const places = allIndices(rows.length).sort((a, b) => key[rows[a]] - key[rows[b]] || a - b);
    return rows.set(places.map((place) => rows[place]));
  }
  const buckets = radixSort(rows, bucketsOf(key, rows, least, scale), hasBucketEach ? span : LAST_BUCKET);
  if (!hasBucketEach) sortWithinBuckets(key, rows, buckets);
  discard(buckets);
}

function sortWithinBuckets(key: SortKey, rows: Int32Array, buckets: Int32Array): void {
  for (let from = 0, to = 1; from < rows.length; from = to++) {
    while (to < rows.length && buckets[to] === buckets[from]) to++;
    if (to - from > SHORT) sortRows(key, rows.subarray(from, to));
    else if (to - from > 1) insertionSort(key, rows, from, to);
  }
}

/** Zero-based. Later keys break the ties of earlier ones. */
export function stableOrder(keys: readonly SortKey[], length: number): Int32Array {
  const rows = allIndices(length);
  for (let k = keys.length - 1; k >= 0; k--) sortRows(keys[k], rows);
  return rows;
}
