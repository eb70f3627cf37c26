import { element, iconButton, span } from '../common/elements';
import type { IconName } from '../common/icon-names';

export interface Paging {
  readonly unit: 'rows' | 'columns';
  readonly first: number;
  readonly pageSize: number;
  readonly total: number;
}

const count = (number: number): string => number.toLocaleString('en');

/** Says which rows or columns are shown, with buttons to reach the others. */
export function pager(
  { unit, first, pageSize, total }: Paging,
  goTo: (first: number) => void,
): HTMLElement[] {
  if (total <= pageSize) return [span('extent', `${count(total)} ${total === 1 ? unit.slice(0, -1) : unit}`)];
  const lastPage = Math.floor((total - 1) / pageSize) * pageSize;
  const button = (name: IconName, title: string, target: number): HTMLElement =>
    Object.assign(
      iconButton(name, `${title} ${unit}`, () => goTo(target)),
      { id: `${title}-${unit}`, disabled: target === first },
    );
  const extent = `${unit} ${count(first + 1)}–${count(Math.min(first + pageSize, total))} of ${count(total)}`;
  return [
    button('fold-up', 'First', 0),
    button('chevron-left', 'Previous', Math.max(0, first - pageSize)),
    element('span', { className: 'extent', role: 'status' }, extent),
    button('chevron-right', 'Next', first + pageSize < total ? first + pageSize : first),
    button('fold-down', 'Last', Math.max(first, lastPage)),
  ];
}
