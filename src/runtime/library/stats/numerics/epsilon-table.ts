import type { Estimate } from './kronrod';

const MAX_LENGTH = 50;

const areClose = (a: number, b: number): boolean =>
  Math.abs(a - b) <= Math.max(Math.abs(a), Math.abs(b)) * Number.EPSILON;

/** Estimates the limit of a sequence by the epsilon algorithm of Wynn (1956). */
export class EpsilonTable {
  /** The last two diagonals of the even columns, interleaved, and ending with the newest term. */
  private entries: number[];
  private readonly limits: number[] = [];

  constructor(...firstTerms: number[]) {
    this.entries = firstTerms;
  }

  /** Whether rounding has left too little of the table to go on. */
  get isExhausted(): boolean {
    return this.entries.length === 1;
  }

  extrapolate(term: number): Estimate {
    const table = [...this.entries, term];
    const count = table.length;
    let kept = count === MAX_LENGTH ? count - 1 : count;
    let best: Estimate = { value: term, error: Infinity };
    table[count + 1] = term;
    table[count - 1] = Number.MAX_VALUE;
    for (let k = count - 1; k >= 2; k -= 2) {
      const [north, centre, west, south] = [table[k - 2], table[k - 1], table[k], table[k + 2]];
      const change = Math.abs(south - centre) + Math.abs(centre - north);
      if (areClose(south, centre) && areClose(centre, north)) {
        this.entries = table.slice(0, count);
        return withRounding(south, change);
      }
      table[k] = centre;
      const inverse = 1 / (centre - west) + 1 / (south - centre) - 1 / (centre - north);
      const isSingular = [north, west, south].some((neighbour) => areClose(centre, neighbour));
      if (isSingular || Math.abs(inverse * centre) <= 1e-4) {
        kept = count - k;
        break;
      }
      table[k] = centre + 1 / inverse;
      const error = change + Math.abs(table[k] - south);
      if (error <= best.error) best = { value: table[k], error };
    }
    for (let i = (count + 1) % 2; i < count; i += 2) table[i] = table[i + 2];
    this.entries = table.slice(count - kept, count);
    return withRounding(best.value, this.distanceFromEarlier(best.value));
  }

  /** How far a new limit is from the last three. */
  private distanceFromEarlier(limit: number): number {
    const earlier = this.limits.slice(-3);
    this.limits.push(limit);
    return earlier.length < 3 ? Infinity : earlier.reduceRight((sum, x) => sum + Math.abs(limit - x), 0);
  }
}

function withRounding(value: number, error: number): Estimate {
  return { value, error: Math.max(error, 5 * Number.EPSILON * Math.abs(value)) };
}
