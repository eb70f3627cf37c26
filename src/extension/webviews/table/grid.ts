import type {
  Table,
  TableColumn as Column,
  TablePage,
  TablePageArguments,
} from '../../../debugger/link/custom';
import { element, icon, span } from '../common/elements';

type Sort = TablePageArguments['sort'];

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

function dataCell(text: string | null, column: Column): HTMLElement {
  if (text === null) return element('td', { className: `${alignment(column)} missing` }, 'NA');
  return element('td', { className: alignment(column), title: text }, text);
}

export function grid(
  table: Table,
  shown: TablePageArguments,
  page: TablePage,
  sortBy: (sort: Sort) => void,
): HTMLElement {
  const { firstColumn, columnCount, sort } = shown;
  const columns = table.columns.slice(firstColumn, firstColumn + columnCount);
  const headings = columns.map((column, offset) => heading(column, firstColumn + offset, sort, sortBy));
  const rows = page.rows.map(({ name, cells }) =>
    element(
      'tr',
      {},
      element('th', { scope: 'row' }, name),
      ...cells.map((text, offset) => dataCell(text, columns[offset])),
    ),
  );
  return element(
    'table',
    { ariaLabel: table.title },
    element('thead', {}, element('tr', {}, element('th'), ...headings)),
    element('tbody', {}, ...rows),
  );
}
