// When one value may be taken for another.
import { FALSE, isAtomic, levelsOf, NA, NULL, type RValue, TRUE } from '../../../runtime/values';
import { flawAt } from './flaws';

/** All values of its kind are one object, so its identity does not tell where it came from. */
export function isCommon(x: RValue): boolean {
  return x === NULL || x === TRUE || x === FALSE || x === NA;
}

/** What an element is compared by. Numbers of either type are alike, and so are a level and its text. */
export function elementKey(x: RValue, index: number): unknown {
  if (!isAtomic(x)) return 'at' in x ? x.at(index) : x;
  if (flawAt(x, index) === 'NA') return null;
  if (x.type === 'complex') return `${x.at(index).re} ${x.at(index).im}`;
  return x.type === 'integer' && x.isObject ? (levelsOf(x)?.[x.at(index) - 1] ?? x.at(index)) : x.at(index);
}

export function areElementsAlike(x: RValue, i: number, y: RValue, j: number): boolean {
  return Object.is(elementKey(x, i), elementKey(y, j));
}

/** Compiled code keeps a scalar with no identity, so equal ones count as the same. */
export function isSame(x: RValue | undefined, y: RValue | undefined): boolean {
  if (x === y || x === undefined || y === undefined) return x === y;
  return isAtomic(x) && isAtomic(y) && x.length === 1 && x.type === y.type && haveSameElements(x, y);
}

export function haveSameElements(x: RValue, y: RValue): boolean {
  if (!isAtomic(x) || !isAtomic(y) || x.length !== y.length) return false;
  for (let i = 0; i < x.length; i++) if (!areElementsAlike(x, i, y, i)) return false;
  return true;
}
