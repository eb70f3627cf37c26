// Edit distances, the kernel of agrep() and adist().
import { asDoubles, asStrings } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { NA_REAL } from '../../../numeric';
import { charactersOf } from '../../../text';
import {
  doubles,
  namedList,
  newArray,
  newDoubles,
  type RString,
  type RValue,
  strings,
} from '../../../values';
import { flagArgument } from '../../support/arguments';

interface Costs {
  readonly insertion: number;
  readonly deletion: number;
  readonly substitution: number;
}

/** The cheapest way from one text to another, or if `isPartial` to some part of it. */
class EditTable {
  private readonly width: number;
  /** For each pair of beginnings of the two, the cost of turning one into the other. */
  private readonly totals: Float64Array;

  constructor(
    private readonly from: readonly string[],
    private readonly to: readonly string[],
    private readonly costs: Costs,
    private readonly isPartial: boolean,
  ) {
    const width = (this.width = to.length + 1);
    const totals = (this.totals = new Float64Array((from.length + 1) * width));
    for (let j = 1; j < width && !isPartial; j++) totals[j] = j * costs.insertion;
    for (let i = 1; i <= from.length; i++) {
      totals[i * width] = i * costs.deletion;
      for (let j = 1; j < width; j++) {
        totals[i * width + j] = Math.min(this.byPairing(i, j), this.byInserting(i, j), this.byDeleting(i, j));
      }
    }
  }

  /** The distance, and its steps spelled in M, I, D and S. */
  cheapest(): [distance: number, steps: string] {
    const { from, to, isPartial } = this;
    const lastRow = this.totals.subarray(from.length * this.width);
    const distance = isPartial ? lastRow.reduce((a, b) => Math.min(a, b)) : lastRow[to.length];
    let [i, j] = [from.length, isPartial ? lastRow.indexOf(distance) : to.length];
    let steps = '';
    while (i > 0 || (j > 0 && !isPartial)) {
      const step = this.lastStep(i, j);
      if (step !== 'I') i--;
      if (step !== 'D') j--;
      steps = step + steps;
    }
    return [distance, steps];
  }

  private lastStep(i: number, j: number): string {
    if (i === 0) return 'I';
    if (j === 0) return 'D';
    const total = this.totals[i * this.width + j];
    if (this.from[i - 1] === this.to[j - 1] && total === this.byPairing(i, j)) return 'M';
    if (total === this.byInserting(i, j)) return 'I';
    return total === this.byDeleting(i, j) ? 'D' : 'S';
  }

  private byPairing(i: number, j: number): number {
    const cost = this.from[i - 1] === this.to[j - 1] ? 0 : this.costs.substitution;
    return this.totals[(i - 1) * this.width + j - 1] + cost;
  }

  private byInserting(i: number, j: number): number {
    return this.totals[i * this.width + j - 1] + this.costs.insertion;
  }

  private byDeleting(i: number, j: number): number {
    return this.totals[(i - 1) * this.width + j] + this.costs.deletion;
  }
}

function editDistances(_c: Invocation, x: RValue, y: RValue, weights: RValue, partial: RValue): RValue {
  const [insertion, deletion, substitution] = asDoubles(weights).data;
  const costs = { insertion, deletion, substitution };
  const isPartial = flagArgument(partial, 'partial');
  const [sources, targets] = [x, y].map((texts) =>
    asStrings(texts).data.map((text) => (text === null ? null : charactersOf(text))),
  );
  const distance = newDoubles(sources.length * targets.length).fill(NA_REAL);
  const steps = newArray<RString>(distance.length, null);
  targets.forEach((to, j) =>
    sources.forEach((from, i) => {
      if (from === null || to === null) return;
      const at = j * sources.length + i;
      [distance[at], steps[at]] = new EditTable(from, to, costs, isPartial).cheapest();
    }),
  );
  return namedList({ distance: doubles(distance), steps: strings(steps) });
}

export const approximateMatching: Definition[] = [
  builtin('.editDistances', 'x, y, costs, partial', editDistances),
];
