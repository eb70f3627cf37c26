import type { Table, TablePage, TablePageArguments } from '../../../debugger/link/custom';
import type { CellAddress } from '../../../debugger/link/origins';

/** Each message replaces the notice above the table. */
export type ToTable = { notice?: string } & (
  | { kind: 'table'; table: Table }
  | { kind: 'page'; wanted: TablePageArguments; page: TablePage }
  | { kind: 'notice' }
);

export type FromTable = { kind: 'fetch'; wanted: TablePageArguments } | { kind: 'origin'; cell: CellAddress };

/** What VS Code passes to a command in the context menu of a cell. */
export interface CellContext {
  webviewSection: 'cell';
  title: string;
  cell: CellAddress;
}
