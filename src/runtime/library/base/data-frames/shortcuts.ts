// What programs do to data frames in loops. The methods in R try these first, and each gives NULL for
// any case but its own. They are primitives, so that no frame of theirs shows while arguments are forced.
import { coerce, commonType } from '../../../coercion';
import { type Definition, type Invocation, primitive } from '../../../eval/native';
import {
  type AtomicVector,
  automaticRowNames,
  expandRowNames,
  type List,
  list,
  namesOf,
  newIntegers,
  NULL,
  rowCount,
  type RString,
  type RValue,
  string,
  type Vector,
} from '../../../values';
import { storedRowNames } from '../attributes/row-names';
import { put } from '../subsetting/elements';
import { unlist } from '../types/combine';
import { pick } from '../../support/selection';
import { columnIndex, isBare, isPlainFrame, rowIndices } from './plain-parts';

/** `x[i, j]` for one column. */
function takeCells(_c: Invocation, x: RValue, i: RValue, j: RValue): RValue {
  const index = isPlainFrame(x) ? columnIndex(x, j) : -1;
  const column = index < 0 ? NULL : (x as List).at(index);
  if (!isBare(column)) return NULL;
  const rows = rowIndices(i, column.length);
  return rows === null ? NULL : pick(column, rows);
}

function isIncreasing(indices: Int32Array): boolean {
  for (let k = 1; k < indices.length; k++) if (indices[k] <= indices[k - 1]) return false;
  return true;
}

/** The rows `i` of `columns`, which come from `x`, as a data frame. */
function takeRows({ r }: Invocation, x: RValue, columns: RValue, i: RValue): RValue {
  const rows = isPlainFrame(x) ? rowIndices(i, rowCount(x)) : null;
  if (rows === null || columns.type !== 'list') return NULL;
  const parts = columns.data.map((column) =>
    isBare(column) ? pick(column, rows) : r.call('.takeRows', [column, i]),
  );
  const labels = expandRowNames(x.attr('row.names') ?? NULL);
  const staysDistinct = labels.type === 'integer' && isIncreasing(rows);
  const rowNames = staysDistinct ? pick(labels, rows) : r.call('.chosenRowNames', [x, i]);
  return list(parts)
    .withAttributes(columns.attributes)
    .withAttr('row.names', undefined)
    .withAttrs({ 'row.names': storedRowNames(rowNames), class: x.attr('class') });
}

/** A replacement leaves the class as the last attribute. */
function withColumns(frame: List, columns: readonly RValue[]): RValue {
  const result = list(columns).withAttributes(frame.attributes);
  if (frame.attributes?.names.at(-1) === 'class') return result;
  return result.withAttr('class', undefined).withAttr('class', frame.attr('class'));
}

/** `x[[j]] <- value` for a column that exists. */
function setColumn(_c: Invocation, x: RValue, j: RValue, value: RValue): RValue {
  if (!isPlainFrame(x) || !isBare(value) || value.length !== rowCount(x)) return NULL;
  const index = columnIndex(x, j);
  return index < 0 ? NULL : withColumns(x, x.data.with(index, value));
}

/** A copy of `column` with `part` in these rows, or null unless both are bare and `part` fits. */
function withCells(column: RValue, rows: Int32Array, part: RValue): Vector | null {
  if (!isBare(column) || !isBare(part) || (part.length !== 1 && part.length !== rows.length)) return null;
  const type = commonType(column.type, part.type);
  const copy: Vector = coerce(column, type).copy();
  put(copy, rows, coerce(part, type));
  return copy;
}

/** `x[i, j] <- value` for one column, or with `j` TRUE for all, given a list of their values. */
function setCells(_c: Invocation, x: RValue, i: RValue, j: RValue, value: RValue): RValue {
  if (!isPlainFrame(x)) return NULL;
  const rows = rowIndices(i, rowCount(x));
  if (rows === null || rows.length === 0) return NULL;
  const index = columnIndex(x, j);
  if (index >= 0) {
    const column = withCells(x.at(index), rows, value);
    return column === null ? NULL : withColumns(x, x.data.with(index, column));
  }
  const isRowOfValues = value.type === 'list' && (!value.isObject || isPlainFrame(value));
  if (j.type !== 'logical' || j.plainNumber !== 1 || !isRowOfValues || value.length !== x.length) return NULL;
  const columns = x.data.map((column, k) => withCells(column, rows, value.at(k)));
  return columns.every((column) => column !== null) ? withColumns(x, columns) : NULL;
}

/** `data.frame()` of named vectors, each of one element or of the full length. */
function makeFrame(_c: Invocation, values: RValue): RValue {
  if (values.type !== 'list' || namesOf(values)?.includes('') !== false) return NULL;
  const vectors = values.data;
  if (!vectors.every(isBare)) return NULL;
  const size = vectors.reduce((longest, { length }) => Math.max(longest, length), 1);
  if (vectors.some(({ length }) => length !== size && length !== 1)) return NULL;
  const recycled = (x: AtomicVector): RValue => (x.length === size ? x : pick(x, newIntegers(size)));
  return list(vectors.map(recycled), namesOf(values)).withAttrs({
    class: string('data.frame'),
    'row.names': automaticRowNames(size),
  });
}

function isStackable(piece: RValue, names: readonly RString[]): piece is List {
  if (!isPlainFrame(piece) || piece.length !== names.length || !piece.data.every(isBare)) return false;
  const labels = expandRowNames(piece.attr('row.names') ?? NULL);
  if (labels.type !== 'integer' || labels.length === 0) return false;
  for (let k = 0; k < labels.length; k++) if (labels.at(k) !== k + 1) return false;
  return namesOf(piece)?.every((name, k) => name === names[k]) ?? false;
}

/** `rbind()` of frames that have the same names, and rows that are numbered from one. */
function stackFrames(_c: Invocation, pieces: RValue): RValue {
  if (pieces.type !== 'list' || pieces.attributes !== null) return NULL;
  const frames = pieces.data.filter((piece) => piece !== NULL);
  const names = namesOf(frames[0] ?? NULL) ?? [];
  if (names.length === 0 || !frames.every((piece) => isStackable(piece, names))) return NULL;
  const columns = names.map((_name, k) => unlist(list(frames.map((frame) => frame.at(k)))));
  const size = frames.reduce((total, frame) => total + rowCount(frame), 0);
  return list(columns).withAttributes(frames[0].attributes).withAttr('row.names', automaticRowNames(size));
}

export const shortcuts: Definition[] = [
  primitive('.quickCells', 'x, i, j', takeCells),
  primitive('.quickRows', 'x, columns, i', takeRows),
  primitive('.quickSetColumn', 'x, j, value', setColumn),
  primitive('.quickSetCells', 'x, i, j, value', setCells),
  primitive('.quickFrame', 'values', makeFrame),
  primitive('.quickStack', 'pieces', stackFrames),
];
