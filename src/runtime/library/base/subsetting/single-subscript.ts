// Turns the subscripts of `[[` and `[[<-` into one zero-based index.
import { NA_INTEGER } from '../../../numeric';
import {
  dimOf,
  indexOfName,
  isVector,
  lengthOf,
  MISSING,
  RError,
  type RString,
  type RValue,
} from '../../../values';
import { invalidSubscript, missingSubscript, outOfBounds } from './errors';
import { namesAlong } from './subscripts';

export type NameFinder = (names: readonly RString[] | null, name: RString) => number;

export function wrongCount(quantity: 'less' | 'more', place: string): RError {
  return new RError(`attempt to select ${quantity} than one element in ${place}`);
}

/** A negative position is allowed only where it leaves exactly one element. */
export function indexOfPosition(position: number, extent: number, place: string): number {
  if (position > 0) return position - 1;
  if (position === 0 || extent < 2) throw wrongCount('less', place);
  if (extent === 2 && position > -3) return 2 + position;
  throw wrongCount('more', place);
}

function indexOfDouble(position: number, extent: number): number {
  if (Number.isNaN(position)) return -1;
  if (position > 0) return Math.trunc(position - 1);
  if (position === 0) throw wrongCount('less', 'get1index <real>');
  if (extent === 2 && position > -3) return Math.trunc(2 + position);
  throw new RError('invalid negative subscript in get1index <real>');
}

/** The index that element `level` of `subscript` picks. It is -1 for NA and an unknown name, and may be too large. */
export function elementIndex(
  subscript: RValue,
  level: number,
  extent: number,
  names: readonly RString[] | null,
  find: NameFinder = indexOfName,
): number {
  switch (subscript.type) {
    case 'logical':
    case 'integer':
      return subscript.at(level) === NA_INTEGER
        ? -1
        : indexOfPosition(subscript.at(level), extent, 'integerOneIndex');
    case 'double':
      return indexOfDouble(subscript.at(level), extent);
    case 'character':
      return find(names, subscript.at(level));
    case 'symbol':
      if (subscript === MISSING) throw missingSubscript();
      return find(names, subscript.name);
    default:
      throw invalidSubscript(subscript);
  }
}

/** The number of levels that a subscript descends. */
export function depthOf(subscript: RValue): number {
  return isVector(subscript) || subscript.type === 'NULL' ? subscript.length : 1;
}

/** The index of `x[[i, j, ...]]`, where `x` has as many dimensions as there are subscripts. */
export function cellIndex(
  x: RValue,
  subscripts: readonly RValue[],
  boundsMessage?: string,
  find?: NameFinder,
): number {
  const dim = dimOf(x) ?? [];
  let index = 0;
  for (let k = subscripts.length - 1; k >= 0; k--) {
    const count = lengthOf(subscripts[k]);
    if (count !== 1) throw wrongCount(count > 1 ? 'more' : 'less', 'get1index');
    const along = elementIndex(subscripts[k], 0, dim[k], namesAlong(x, k), find);
    if (along < 0 || along >= dim[k]) throw outOfBounds(x, k, subscripts[k], boundsMessage);
    index = index * dim[k] + along;
  }
  return index;
}
