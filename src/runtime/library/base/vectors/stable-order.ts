// Sorting numbers, and the permutation that sorts rows of them. Ties keep their original order.
import { hasNaN } from '../../../numeric';
import { discard, doubles, integers, scratchDoubles } from '../../../values';
import { inWorkspace } from '../../../wasm';
import { allIndices, pick } from '../../support/selection';

/** Numbers to sort upwards. None is NaN. */
export type SortKey = Float64Array;

/** It is `data` itself if that has no NaN. */
export function withoutNaN(data: Float64Array): SortKey {
  if (!hasNaN(data)) return data;
  const present = scratchDoubles(data.length);
  let count = 0;
  for (let i = 0; i < data.length; i++) if (data[i] === data[i]) present[count++] = data[i];
  return present.subarray(0, count);
}

/** From this length on, the radix sort in WebAssembly repays the copying. */
const RADIX_FROM = 24;

function insertionSort(key: SortKey, rows: Int32Array): void {
  for (let i = 1; i < rows.length; i++) {
    const row = rows[i];
    let k = i;
    for (; k > 0 && key[row] < key[rows[k - 1]]; k--) rows[k] = rows[k - 1];
    rows[k] = row;
  }
}

/** What fits the workspace. */
const LONGEST_AT_ONCE = 2 ** 27;

function sortInHalves(key: SortKey, rows: Int32Array, longest: number): void {
  const [order, unsorted, half] = [allIndices(rows.length), rows.slice(), Math.floor(rows.length / 2)];
  radixSort(key.subarray(0, half), order.subarray(0, half), longest);
  radixSort(key.subarray(half), order.subarray(half), longest);
  for (let i = 0, left = 0, right = half; i < rows.length; i++) {
    const takesLeft = right === rows.length || (left < half && key[order[left]] <= key[order[right]]);
    rows[i] = unsorted[order[takesLeft ? left++ : right++]];
  }
}

/** Sorts `rows` by `key`, which has an element for each in turn. */
export function radixSort(key: SortKey, rows: Int32Array, longest = LONGEST_AT_ONCE): void {
  if (rows.length > longest) return sortInHalves(key, rows, longest);
  inWorkspace((space) => {
    const sorted = space.putIntegers(rows);
    space.routines.sortRows(space.put(key), sorted, rows.length);
    space.takeIntegers(sorted, rows.length, rows);
  });
}

/** Zero-based. Later keys break the ties of earlier ones. */
export function stableOrder(keys: readonly SortKey[], length: number): Int32Array {
  const rows = allIndices(length);
  for (let k = keys.length - 1; k >= 0; k--) {
    if (length < RADIX_FROM) {
      insertionSort(keys[k], rows);
    } else if (k === keys.length - 1) {
      radixSort(keys[k], rows);
    } else {
      const { data } = pick(doubles(keys[k]), rows);
      radixSort(data, rows);
      discard(data);
    }
  }
  return rows;
}

function radixSorted(key: SortKey): Float64Array {
  if (key.length > LONGEST_AT_ONCE) return key.slice().sort();
  return inWorkspace((space) => {
    const numbers = space.put(key);
    space.routines.sortNumbers(numbers, key.length, 0);
    return space.take(numbers, key.length);
  });
}

/** A sorted copy of `key`. */
export function sortedNumbers(key: SortKey, decreasing: boolean): Float64Array {
  const sorted =
    key.length < RADIX_FROM ? pick(doubles(key), stableOrder([key], key.length)).data : radixSorted(key);
  if (decreasing) sorted.reverse();
  // Zeros keep their signs, and their order.
  for (let at = sorted.indexOf(0), i = 0; at >= 0 && i < key.length; i++)
    if (key[i] === 0) sorted[at++] = key[i];
  return sorted;
}

/** What would be at the zero-based `places` if `key` were sorted, but for the sign of a zero. */
export function orderStatistics(key: SortKey, places: readonly number[]): number[] {
  if (key.length < RADIX_FROM || key.length > LONGEST_AT_ONCE) {
    const sorted = sortedNumbers(key, false);
    return places.map((place) => sorted[place]);
  }
  return inWorkspace((space) => {
    const numbers = space.put(key);
    const wanted = space.putIntegers(integers([...places, key.length]).data.sort());
    space.routines.sortNumbers(numbers, key.length, wanted);
    return places.map((place) => space.read(numbers, place));
  });
}
