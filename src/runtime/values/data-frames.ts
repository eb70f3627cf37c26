// Row names 1 to n are stored as `c(NA, -n)` if they are automatic, and as `c(NA, n)` if they were set.
import { NA_INTEGER } from '../numeric';
import { integers, integerSequence } from './constructors';
import { NULL } from './null';
import { lengthOf } from './structure';
import type { RValue } from './types';
import type { List } from './vectors';

/** The signed count that compact row names hold, or null for any others. */
export function compactCount(stored: RValue): number | null {
  return stored.type === 'integer' && stored.length === 2 && stored.at(0) === NA_INTEGER
    ? stored.at(1)
    : null;
}

export function expandRowNames(stored: RValue): RValue {
  const count = compactCount(stored);
  return count === null ? stored : integerSequence(1, Math.abs(count));
}

export function automaticRowNames(count: number): RValue {
  return integers(count > 0 ? [NA_INTEGER, -count] : []);
}

/** The number of rows of a data frame. */
export function rowCount(x: RValue): number {
  return lengthOf(expandRowNames(x.attr('row.names') ?? NULL));
}

export function isDataFrame(x: RValue): x is List & { readonly isObject: true } {
  return x.type === 'list' && x.inherits('data.frame');
}
