// The columns of a data frame or matrix, and their cells as text. No method of a column's class is run.
import { readPosixlt } from '../../../runtime/library/base/dates/posixlt';
import { clockSeconds } from '../../../runtime/library/base/dates/calendar';
import {
  type AtomicVector,
  dimnamesOf,
  dimOf,
  doubles,
  isAtomic,
  isDataFrame,
  isNumeric,
  isVector,
  type ListLike,
  namesOf,
  type RValue,
  shareBinding,
  string,
  type Vector,
  withClass,
} from '../../../runtime/values';
import type { TableColumn } from '../../link/custom';
import { ELLIPSIS } from '../values/code-text';
import {
  bareElement,
  elementText,
  integer64At,
  isInteger64,
  storageWord,
  typeWord,
  zoneOf,
} from '../values/elements';
import type { Previews } from '../values/previews';

const MOST_ELEMENTS_IN_A_CELL = 20;
/** The slots of a lubridate period, whose own numbers are just the seconds. */
const PERIOD_UNITS = { year: 'y', month: 'm', day: 'd', hour: 'H', minute: 'M' };

/** Its cells are the elements of `values` from `offset` on. */
export interface Column extends TableColumn {
  readonly values: Vector;
  readonly offset: number;
  /** The indices that lead from the table to the vector that holds them. */
  readonly path: readonly number[];
}

/** Some classes speak of the whole, and not of its cells. */
function typeOfCells(values: Vector): string {
  const isOfWhole = values.inherits('table') || values.inherits('ts');
  const classes = isOfWhole ? [] : (values.classes ?? []).filter((name) => name !== 'AsIs');
  return values.inherits('factor') ? typeWord(values) : (classes.at(0) ?? storageWord(values));
}

function column(name: string, values: Vector, offset = 0): Column {
  return {
    name,
    type: typeOfCells(values),
    note: values.inherits('POSIXct') ? zoneOf(values) : undefined,
    values,
    offset,
    path: [],
  };
}

/** A POSIXlt is a list of fields, which are read as a clock in UTC so that they show as they are. */
function clockColumn(name: string, x: RValue): Column {
  const times = readPosixlt(x);
  const seconds = new Float64Array(times.length).map((_, i) => {
    const time = times.at(i);
    return typeof time === 'number' ? time : clockSeconds(time);
  });
  const values = withClass(doubles(seconds), 'POSIXct').withAttr('tzone', string('UTC'));
  const zone = x.attr('tzone');
  const note = (zone?.type === 'character' && zone.at(0)) || undefined;
  return { name, type: 'POSIXlt', note, values, offset: 0, path: [0] };
}

/** Matrices and data frames, also as columns of a data frame, are spread over several columns. */
export function columnsOf(x: RValue, name = ''): Column[] {
  if (!isVector(x)) return [];
  shareBinding(x);
  const within = (inner: string): string => (name === '' ? inner : `${name}.${inner}`);
  if (x.inherits('POSIXlt')) return [clockColumn(name, x)];
  if (isDataFrame(x) || (x.type === 'list' && x.inherits('vctrs_rcrd')))
    return (x as ListLike).data.flatMap((part, i) =>
      columnsOf(part, within(namesOf(x)?.[i] || `V${i + 1}`)).map((each) => ({
        ...each,
        path: [i, ...each.path],
      })),
    );
  const dim = dimOf(x);
  if (dim === null || dim.length < 2) return [column(name, x)];
  const count = dim.subarray(1).reduce((product, extent) => product * extent, 1);
  const labels = dim.length === 2 ? dimnamesOf(x)?.at(1) : undefined;
  const label = (j: number): string => {
    const given = labels?.type === 'character' ? labels.at(j) : null;
    if (given) return within(given);
    return name === '' ? `[,${j + 1}]` : count === 1 ? name : within(`${j + 1}`);
  };
  return Array.from({ length: count }, (_, j) => column(label(j), x, j * dim[0]));
}

function periodText(x: AtomicVector, index: number, seconds: string): string {
  const parts = Object.entries(PERIOD_UNITS).flatMap(([slot, unit]) => {
    const counts = x.attr(slot);
    return counts && isNumeric(counts) && counts.at(index) ? [`${counts.at(index)}${unit}`] : [];
  });
  return [...parts, `${seconds}S`].join(' ');
}

function listCellText(x: RValue, previews: Previews): string {
  if (!isAtomic(x) || x.length === 0) return previews.of(x);
  const count = Math.min(x.length, MOST_ELEMENTS_IN_A_CELL);
  const elements = Array.from({ length: count }, (_, i) => elementText(x, i, 100, 'full'));
  const heading = x.length > 1 ? [previews.of(x, true)] : [];
  return [...heading, ...elements, ...(count < x.length ? [ELLIPSIS] : [])].join(' ');
}

/** Null for NA. */
export function cellText({ values, offset }: Column, row: number, previews: Previews): string | null {
  const index = offset + row;
  if (index >= values.length) return null;
  if (!isAtomic(values)) return listCellText(values.at(index), previews);
  const text = bareElement(values, index, 'full');
  return text !== null && values.inherits('Period') ? periodText(values, index, text) : text;
}

/** What a cell is sorted by. Null for NA. */
export function sortKey(sorted: Column, row: number, previews: Previews): number | bigint | string | null {
  const { values, offset } = sorted;
  if (isInteger64(values)) return integer64At(values, offset + row);
  const isNumber = values.type === 'double' || values.type === 'integer' || values.type === 'logical';
  if (!isNumber || values.inherits('Period')) return cellText(sorted, row, previews);
  const number = values.at(offset + row);
  return Number.isNaN(number) || number === values.na ? null : number;
}
