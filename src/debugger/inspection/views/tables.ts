// Data frames and matrices, a page at a time, for the data viewer.
import { threadId } from 'node:worker_threads';
import {
  compactCount,
  dimnamesOf,
  dimOf,
  isAtomic,
  isDataFrame,
  isVector,
  rowCount,
  type RValue,
} from '../../../runtime/values';
import type { Table, TablePage, TablePageArguments } from '../../link/custom';
import type { CellAddress } from '../../link/origins';
import { Refusal } from '../../link/refusal';
import { shorten } from '../values/code-text';
import { bareElement } from '../values/elements';
import type { Previews } from '../values/previews';
import { cellText, type Column, columnsOf, sortKey } from './columns';

const LONGEST_CELL = 500;
const TABLES_A_THREAD = 2 ** 20;

interface Opened {
  readonly title: string;
  readonly value: RValue;
  readonly rowCount: number;
  readonly rowNames: RValue | undefined;
  readonly columns: readonly Column[];
  readonly previews: Previews;
  sorted?: { readonly key: string; readonly order: Uint32Array };
}

export function isTable(x: RValue): boolean {
  return isDataFrame(x) || (isVector(x) && dimOf(x)?.length === 2);
}

function sortOrder(table: Opened, column: Column, descending: boolean): Uint32Array {
  const keys = Array.from({ length: table.rowCount }, (_, row) => sortKey(column, row, table.previews));
  const { compare } = new Intl.Collator('en');
  const sign = descending ? -1 : 1;
  return Uint32Array.from(keys.keys()).sort((i, j) => {
    const [a, b] = [keys[i], keys[j]];
    if (a === null || b === null) return Number(a === null) - Number(b === null) || i - j;
    const isText = typeof a === 'string' || typeof b === 'string';
    return sign * (isText ? compare(`${a}`, `${b}`) : Number(a > b) - Number(a < b)) || i - j;
  });
}

function range(first: number, count: number, end: number): number[] {
  const start = Math.max(0, first);
  return Array.from({ length: Math.max(0, Math.min(start + count, end) - start) }, (_, i) => start + i);
}

export class Tables {
  private readonly opened = new Map<number, Opened>();
  /** A Restart has a new thread, so the id of a table from before it is never that of a later one. */
  private lastId = threadId * TABLES_A_THREAD;

  open(title: string, x: RValue, previews: Previews): Table {
    if (!isTable(x)) throw new Refusal(`'${title}' is not a data frame or matrix.`);
    const isFrame = isDataFrame(x);
    const rowNames = isFrame ? x.attr('row.names') : dimnamesOf(x)?.at(0);
    const table = {
      title,
      value: x,
      rowCount: isFrame ? rowCount(x) : (dimOf(x)?.[0] ?? 0),
      rowNames,
      columns: columnsOf(x),
      previews,
    };
    this.opened.set(++this.lastId, table);
    const columns = table.columns.map(({ name, type, note }) => ({ name, type, note }));
    return { tableId: this.lastId, title, rowCount: table.rowCount, columns };
  }

  page(wanted: TablePageArguments): TablePage {
    const table = this.find(wanted.tableId);
    const order = wanted.sort && this.order(table, wanted.sort);
    const columns = range(wanted.firstColumn, wanted.columnCount, table.columns.length).map(
      (j) => table.columns[j],
    );
    const { rowNames, previews } = table;
    const isNamed = rowNames !== undefined && isAtomic(rowNames) && compactCount(rowNames) === null;
    const rows = range(wanted.firstRow, wanted.rowCount, table.rowCount).map((place) => {
      const row = order?.[place] ?? place;
      const name = isNamed ? (bareElement(rowNames, row) ?? 'NA') : String(row + 1);
      const cells = columns.map((column) => cellText(column, row, previews));
      return { name, cells: cells.map((text) => text && shorten(text, LONGEST_CELL)) };
    });
    return { rows };
  }

  close(tableId: number): void {
    this.opened.delete(tableId);
  }

  /** The table, and the indices that lead from it to one cell. */
  locate({ tableId, row, column, sort }: CellAddress): { title: string; value: RValue; path: number[] } {
    const table = this.find(tableId);
    const cells = table.columns[column];
    if (cells === undefined || !(row >= 0 && row < table.rowCount))
      throw new Refusal('The table has no such cell.');
    const index = sort ? this.order(table, sort)[row] : row;
    return { title: table.title, value: table.value, path: [...cells.path, cells.offset + index] };
  }

  private find(tableId: number): Opened {
    const table = this.opened.get(tableId);
    if (table === undefined) throw new Refusal('This table has been closed, or is from before a Restart.');
    return table;
  }

  private order(table: Opened, { column, descending }: NonNullable<TablePageArguments['sort']>): Uint32Array {
    const key = `${column} ${descending}`;
    if (table.columns[column] === undefined) throw new Refusal('The table has no such column.');
    if (table.sorted?.key !== key)
      table.sorted = { key, order: sortOrder(table, table.columns[column], descending) };
    return table.sorted.order;
  }
}
