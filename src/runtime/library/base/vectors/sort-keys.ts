// Turning vectors of any type into numbers that sort the same way.
import { asDoubles } from '../../../coercion';
import { hasNaN } from '../../../numeric';
import { isAtomic, newDoubles, RError, type RValue } from '../../../values';
import type { StringOrder } from '../operators/collation';
import { allIndices } from '../../support/selection';
import { type SortKey, stableOrder } from './stable-order';
import { stringRanks } from './string-order';

/** Ranks from 0, equal for the elements that `compare` cannot tell apart. */
export function ranksBy(length: number, compare: (i: number, j: number) => number): Float64Array {
  const order = Array.from(allIndices(length)).sort(compare);
  const ranks = newDoubles(length);
  for (let k = 1; k < length; k++) {
    ranks[order[k]] = compare(order[k - 1], order[k]) === 0 ? ranks[order[k - 1]] : k;
  }
  return ranks;
}

/** Numbers in the order of the elements of `x`, with NaN for NA. */
export function comparableNumbers(x: RValue, compare: StringOrder): Float64Array {
  if (x.type === 'character') return stringRanks(x.data, compare);
  if (x.type === 'complex') {
    const { data } = x;
    const isNa = (i: number): number => Number(Number.isNaN(data[i].re) || Number.isNaN(data[i].im));
    const ranks = ranksBy(
      x.length,
      (i, j) => isNa(i) - isNa(j) || data[i].re - data[j].re || data[i].im - data[j].im || 0,
    );
    return ranks.map((rank, i) => (isNa(i) ? NaN : rank));
  }
  if (!isAtomic(x)) throw new RError(`unimplemented type '${x.type}' in 'orderVector1'\n`);
  return asDoubles(x).data;
}

export interface Column {
  readonly values: Float64Array;
  readonly decreasing: boolean;
}

/** A column's key, preceded by one that places its NAs if it has any. */
function keysOf({ values, decreasing }: Column, naLast: boolean): SortKey[] {
  if (!decreasing && !hasNaN(values)) return [values];
  const key = newDoubles(values.length);
  let naKey: SortKey | null = null;
  for (let i = 0; i < values.length; i++) {
    if (values[i] !== values[i]) (naKey ??= newDoubles(values.length))[i] = naLast ? 1 : -1;
    else key[i] = decreasing ? -values[i] : values[i];
  }
  return naKey === null ? [key] : [naKey, key];
}

/** The zero-based order of rows. A null `naLast` leaves out those with an NA. */
export function orderColumns(columns: readonly Column[], naLast: boolean | null): Int32Array {
  const keys: SortKey[] = [];
  for (const column of columns) keys.push(...keysOf(column, naLast ?? true));
  const order = stableOrder(keys, columns[0].values.length);
  if (naLast !== null || keys.length === columns.length) return order;
  return order.filter((row) => columns.every(({ values }) => values[row] === values[row]));
}
