import type { Table, TablePage, TablePageArguments } from '../../../debugger/link/custom';

/** Each message replaces the notice above the table. */
export type ToTable = { notice?: string } & (
  | { kind: 'table'; table: Table }
  | { kind: 'page'; wanted: TablePageArguments; page: TablePage }
  | { kind: 'notice' }
);

export interface FromTable {
  kind: 'fetch';
  wanted: TablePageArguments;
}
