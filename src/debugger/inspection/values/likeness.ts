// Whether an element of one vector is that of another, to the eye: 2L is like 2 and "2", and a factor is its labels.
import { identical } from '../../../runtime/library/base/types/identical';
import { isNaReal, NA_INTEGER } from '../../../runtime/numeric';
import {
  type AtomicVector,
  elementAt,
  isAtomic,
  isNumeric,
  levelsOf,
  type Vector,
} from '../../../runtime/values';
import { bareElement, isInteger64 } from './elements';
import type { AreAlike } from './pairing';

type Content = number | string | null;

/** Reads an element as a number if it is one, else as text. NA is null. */
function readerOf(x: AtomicVector): (index: number) => Content {
  if (!isNumeric(x) || isInteger64(x)) return (index) => bareElement(x, index);
  const levels = x.inherits('factor') ? levelsOf(x) : null;
  if (levels !== null) return (index) => levels[x.at(index) - 1] ?? null;
  if (x.type === 'double') return (index) => (isNaReal(x.at(index)) ? null : x.at(index));
  return (index) => (x.at(index) === NA_INTEGER ? null : x.at(index));
}

function spells(text: Content, number: Content, x: AtomicVector, index: number): boolean {
  if (typeof text !== 'string' || typeof number !== 'number') return false;
  return (text !== '' && Number(text) === number) || text === bareElement(x, index, 'full');
}

export function likenessOf(before: Vector, after: Vector): AreAlike {
  if (!isAtomic(before) || !isAtomic(after))
    return (i, j) => identical(elementAt(before, i), elementAt(after, j));
  const [readOld, readNew] = [readerOf(before), readerOf(after)];
  return (i, j) => {
    const old = readOld(i);
    const now = readNew(j);
    return old === now || Object.is(old, now) || spells(old, now, after, j) || spells(now, old, before, i);
  };
}
