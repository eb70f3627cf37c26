// Making a data frame of columns, or of other frames. A shortcut gives NULL for any case but its own.
import { asIntegers, asStrings } from '../../../coercion';
import { type Definition, type Invocation, primitive } from '../../../eval/native';
import {
  type AtomicVector,
  automaticRowNames,
  compactCount,
  elementAt,
  expandRowNames,
  integers,
  integerSequence,
  lengthOf,
  list,
  type List,
  namesOf,
  newIntegers,
  NULL,
  rowCount,
  type RString,
  type RValue,
  string,
  strings,
  type Vector,
} from '../../../values';
import { pickNamed } from '../../support/selection';
import { storedRowNames } from '../attributes/row-names';
import { madeUnique } from '../text/transforms';
import { combine } from '../types/combine';
import { sameAttributes } from '../types/identical';
import { firstOccurrences } from '../vectors/hashing';
import { areSameNames, isBare, isNumbered, isPlainColumn, isPlainFrame, pickRows } from './plain-parts';

const hasAutomaticRows = (frame: RValue): boolean => (compactCount(frame.attr('row.names') ?? NULL) ?? 0) < 0;

/** The named columns that the arguments of `data.frame()` give, if each is plain. */
function gatherColumns(values: List, code: RValue): List | null {
  const columns: RValue[] = [];
  const names: RString[] = [];
  const labels = namesOf(values);
  for (let i = 0; i < values.length; i++) {
    const value = values.at(i);
    const written = code.type === 'language' ? code.args[i] : NULL;
    if (isPlainFrame(value)) {
      const own = namesOf(value);
      if (labels?.[i] || own === null || !hasAutomaticRows(value)) return null;
      for (const column of value.data) columns.push(column);
      for (const name of own) names.push(name);
      continue;
    }
    const name = labels?.[i] || (written.type === 'symbol' ? written.name : null);
    if (name === null) return null;
    columns.push(value);
    names.push(name);
  }
  return names.includes('') ? null : list(columns, names);
}

/** `data.frame(...)`, given `list(...)` and the code that names the columns. Each has one element or all. */
function makeFrame(_c: Invocation, values: RValue, code: RValue): RValue {
  const gathered = gatherColumns(values as List, code) ?? list([]);
  const columns = gathered.data;
  if (columns.length === 0 || !columns.every(isPlainColumn)) return NULL;
  const size = columns.reduce((longest, { length }) => Math.max(longest, length), 0);
  if (columns.some(({ length }) => length !== size && length !== 1)) return NULL;
  const recycled = (x: AtomicVector): RValue => (x.length === size ? x : pickRows(x, newIntegers(size)));
  return list(columns.map(recycled), namesOf(gathered)).withAttrs({
    class: string('data.frame'),
    'row.names': automaticRowNames(size),
  });
}

/** The parts of a column end to end, if they are bare or of one plain class. Else null. */
function stackColumn(parts: readonly RValue[]): RValue | null {
  if (parts.every(isBare)) return combine(parts);
  const model = parts[0];
  const isAlike = (part: RValue): boolean =>
    isPlainColumn(part) && part.type === model.type && sameAttributes(part.attributes, model.attributes);
  return parts.every(isAlike) ? combine(parts).withAttributes(model.attributes) : null;
}

/** What one piece calls its rows. A piece that has a name lends it to them. */
function rowLabels(piece: RValue, label: RString, size: number): RValue {
  if (label !== '' && size <= 1) return string(label);
  const own = isPlainFrame(piece)
    ? expandRowNames(piece.attr('row.names') ?? NULL)
    : integerSequence(1, size);
  return label === '' ? own : strings(asStrings(own).data.map((name) => `${label ?? 'NA'}.${name ?? 'NA'}`));
}

/** The row names of `rbind()`. Rows are numbered on for as long as all pieces are plainly numbered. */
function stackedRowNames(pieces: List, sizes: readonly number[]): RValue {
  const labels = namesOf(pieces);
  const parts: RValue[] = [];
  let total = 0;
  pieces.data.forEach((piece, k) => {
    const label = labels === null ? '' : labels[k];
    const isNumbering = parts.length === 0 && label === '' && (!isPlainFrame(piece) || isNumbered(piece));
    if (!isNumbering && parts.length === 0) parts.push(integerSequence(1, total));
    const isCounted = label === '' && piece.type !== 'list';
    if (!isNumbering)
      parts.push(isCounted ? integerSequence(total + 1, sizes[k]) : rowLabels(piece, label, sizes[k]));
    total += sizes[k];
  });
  if (parts.length === 0) return automaticRowNames(total);
  const joined = combine(parts) as Vector;
  const isDistinct = firstOccurrences(joined).every((first, i) => first === i);
  return isDistinct ? joined : strings(madeUnique(asStrings(joined).data, ''));
}

/** `pieces` without those that `rbind()` passes over, which are NULL and frames with no rows or no columns. */
function filledPieces(pieces: List): List {
  const isFilled = (piece: RValue): boolean =>
    lengthOf(piece) > 0 && !(isPlainFrame(piece) && rowCount(piece) === 0);
  if (pieces.data.every(isFilled)) return pieces;
  const kept = pieces.data.flatMap((piece, k) => (isFilled(piece) ? k : []));
  return pickNamed(pieces, integers(kept).data);
}

/** What a piece adds to each column, if it is a frame with these names or one row of plain values. Else null. */
function partsOf(piece: RValue, names: readonly RString[]): readonly RValue[] | null {
  if (lengthOf(piece) !== names.length) return null;
  if (piece.isObject) return isPlainFrame(piece) && areSameNames(namesOf(piece), names) ? piece.data : null;
  if (isBare(piece)) return names.map((_name, k) => elementAt(piece, k));
  if (piece.type !== 'list' || piece.attributes?.dim) return null;
  const isRow = piece.data.every((cell) => isBare(cell) && cell.length === 1);
  return isRow && areSameNames(namesOf(piece) ?? names, names) ? piece.data : null;
}

/** `rbind()` of a frame with others like it, or with single rows. */
function stackFrames(_c: Invocation, given: RValue): RValue {
  const pieces = filledPieces(given as List);
  const first = pieces.at(0) ?? NULL;
  const names = namesOf(first);
  if (!isPlainFrame(first) || names === null) return NULL;
  const parts = pieces.data.map((piece) => partsOf(piece, names));
  if (!parts.every((part) => part !== null)) return NULL;
  const columns = names.map((_name, k) => stackColumn(parts.map((part) => part[k])));
  if (!columns.every((column) => column !== null)) return NULL;
  const sizes = pieces.data.map((piece) => (isPlainFrame(piece) ? rowCount(piece) : 1));
  return list(columns)
    .withAttributes(first.attributes)
    .withAttr('row.names', storedRowNames(stackedRowNames(pieces, sizes)));
}

export const assembly: Definition[] = [
  primitive('.quickFrame', 'values, code', makeFrame),
  primitive('.quickStack', 'pieces', stackFrames),
  primitive('.stackedRowNames', 'pieces, sizes', (_c, pieces, sizes) =>
    stackedRowNames(pieces as List, Array.from(asIntegers(sizes).data)),
  ),
];
