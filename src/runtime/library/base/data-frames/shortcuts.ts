// What programs do to data frames in loops. The methods in R try these first, and each gives NULL for
// any case but its own. They are primitives, so that no frame of theirs shows while arguments are forced.
import { coerce, commonType } from '../../../coercion';
import { type Definition, type Invocation, primitive } from '../../../eval/native';
import {
  type AtomicVector,
  claimed,
  expandRowNames,
  integerSequence,
  type IntegerVector,
  list,
  type List,
  namesOf,
  newArray,
  newIntegers,
  NULL,
  plainString,
  rowCount,
  type RValue,
  string,
  strings,
  type Vector,
} from '../../../values';
import { storedRowNames } from '../attributes/row-names';
import { put } from '../subsetting/elements';
import { resize } from '../types/lengths';
import { firstOccurrences } from '../vectors/hashing';
import { pick } from '../../support/selection';
import {
  columnIndex,
  isBare,
  isNumbered,
  isPlainColumn,
  isPlainFrame,
  pickRows,
  rowIndices,
} from './plain-parts';

/** `x[i, j]` for one column. */
function takeCells(_c: Invocation, x: RValue, i: RValue, j: RValue): RValue {
  const index = isPlainFrame(x) ? columnIndex(x, j) : -1;
  const column = index < 0 ? NULL : (x as List).at(index);
  if (!isPlainColumn(column)) return NULL;
  const rows = rowIndices(i, column.length);
  return rows === null ? NULL : pickRows(column, rows);
}

function isIncreasing(indices: Int32Array): boolean {
  for (let k = 1; k < indices.length; k++) if (indices[k] <= indices[k - 1]) return false;
  return true;
}

/** The numbers of some rows. Those that repeat become text, as in `2`, `2.1` and `2.2`. */
function chosenNumbers(labels: IntegerVector, rows: Int32Array): RValue {
  const numbers = pick(labels, rows);
  if (isIncreasing(rows)) return numbers;
  const firsts = firstOccurrences(numbers);
  if (isIncreasing(firsts)) return numbers;
  const repeats = newIntegers(firsts.length);
  const texts = newArray(firsts.length, '');
  for (let k = 0; k < texts.length; k++)
    texts[k] = claimed(firsts[k] === k ? `${numbers.at(k)}` : `${numbers.at(k)}.${++repeats[firsts[k]]}`);
  return strings(texts);
}

function frameOfRows(x: RValue, parts: List, rowNames: RValue): RValue {
  return parts
    .withAttr('row.names', undefined)
    .withAttrs({ 'row.names': storedRowNames(rowNames), class: x.attr('class') });
}

/** The rows `i` of `columns`, which come from `x`, as a data frame. */
function takeRows({ r }: Invocation, x: RValue, columns: RValue, i: RValue): RValue {
  const rows = isPlainFrame(x) ? rowIndices(i, rowCount(x)) : null;
  if (rows === null || columns.type !== 'list') return NULL;
  const parts = columns.data.map((column) =>
    isPlainColumn(column) ? pickRows(column, rows) : r.call('.takeRows', [column, i]),
  );
  const labels = expandRowNames(x.attr('row.names') ?? NULL);
  const rowNames =
    labels.type === 'integer' ? chosenNumbers(labels, rows) : r.call('.chosenRowNames', [x, i]);
  return frameOfRows(x, list(parts).withAttributes(columns.attributes), rowNames);
}

/** `x[i, ]` for several plain columns and numbered rows. */
function takeWholeRows(_c: Invocation, x: RValue, i: RValue): RValue {
  if (!isPlainFrame(x) || x.length < 2 || !x.data.every(isPlainColumn)) return NULL;
  const rows = rowIndices(i, rowCount(x));
  const labels = expandRowNames(x.attr('row.names') ?? NULL);
  if (rows === null || labels.type !== 'integer') return NULL;
  const parts = list(x.data.map((column) => pickRows(column, rows)));
  return frameOfRows(
    x,
    parts.withAttributes(x.attributes).withAttr('class', undefined),
    chosenNumbers(labels, rows),
  );
}

/** A replacement leaves the class as the last attribute. */
function withColumns(frame: List, columns: readonly RValue[]): RValue {
  const result = list(columns).withAttributes(frame.attributes);
  if (frame.attributes?.names.at(-1) === 'class') return result;
  return result.withAttr('class', undefined).withAttr('class', frame.attr('class'));
}

/** `value` as a column of `x`, if it is plain and has one element or all. Else null. */
function wholeColumn(x: List, value: RValue): RValue | null {
  const size = rowCount(x);
  if (!isPlainColumn(value)) return null;
  if (value.length === size) return value;
  return value.length === 1 && size > 1 ? pickRows(value, newIntegers(size)) : null;
}

/** `x[[j]] <- value` for a column that exists, or for a new name. */
function setColumn(_c: Invocation, x: RValue, j: RValue, value: RValue): RValue {
  const column = isPlainFrame(x) ? wholeColumn(x, value) : null;
  if (column === null || x.type !== 'list') return NULL;
  const index = columnIndex(x, j);
  if (index >= 0) return withColumns(x, x.data.with(index, column));
  const [name, names] = [plainString(j), namesOf(x)];
  if (!name || names === null || x.attributes?.names[0] !== 'names') return NULL;
  return withColumns(x, [...x.data, column]).withAttr('names', strings([...names, name]));
}

const hasRepeats = (x: Vector): boolean => !isIncreasing(firstOccurrences(x));

/** `x[j] <- value` for distinct names, given a list with a column for each. */
function setColumns(c: Invocation, x: RValue, j: RValue, value: RValue): RValue {
  const isListed = j.type === 'character' && value.type === 'list' && value.length === j.length;
  if (!isListed || j.attributes !== null || value.isObject || !isPlainFrame(x) || j.length === 0) return NULL;
  if (hasRepeats(j) || hasRepeats(strings(namesOf(x) ?? []))) return NULL;
  return value.data.reduce((frame, column, k) => setColumn(c, frame, string(j.at(k)), column), x);
}

/** A copy of `column` with `part` in these rows, or null unless both are bare and `part` fits. */
function withCells(column: RValue, rows: Int32Array, part: RValue): Vector | null {
  if (!isBare(column) || !isBare(part) || (part.length !== 1 && part.length !== rows.length)) return null;
  const type = commonType(column.type, part.type);
  const copy: Vector = coerce(column, type).copy();
  put(copy, rows, coerce(part, type));
  return copy;
}

/** `x` with one more row, of NA, if its rows are numbered from one and its columns are bare. Else null. */
function withBlankRow(x: List): List | null {
  if (!isNumbered(x) || !x.data.every(isBare) || x.attributes?.names[0] !== 'names') return null;
  const size = rowCount(x) + 1;
  const columns = x.data.map((column) => resize(column as AtomicVector, size));
  return list(columns)
    .withAttributes(x.attributes)
    .withAttr('row.names', storedRowNames(integerSequence(1, size)));
}

/** `x[i, j] <- value` for one column, or with `j` TRUE for all, given a list of their values. */
function setCells(_c: Invocation, frame: RValue, i: RValue, j: RValue, value: RValue): RValue {
  if (!isPlainFrame(frame)) return NULL;
  const x = i.type !== 'logical' && i.plainNumber === rowCount(frame) + 1 ? withBlankRow(frame) : frame;
  if (x === null) return NULL;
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

export const shortcuts: Definition[] = [
  primitive('.quickCells', 'x, i, j', takeCells, { isPure: true }),
  primitive('.quickWholeRows', 'x, i', takeWholeRows, { isPure: true }),
  primitive('.quickRows', 'x, columns, i', takeRows),
  primitive('.quickSetColumn', 'x, j, value', setColumn),
  primitive('.quickSetColumns', 'x, j, value', setColumns),
  primitive('.quickSetCells', 'x, i, j, value', setCells),
];
