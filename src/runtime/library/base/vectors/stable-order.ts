// The permutation that sorts rows of numbers, keeping ties in their original order.
import { scratchIntegers } from '../../../values';
import { allIndices } from './selection';

/** Numbers to sort upwards. None is NaN. */
export type SortKey = Float64Array;

const SHORT = 40;
const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;
export const RADIX_FROM = 600;

function precedes(keys: readonly SortKey[], a: number, b: number): boolean {
  for (const key of keys) if (key[a] !== key[b]) return key[a] < key[b];
  return false;
}

function insertionOrder(
  keys: readonly SortKey[],
  order: Int32Array,
  from = 0,
  to = order.length,
): Int32Array {
  for (let i = from + 1; i < to; i++) {
    const row = order[i];
    let k = i;
    for (; k > from && precedes(keys, row, order[k - 1]); k--) order[k] = order[k - 1];
    order[k] = row;
  }
  return order;
}

/** Sorts `rows` and their unsigned 32-bit `words` by those words, a digit at a time. */
function radixOrder(rows: Int32Array, words: Int32Array): { order: Int32Array; words: Int32Array } {
  let [order, digits] = [rows, words];
  let [nextOrder, nextDigits] = [scratchIntegers(rows.length), scratchIntegers(rows.length)];
  let varying = 0;
  for (let i = 0; i < words.length; i++) varying |= words[i] ^ words[0];
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    if (((varying >>> shift) & DIGIT_MASK) === 0) continue;
    const starts = new Int32Array(DIGIT_MASK + 2);
    for (let i = 0; i < digits.length; i++) starts[((digits[i] >>> shift) & DIGIT_MASK) + 1]++;
    for (let digit = 0; digit <= DIGIT_MASK; digit++) starts[digit + 1] += starts[digit];
    for (let i = 0; i < digits.length; i++) {
      const place = starts[(digits[i] >>> shift) & DIGIT_MASK]++;
      nextOrder[place] = order[i];
      nextDigits[place] = digits[i];
    }
    [order, nextOrder, digits, nextDigits] = [nextOrder, order, nextDigits, digits];
  }
  return { order, words: digits };
}

/** The low (0) or high (1) half of each double, changed so that unsigned order is numeric order. */
function orderedWords(key: SortKey, rows: Int32Array, half: 0 | 1): Int32Array {
  const source = new Int32Array(key.buffer, key.byteOffset, key.length * 2);
  const words = scratchIntegers(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const flip = source[2 * rows[i] + 1] >> 31;
    words[i] = source[2 * rows[i] + half] ^ (half === 0 ? flip : flip | (1 << 31));
  }
  return words;
}

/** One word for each number, if all are integers, which saves most of the passes. */
function wholeWords(key: SortKey, rows: Int32Array): Int32Array | null {
  let least = 0;
  for (let i = 0; i < key.length; i++) {
    if ((key[i] | 0) !== key[i]) return null;
    if (key[i] < least) least = key[i];
  }
  const words = scratchIntegers(rows.length);
  for (let i = 0; i < rows.length; i++) words[i] = key[rows[i]] - least;
  return words;
}

/** The high halves settle most of the order, so the low halves are looked at only among their ties. */
function orderOfDoubles(key: SortKey, rows: Int32Array): Int32Array {
  const { order, words } = radixOrder(rows, orderedWords(key, rows, 1));
  const keys = [key];
  for (let from = 0, to = 1; from < order.length; from = to++) {
    while (to < order.length && words[to] === words[from]) to++;
    if (to - from <= SHORT) {
      insertionOrder(keys, order, from, to);
    } else {
      const ties = order.subarray(from, to);
      order.set(radixOrder(ties, orderedWords(key, ties, 0)).order, from);
    }
  }
  return order;
}

/** Zero-based. Later keys break the ties of earlier ones. No key may hold a negative zero. */
export function stableOrder(keys: readonly SortKey[], length: number): Int32Array {
  let order = allIndices(length);
  if (length <= SHORT) return insertionOrder(keys, order);
  if (length < RADIX_FROM) {
    return order.sort((a, b) => (precedes(keys, a, b) ? -1 : precedes(keys, b, a) ? 1 : a - b));
  }
  for (const key of [...keys].reverse()) {
    const whole = wholeWords(key, order);
    order = whole === null ? orderOfDoubles(key, order) : radixOrder(order, whole).order;
  }
  return order;
}
