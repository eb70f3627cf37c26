// Putting strings in order with few calls of the collation.
import { newDoubles, type RString, strings } from '../../../values';
import type { StringOrder } from '../operators/collation';
import { firstOccurrences } from './hashing';
import { stableOrder } from './stable-order';

/** So many weights of seven bits fit in a double. */
const PREFIX_LENGTH = 7;
const PREFIXES_FROM = 100;
const INSERTION_UP_TO = 16;

function sharedLength(texts: readonly string[]): number {
  let length = texts[0].length;
  for (let i = 1; i < texts.length && length > 0; i++) {
    let k = 0;
    while (k < length && texts[i].charCodeAt(k) === texts[0].charCodeAt(k)) k++;
    length = k;
  }
  return length;
}

/** For each text, a number made of the weights that follow what all share. Null if a character has none. */
function prefixKeys(texts: readonly string[], weights: Uint8Array): Float64Array | null {
  const start = sharedLength(texts);
  const keys = newDoubles(texts.length);
  for (let i = 0; i < keys.length; i++) {
    const text = texts[i];
    for (let k = start; k < start + PREFIX_LENGTH; k++) {
      const weight = k < text.length ? weights[text.charCodeAt(k)] : 0;
      if (k < text.length && !(weight > 0)) return null;
      keys[i] = keys[i] * weights.length + weight;
    }
  }
  return keys;
}

/** Sorts the part of `order` from `from` up to `to` by the texts that it points to. */
function sortPart(
  order: Int32Array,
  from: number,
  to: number,
  texts: readonly string[],
  compare: StringOrder,
): void {
  if (to - from > INSERTION_UP_TO) {
    const sorted = Array.from(order.subarray(from, to)).sort((a, b) => compare(texts[a], texts[b]));
    return order.set(sorted, from);
  }
  for (let i = from + 1; i < to; i++) {
    const index = order[i];
    let k = i;
    for (; k > from && compare(texts[index], texts[order[k - 1]]) < 0; k--) order[k] = order[k - 1];
    order[k] = index;
  }
}

/** The zero-based order of distinct texts. Many are sorted as numbers first, which leaves only ties to compare. */
export function textOrder(texts: readonly string[], compare: StringOrder): Int32Array {
  const { length } = texts;
  const keys = length >= PREFIXES_FROM && compare.weights ? prefixKeys(texts, compare.weights) : null;
  const order = stableOrder(keys === null ? [] : [keys], length);
  for (let from = 0, to = 1; from < length; from = to++) {
    while (to < length && (keys === null || keys[order[to]] === keys[order[from]])) to++;
    sortPart(order, from, to, texts, compare);
  }
  return order;
}

/** The strings of `texts`, each once. Changes `firsts` to say which of them each element is, with -1 for NA. */
function distinctTexts(texts: readonly RString[], firsts: Int32Array): string[] {
  const distinct: string[] = [];
  for (let i = 0; i < texts.length; i++) {
    const text = texts[i];
    if (text === null) firsts[i] = -1;
    else firsts[i] = firsts[i] === i ? distinct.push(text) - 1 : firsts[firsts[i]];
  }
  return distinct;
}

/** Ranks from 0, equal for equal strings, with NaN for NA. */
export function stringRanks(texts: readonly RString[], compare: StringOrder): Float64Array {
  const groups = firstOccurrences(strings(texts));
  const order = textOrder(distinctTexts(texts, groups), compare);
  const rankOf = newDoubles(order.length);
  for (let rank = 0; rank < order.length; rank++) rankOf[order[rank]] = rank;
  const ranks = newDoubles(texts.length);
  for (let i = 0; i < ranks.length; i++) ranks[i] = groups[i] < 0 ? NaN : rankOf[groups[i]];
  return ranks;
}
