// The frames, columns and subscripts that are simple enough for the shortcuts: no method can apply to
// them, and nothing about them deserves a warning or an error.
import { NA_INTEGER } from '../../../numeric';
import {
  type AtomicVector,
  indexOfName,
  integerSequence,
  isAtomic,
  type List,
  namesOf,
  type RValue,
} from '../../../values';
import { vectorIndices } from '../subsetting/subscripts';

export function isPlainFrame(x: RValue): x is List {
  return x.type === 'list' && x.inherits('data.frame') && !x.isS4;
}

/** Raw vectors are left out, since they mix with no other type. */
export function isBare(x: RValue): x is AtomicVector {
  return x.attributes === null && isAtomic(x) && x.type !== 'raw';
}

/** The zero-based index of the one existing column that `j` names or numbers, or -1. */
export function columnIndex(frame: List, j: RValue): number {
  if (!isBare(j) || j.length !== 1 || j.type === 'logical') return -1;
  if (j.type === 'character') return indexOfName(namesOf(frame), j.at(0));
  const position = j.plainNumber;
  return position >= 1 && position <= frame.length ? Math.trunc(position) - 1 : -1;
}

function picksExistingRows(i: RValue, rowCount: number): boolean {
  if (i.attributes !== null) return false;
  if (i.type === 'logical') return i.length === rowCount && !i.data.includes(NA_INTEGER);
  if (i.type !== 'integer' && i.type !== 'double') return false;
  for (let k = 0; k < i.length; k++) if (!(i.at(k) >= 1 && i.at(k) <= rowCount)) return false;
  return true;
}

/** Zero-based indices, if `i` is positions among the rows or a flag for each. */
export function rowIndices(i: RValue, rowCount: number): Int32Array | null {
  return picksExistingRows(i, rowCount) ? vectorIndices(integerSequence(1, rowCount), i) : null;
}
