import * as vscode from 'vscode';
import type { Table, TablePage, TablePageArguments } from '../../debugger/link/custom';
import type { CellAddress } from '../../debugger/link/origins';
import { registerCommand } from '../launch/commands';
import { onEvent, request } from '../session/custom-messages';
import type { StopTracker } from '../session/stop-tracker';
import type { CellContext, FromTable, ToTable } from '../webviews/table/messages';
import type { OriginView } from './origin-view';
import { PagePanel } from './page-panel';
import { chooseVariable, type VariableRow } from './variable-row';

interface Opened {
  readonly session: vscode.DebugSession;
  readonly table: Table;
  /** The top left corner of the table, if it came with the request to view it. */
  readonly firstPage?: TablePage;
  /** Set once the run that had the table is over. */
  notice?: string;
}

interface Viewer {
  readonly opened: Opened;
  readonly panel: PagePanel<ToTable, FromTable>;
}

const NEEDS_A_STOP = 'Sorting and further pages need the program to be stopped in the debugger.';
const ORIGIN_NEEDS_A_STOP = 'To trace a cell, the program must be stopped in the debugger.';
const GONE = 'so this table is gone but for the rows already fetched.';

function pageWithin({ table, firstPage }: Opened, wanted: TablePageArguments): TablePage | undefined {
  if (!firstPage || wanted.sort) return undefined;
  const rowEnd = Math.min(wanted.firstRow + wanted.rowCount, table.rowCount);
  const columnEnd = Math.min(wanted.firstColumn + wanted.columnCount, table.columns.length);
  const rows = firstPage.rows.slice(wanted.firstRow, rowEnd);
  if (rowEnd > firstPage.rows.length || rows.some(({ cells }) => cells.length < columnEnd)) return undefined;
  return {
    rows: rows.map(({ name, cells }) => ({ name, cells: cells.slice(wanted.firstColumn, columnEnd) })),
  };
}

async function fetchPage(stops: StopTracker, opened: Opened, wanted: TablePageArguments): Promise<ToTable> {
  const { session, notice } = opened;
  const atHand = pageWithin(opened, wanted);
  if (atHand) return { kind: 'page', wanted, page: atHand, notice };
  if (notice || !stops.isStopped(session)) return { kind: 'notice', notice: notice ?? NEEDS_A_STOP };
  return { kind: 'page', wanted, page: await request(session, 'rscope/tablePage', wanted) };
}

/** The data viewer: a tab for each data frame or matrix. Viewing the same name again replaces its tab. */
export function registerDataViewer(
  root: vscode.Uri,
  stops: StopTracker,
  origins: OriginView,
): vscode.Disposable {
  const viewers = new Map<string, Viewer>();

  const askOrigin = async ({ session, notice }: Opened, cell: CellAddress): Promise<void> => {
    if (notice || !stops.isStopped(session)) throw new Error(notice ?? ORIGIN_NEEDS_A_STOP);
    await origins.ask(session, cell);
  };
  const open = (opened: Opened): void => {
    const { session, table } = opened;
    const replaced = viewers.get(table.title);
    const panel: Viewer['panel'] = new PagePanel(root, 'table', table.title, async (message) => {
      if (message.kind === 'origin') return askOrigin(opened, message.cell);
      panel.post(
        message.kind === 'ready' ? { kind: 'table', table } : await fetchPage(stops, opened, message.wanted),
      );
    });
    replaced?.panel.dispose();
    viewers.set(table.title, { opened, panel });
    panel.onDidDispose(() => {
      viewers.delete(table.title);
      // A program that has ended refuses, and has let go of the table already.
      request(session, 'rscope/closeTable', { tableId: table.tableId }).catch(() => undefined);
    });
  };
  const endRun = (session: vscode.DebugSession, notice: string): void => {
    for (const { opened, panel } of viewers.values()) {
      if (opened.session.id === session.id)
        panel.post({ kind: 'notice', notice: (opened.notice ??= notice) });
    }
  };
  const viewVariable = async (row?: VariableRow): Promise<void> => {
    const session = stops.requireSession();
    const address = await chooseVariable(session, 'table', row);
    if (address) open({ session, table: await request(session, 'rscope/openTable', address) });
  };
  return vscode.Disposable.from(
    registerCommand('rscope.viewTable', viewVariable),
    registerCommand('rscope.showOriginOfCell', ({ title, cell }: CellContext) => {
      const viewer = viewers.get(title);
      return viewer && askOrigin(viewer.opened, cell);
    }),
    onEvent('rscope/view', (body, session) => open({ ...body, session })),
    onEvent('process', (_, session) => endRun(session, `The program was restarted, ${GONE}`)),
    vscode.debug.onDidTerminateDebugSession((session) => endRun(session, `The program has ended, ${GONE}`)),
  );
}
