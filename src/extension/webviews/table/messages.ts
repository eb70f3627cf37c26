import type { Table, TablePage, TablePageArguments } from '../../../debugger/link/custom';

export type ToTable =
  | { kind: 'table'; table: Table }
  | { kind: 'page'; wanted: TablePageArguments; page: TablePage }
  | { kind: 'refused'; reason: string };

export interface FromTable {
  kind: 'fetch';
  wanted: TablePageArguments;
}
