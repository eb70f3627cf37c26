// Data frames and matrices, a page at a time, for the data viewer.
import {
  compactCount,
  dimnamesOf,
  dimOf,
  isAtomic,
  isDataFrame,
  isVector,
  namesOf,
  rowCount,
  type RValue,
  shareBinding,
  type Vector,
} from '../../../runtime/values';
import type { Table, TablePage, TablePageArguments } from '../../link/custom';
import { Refusal } from '../../link/refusal';
import { shorten } from '../values/code-text';
import { bareElement, typeWord } from '../values/elements';
import type { Previews } from '../values/previews';

const LONGEST_CELL = 500;

/** A column's cells are the elements of `values` from `offset` on. */
interface Column {
  readonly name: string;
  readonly values: Vector;
  readonly offset: number;
}

interface Opened {
  readonly rowCount: number;
  readonly rowNames: RValue | undefined;
  readonly columns: readonly Column[];
  readonly previews: Previews;
  sorted?: { readonly key: string; readonly order: Uint32Array };
}

export function isTable(x: RValue): boolean {
  return isDataFrame(x) || (isVector(x) && dimOf(x)?.length === 2);
}

/** Matrices and data frames, also as columns of a data frame, are spread over several columns. */
function columnsOf(x: RValue, name: string): Column[] {
  if (!isVector(x)) return [];
  shareBinding(x);
  const within = (inner: string): string => (name === '' ? inner : `${name}.${inner}`);
  if (isDataFrame(x)) {
    return x.data.flatMap((column, i) => columnsOf(column, within(namesOf(x)?.[i] || `V${i + 1}`)));
  }
  const dim = dimOf(x);
  if (dim?.length !== 2) return [{ name, values: x, offset: 0 }];
  const labels = dimnamesOf(x)?.at(1);
  const label = (j: number): string => (labels?.type === 'character' ? labels.at(j) : null) ?? `[,${j + 1}]`;
  return Array.from({ length: dim[1] }, (_, j) => ({
    name: within(label(j)),
    values: x,
    offset: j * dim[0],
  }));
}

function cellText({ values, offset }: Column, row: number, previews: Previews): string | null {
  if (offset + row >= values.length) return null;
  const text = isAtomic(values) ? bareElement(values, offset + row) : previews.of(values.at(offset + row));
  return text === null ? null : shorten(text, LONGEST_CELL);
}

function sortOrder(table: Opened, column: Column, descending: boolean): Uint32Array {
  const { values, offset } = column;
  const isNumber = values.type === 'double' || values.type === 'integer' || values.type === 'logical';
  const keys = Array.from({ length: table.rowCount }, (_, row) => {
    if (!isNumber) return cellText(column, row, table.previews);
    const number = values.at(offset + row);
    return Number.isNaN(number) || number === values.na ? null : number;
  });
  const { compare } = new Intl.Collator('en');
  const sign = descending ? -1 : 1;
  return Uint32Array.from(keys.keys()).sort((i, j) => {
    const [a, b] = [keys[i], keys[j]];
    if (a === null || b === null) return Number(a === null) - Number(b === null) || i - j;
    return sign * (typeof a === 'number' ? a - (b as number) : compare(a, b as string)) || i - j;
  });
}

function range(first: number, count: number, end: number): number[] {
  const start = Math.max(0, first);
  return Array.from({ length: Math.max(0, Math.min(start + count, end) - start) }, (_, i) => start + i);
}

export class Tables {
  private readonly opened = new Map<number, Opened>();
  private lastId = 0;

  open(title: string, x: RValue, previews: Previews): Table {
    if (!isTable(x)) throw new Refusal(`'${title}' is not a data frame or matrix.`);
    const isFrame = isDataFrame(x);
    const rowNames = isFrame ? x.attr('row.names') : dimnamesOf(x)?.at(0);
    const table = {
      rowCount: isFrame ? rowCount(x) : (dimOf(x)?.[0] ?? 0),
      rowNames,
      columns: columnsOf(x, ''),
      previews,
    };
    this.opened.set(++this.lastId, table);
    const columns = table.columns.map(({ name, values }) => ({ name, type: typeWord(values) }));
    return { tableId: this.lastId, title, rowCount: table.rowCount, columns };
  }

  page(wanted: TablePageArguments): TablePage {
    const table = this.opened.get(wanted.tableId);
    if (table === undefined) throw new Refusal('This table has been closed.');
    const order = wanted.sort && this.order(table, wanted.sort);
    const columns = range(wanted.firstColumn, wanted.columnCount, table.columns.length).map(
      (j) => table.columns[j],
    );
    const { rowNames, previews } = table;
    const isNamed = rowNames !== undefined && isAtomic(rowNames) && compactCount(rowNames) === null;
    const rows = range(wanted.firstRow, wanted.rowCount, table.rowCount).map((place) => {
      const row = order?.[place] ?? place;
      const name = isNamed ? (bareElement(rowNames, row) ?? 'NA') : String(row + 1);
      return { name, cells: columns.map((column) => cellText(column, row, previews)) };
    });
    return { rows };
  }

  close(tableId: number): void {
    this.opened.delete(tableId);
  }

  private order(table: Opened, { column, descending }: NonNullable<TablePageArguments['sort']>): Uint32Array {
    const key = `${column} ${descending}`;
    if (table.columns[column] === undefined) throw new Refusal('The table has no such column.');
    if (table.sorted?.key !== key)
      table.sorted = { key, order: sortOrder(table, table.columns[column], descending) };
    return table.sorted.order;
  }
}
