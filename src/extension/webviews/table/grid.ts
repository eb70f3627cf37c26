import type {
  Table,
  TableColumn as Column,
  TablePage,
  TablePageArguments,
} from '../../../debugger/link/custom';
import type { CellAddress } from '../../../debugger/link/origins';
import { element, icon, span } from '../common/elements';
import { addCellCursor } from './cell-cursor';
import type { CellContext } from './messages';

type Sort = TablePageArguments['sort'];

const NA_HINT = 'Select it and press Enter to see where it came from';
const NUMBERS = ['num', 'int', 'cplx', 'integer64', 'difftime'];

const alignment = ({ type }: Column): string => (NUMBERS.includes(type) ? 'number' : 'text');

/** Clicks go round: ascending, descending, as stored. */
function nextSort(sort: Sort, column: number): Sort {
  if (sort?.column !== column) return { column, descending: false };
  return sort.descending ? undefined : { column, descending: true };
}

function heading(column: Column, index: number, sort: Sort, sortBy: (sort: Sort) => void): HTMLElement {
  const button = element(
    'button',
    { id: `column-${index}`, title: `Sort by ${column.name}`, onclick: () => sortBy(nextSort(sort, index)) },
    span('name', column.name),
    span('muted', column.note ? `${column.type}, ${column.note}` : column.type),
  );
  const cell = element('th', { scope: 'col', className: alignment(column) }, button);
  if (sort?.column === index) {
    cell.ariaSort = sort.descending ? 'descending' : 'ascending';
    button.firstElementChild?.append(icon(sort.descending ? 'arrow-down' : 'arrow-up'));
  }
  return cell;
}

function dataCell(text: string | null, column: Column, context: CellContext): HTMLElement {
  const cell =
    text === null
      ? element('td', { className: `${alignment(column)} missing`, title: NA_HINT }, 'NA')
      : element('td', { className: alignment(column), title: text }, text);
  cell.dataset.vscodeContext = JSON.stringify(context);
  return cell;
}

export function grid(
  table: Table,
  shown: TablePageArguments,
  page: TablePage,
  sortBy: (sort: Sort) => void,
  askOrigin: (cell: CellAddress) => void,
): HTMLElement {
  const { tableId, firstRow, firstColumn, columnCount, sort } = shown;
  const columns = table.columns.slice(firstColumn, firstColumn + columnCount);
  const headings = columns.map((column, offset) => heading(column, firstColumn + offset, sort, sortBy));
  const addressOf = (i: number, j: number): CellAddress => ({
    tableId,
    row: firstRow + i,
    column: firstColumn + j,
    sort,
  });
  const cells = page.rows.map((row, i) =>
    row.cells.map((text, j) =>
      dataCell(text, columns[j], { webviewSection: 'cell', title: table.title, cell: addressOf(i, j) }),
    ),
  );
  addCellCursor(cells, (i, j) => askOrigin(addressOf(i, j)));
  const rows = page.rows.map(({ name }, i) =>
    element('tr', {}, element('th', { scope: 'row' }, name), ...cells[i]),
  );
  return element(
    'table',
    { ariaLabel: table.title },
    element('thead', {}, element('tr', {}, element('th'), ...headings)),
    element('tbody', {}, ...rows),
  );
}
