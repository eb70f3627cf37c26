// A value read as one flag, number or string, the way R reads a setting.
import { NA_INTEGER } from '../numeric';
import { FALSE, isAtomic, type RString, type RValue, TRUE } from '../values';
import { asDoubles, asLogicals } from './vectors';

/** The first element as a boolean, or null for NA and for anything that has none. */
export function flagOrNa(value: RValue): boolean | null {
  if (value === TRUE || value === FALSE) return value === TRUE;
  if (!isAtomic(value) || value.length === 0) return null;
  const flag = asLogicals(value).at(0);
  return flag === NA_INTEGER ? null : flag !== 0;
}

/** The first element as a number, or NaN for NA and for anything that has none. */
export function numberOrNa(value: RValue): number {
  const { plainNumber } = value;
  if (plainNumber === plainNumber) return plainNumber;
  return isAtomic(value) && value.length > 0 ? asDoubles(value).at(0) : NaN;
}

/** The first string of a character vector, or null for NA and for anything else. */
export function stringOrNa(value: RValue): RString {
  return value.type === 'character' && value.length > 0 ? value.at(0) : null;
}
