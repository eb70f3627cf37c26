// Singleton's quicksort (CACM algorithm 347). It is not stable, and `sort(method = "quick")` shows in its
// indices and names where it leaves ties.
import { scratchDoubles } from '../../../values';

const SMALL_PART = 10;

/** The zero-based `indices` in ascending order of their `values`, none of which is NaN. */
export function quicksorted(values: Float64Array, indices: Int32Array): Int32Array {
  const order = indices.slice();
  // The keys move with their indices, so that memory is read in order.
  const keys = scratchDoubles(order.length);
  for (let i = 0; i < keys.length; i++) keys[i] = values[order[i]];

  function swap(i: number, j: number): void {
    const index = order[i];
    const key = keys[i];
    order[i] = order[j];
    keys[i] = keys[j];
    order[j] = index;
    keys[j] = key;
  }

  /** Splits around a median of three, and gives the end of the lower part and the start of the upper. */
  function partition(low: number, high: number, middle: number): [number, number] {
    if (keys[low] > keys[middle]) swap(low, middle);
    if (keys[high] < keys[middle]) {
      swap(high, middle);
      if (keys[low] > keys[middle]) swap(low, middle);
    }
    const pivot = keys[middle];
    for (let up = low, down = high; ; swap(up, down)) {
      while (keys[--down] > pivot);
      while (keys[++up] < pivot);
      if (up > down) return [down, up];
    }
  }

  function insertionSort(low: number, high: number): void {
    for (let i = low + 1; i <= high; i++)
      for (let j = i; j > low && keys[j] < keys[j - 1]; j--) swap(j, j - 1);
  }

  // The pivot's place wanders about the middle, so that no regular input is a worst case.
  let share = 0.375;
  const waiting: [number, number][] = [[0, order.length - 1]];
  for (let part = waiting.pop(); part !== undefined; part = waiting.pop()) {
    let [low, high] = part;
    while (high - low > SMALL_PART || (low === 0 && high > 0)) {
      if (high - low <= SMALL_PART || high - low === order.length - 1)
        share += share < 0.5898437 ? 0.0390625 : -0.21875;
      const [lowerEnd, upperStart] = partition(low, high, low + Math.trunc((high - low) * share));
      const isUpperLonger = lowerEnd - low <= high - upperStart;
      waiting.push(isUpperLonger ? [upperStart, high] : [low, lowerEnd]);
      [low, high] = isUpperLonger ? [low, lowerEnd] : [upperStart, high];
    }
    insertionSort(low, high);
  }
  return order;
}
