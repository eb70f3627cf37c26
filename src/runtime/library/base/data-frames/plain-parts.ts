// The frames, columns and subscripts that are simple enough for the shortcuts: no method can apply to
// them, and nothing about them deserves a warning or an error.
import { NA_INTEGER } from '../../../numeric';
import {
  type AtomicVector,
  compactCount,
  type DoubleVector,
  indexOfName,
  integerSequence,
  type IntegerVector,
  isAtomic,
  type List,
  namesOf,
  NULL,
  type RString,
  type RValue,
} from '../../../values';
import { pick } from '../../support/selection';
import { vectorIndices } from '../subsetting/subscripts';

export function isPlainFrame(x: RValue): x is List {
  return x.type === 'list' && x.inherits('data.frame') && !x.isS4;
}

/** Whether the rows are called 1, 2, and so on. */
export function isNumbered(frame: RValue): boolean {
  const labels = frame.attr('row.names') ?? NULL;
  if (compactCount(labels) !== null) return true;
  if (labels.type !== 'integer') return false;
  for (let k = 0; k < labels.length; k++) if (labels.at(k) !== k + 1) return false;
  return true;
}

/** Raw vectors are left out, since they mix with no other type. */
export function isBare(x: RValue): x is AtomicVector {
  return x.attributes === null && isAtomic(x) && x.type !== 'raw';
}

/** R's own classes of vectors, each with its attributes. Their methods keep those, and only move elements. */
const PLAIN_OBJECTS = [
  { classes: ['factor'], attributes: ['levels', 'class'] },
  { classes: ['Date'], attributes: ['class'] },
  { classes: ['POSIXct', 'POSIXt'], attributes: ['class', 'tzone'] },
  { classes: ['ordered', 'factor'], attributes: ['levels', 'class'] },
];

export function areSameNames(a: readonly RString[] | null | undefined, b: readonly RString[]): boolean {
  return a === b || (a?.length === b.length && a.every((name, i) => name === b[i]));
}

/** A factor, a date or a time, with nothing added. */
function isPlainObject(x: RValue): x is IntegerVector | DoubleVector {
  if (!x.isObject || (x.type !== 'integer' && x.type !== 'double')) return false;
  return PLAIN_OBJECTS.some(
    ({ classes, attributes }) =>
      areSameNames(x.classes, classes) && areSameNames(x.attributes?.names, attributes),
  );
}

export function isPlainFactor(x: RValue): x is IntegerVector {
  return isPlainObject(x) && x.type === 'integer' && x.attr('levels')?.type === 'character';
}

export function isPlainColumn(x: RValue): x is AtomicVector {
  return isBare(x) || isPlainObject(x);
}

/** `column[rows + 1]`. */
export function pickRows(column: AtomicVector, rows: Int32Array): AtomicVector {
  return pick(column, rows).withAttributes(column.attributes);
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
  const sign = i.length > 0 && i.at(0) < 0 ? -1 : 1;
  for (let k = 0; k < i.length; k++) if (!(sign * i.at(k) >= 1 && sign * i.at(k) <= rowCount)) return false;
  return true;
}

/** Zero-based indices, if `i` is positions among the rows, to take or to leave out, or a flag for each. */
export function rowIndices(i: RValue, rowCount: number): Int32Array | null {
  return picksExistingRows(i, rowCount) ? vectorIndices(integerSequence(1, rowCount), i) : null;
}
