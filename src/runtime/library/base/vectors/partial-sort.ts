// `sort(x, partial = )`: Hoare's FIND (Algorithm 65), which leaves the other elements where R's does.
import { asIntegers } from '../../../coercion';
import { hasNaN } from '../../../numeric';
import { discard, doubles, RError, type RValue } from '../../../values';
import { allIndices, pick } from '../../support/selection';

/** Rearranges `values` between `low` and `high`, and `rows` with them, so that `target` holds the right one. */
function select(values: Float64Array, rows: Int32Array, low: number, high: number, target: number): void {
  for (let left = low, right = high; left < right;) {
    const pivot = values[target];
    let [i, j] = [left, right];
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (pivot < values[j]) j--;
      if (i > j) break;
      const value = values[i];
      values[i] = values[j];
      values[j] = value;
      const row = rows[i];
      rows[i++] = rows[j];
      rows[j--] = row;
    }
    if (j < target) left = i;
    if (target < i) right = j;
  }
}

function selectAll(
  values: Float64Array,
  rows: Int32Array,
  low: number,
  high: number,
  targets: number[],
): void {
  if (targets.length === 0 || high <= low) return;
  const middle = Math.max(
    0,
    targets.findLastIndex((target) => target <= (low + high) >> 1),
  );
  select(values, rows, low, high, targets[middle]);
  selectAll(values, rows, low, targets[middle] - 1, targets.slice(0, middle));
  selectAll(values, rows, targets[middle] + 1, high, targets.slice(middle + 1));
}

/** Zero-based indices that put the right elements at the positions in `partial`. */
export function partiallySorted(values: Float64Array, partial: RValue, naLast: boolean | null): Int32Array {
  const all = allIndices(values.length);
  const rows = hasNaN(values) ? all.filter((i) => values[i] === values[i]) : all;
  const targets = Array.from(asIntegers(partial).data.slice().sort(), (position) => position - 1);
  const outside = targets.find((target) => target < 0 || target >= rows.length);
  if (outside !== undefined) throw new RError(`index ${outside + 1} outside bounds`);
  const { data } = pick(doubles(values), rows);
  selectAll(data, rows, 0, rows.length - 1, targets);
  discard(data);
  if (naLast === null || rows === all) return rows;
  const missing = all.filter((i) => values[i] !== values[i]);
  return Int32Array.from(naLast ? [...rows, ...missing] : [...missing, ...rows]);
}
