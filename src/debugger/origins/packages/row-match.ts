// Telling which row of a table a row of another came from, by the columns that the two share.
import { fieldOf, isAtomic, type List, namesOf, rowCount, type RValue } from '../../../runtime/values';
import { flawAt } from '../parts/flaws';
import { areElementsAlike, haveSameElements } from '../parts/likeness';

interface SharedColumn {
  readonly before: RValue;
  readonly after: RValue;
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

export class RowMatch {
  private readonly shared: SharedColumn[];

  /** `isComputed` tells the columns of `after` that say nothing of where a row came from. */
  constructor(
    private readonly before: List,
    private readonly after: List,
    isComputed: (name: string) => boolean,
  ) {
    this.shared = (namesOf(after) ?? []).flatMap((name, i) => {
      const column = name === null || isComputed(name) ? undefined : fieldOf(before, name);
      return column !== undefined && isAtomic(column) && isAtomic(after.at(i))
        ? { before: column, after: after.at(i) }
        : [];
    });
  }

  /** The rows that `row` can have come from: one if it was carried along, and perhaps many if it sums them up. */
  sourcesOf(row: number): number[] {
    const { shared } = this;
    const agreesWith =
      (side: keyof SharedColumn) =>
      (other: number): boolean =>
        shared.every((column) => areElementsAlike(column[side], other, column.after, row));
    const hasAllRows = rowCount(this.before) === rowCount(this.after);
    if (hasAllRows && agreesWith('before')(row)) return [row];
    const sources = upTo(rowCount(this.before)).filter(agreesWith('before'));
    if (sources.length === 0)
      return hasAllRows && shared.some(({ before, after }) => haveSameElements(before, after)) ? [row] : [];
    // Rows that are alike keep their order.
    const alike = upTo(rowCount(this.after)).filter(agreesWith('after'));
    return alike.length === sources.length ? [sources[alike.indexOf(row)]] : sources;
  }

  /** Rows that agree in nothing but NA may still be different rows. */
  isTelling(row: number): boolean {
    return this.shared.some(({ after }) => flawAt(after, row) === null);
  }
}
