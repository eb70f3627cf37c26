import type { Table, TablePage, TablePageArguments } from '../../../debugger/link/custom';
import { openChannel } from '../common/channel';
import { element, keepingFocus, span, toolbar } from '../common/elements';
import { grid } from './grid';
import type { FromTable, ToTable } from './messages';
import { pager } from './pager';

const FIRST_PAGE = { firstRow: 0, rowCount: 100, firstColumn: 0, columnCount: 50 };

const channel = openChannel<ToTable, FromTable>();
const tools = toolbar();
const notice = element('p', { className: 'notice', role: 'alert' });
const sheet = element('main', { tabIndex: 0 });
document.body.append(tools, notice, sheet);

function rowFinder(total: number, goTo: (first: number) => void): HTMLElement {
  const label = 'Go to row';
  const input = element('input', {
    id: 'row',
    type: 'number',
    min: '1',
    max: `${total}`,
    required: true,
    placeholder: label,
    ariaLabel: label,
  });
  input.onchange = (): unknown => input.reportValidity() && goTo(input.valueAsNumber - 1);
  return input;
}

function draw(table: Table, shown: TablePageArguments, page: TablePage): void {
  const change = (changes: Partial<TablePageArguments>): void =>
    channel.send({ kind: 'fetch', wanted: { ...shown, ...changes } });
  const goToRow = (firstRow: number): void => change({ firstRow });
  const rows = {
    unit: 'rows',
    first: shown.firstRow,
    pageSize: shown.rowCount,
    total: table.rowCount,
  } as const;
  const columns = {
    unit: 'columns',
    first: shown.firstColumn,
    pageSize: shown.columnCount,
    total: table.columns.length,
  } as const;
  tools.replaceChildren(
    ...pager(rows, goToRow),
    ...(rows.total > rows.pageSize ? [rowFinder(rows.total, goToRow)] : []),
    span('spacer'),
    ...pager(columns, (firstColumn) => change({ firstColumn })),
  );
  sheet.replaceChildren(
    grid(
      table,
      shown,
      page,
      (sort) => change({ sort, firstRow: 0 }),
      (cell) => channel.send({ kind: 'origin', cell }),
    ),
  );
  sheet.scrollTop = 0;
}

let table: Table;
channel.listen((message) => {
  notice.textContent = message.notice ?? '';
  if (message.kind === 'page') keepingFocus(() => draw(table, message.wanted, message.page));
  if (message.kind === 'table') {
    table = message.table;
    channel.send({ kind: 'fetch', wanted: { tableId: table.tableId, ...FIRST_PAGE } });
  }
});
