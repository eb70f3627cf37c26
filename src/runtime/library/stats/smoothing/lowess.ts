// One pass of robust locally weighted regression (Cleveland, 1979), over points in order of `x`.
import { asDoubles, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { doubles, newDoubles, type RValue } from '../../../values';
import { integerArgument } from '../../support/arguments';

/** What is within this share of its limit counts as at the limit. */
const SLACK = 0.001;

/** The bisquare or the tricube. */
function taper(distance: number, limit: number, power: 2 | 3): number {
  if (distance <= SLACK * limit) return 1;
  if (distance > (1 - SLACK) * limit) return 0;
  const share = distance / limit;
  const rest = 1 - share * share * (power === 3 ? share : 1);
  return rest * rest * (power === 3 ? rest : 1);
}

class LocalLines {
  private readonly weights: Float64Array;
  /** The first of the `span` nearest points. It only moves right. */
  private first = 0;

  constructor(
    private readonly x: Float64Array,
    private readonly y: Float64Array,
    private readonly span: number,
    private readonly robustness: Float64Array,
  ) {
    this.weights = newDoubles(x.length);
  }

  heightAt(i: number): number {
    const { x, y, span, weights, robustness } = this;
    while (this.first + span < x.length && x[i] - x[this.first] > x[this.first + span] - x[i]) this.first++;
    const { first } = this;
    let end = first + span;
    const reach = Math.max(x[i] - x[first], x[end - 1] - x[i]);
    while (end < x.length && x[end] === x[i]) end++;

    let total = 0;
    for (let j = first; j < end; j++) {
      weights[j] = taper(Math.abs(x[j] - x[i]), reach, 3) * robustness[j];
      total += weights[j];
    }
    if (total <= 0) return y[i];
    let centre = 0;
    for (let j = first; j < end; j++) centre += (weights[j] /= total) * x[j];
    let spread = 0;
    for (let j = first; j < end; j++) spread += weights[j] * (x[j] - centre) * (x[j] - centre);
    const isSloped = reach > 0 && Math.sqrt(spread) > SLACK * (x[x.length - 1] - x[0]);
    const tilt = isSloped ? (x[i] - centre) / spread : 0;
    let height = 0;
    for (let j = first; j < end; j++) height += weights[j] * (tilt * (x[j] - centre) + 1) * y[j];
    return height;
  }
}

/** Lines are fitted at points about `delta` apart, and those between are interpolated. */
function smoothed(x: Float64Array, lines: LocalLines, delta: number): Float64Array {
  const fitted = newDoubles(x.length);
  fitted[0] = lines.heightAt(0);
  for (let last = 0; ;) {
    while (x[last + 1] === x[last]) fitted[last + 1] = fitted[last++];
    if (last === x.length - 1) return fitted;
    let next = last + 1;
    while (x[next + 1] <= x[last] + delta) next++;
    fitted[next] = lines.heightAt(next);
    for (let j = last + 1; j < next; j++) {
      const share = (x[j] - x[last]) / (x[next] - x[last]);
      fitted[j] = share * fitted[next] + (1 - share) * fitted[last];
    }
    last = next;
  }
}

/** A point weighs less as its earlier miss nears `limit`. */
function lowessPass(_c: Invocation, ...[x, y, span, delta, misses, limit]: RValue[]): RValue {
  const largestMiss = numberOrNa(limit);
  const robustness = asDoubles(misses).data.map((miss) => taper(miss, largestMiss, 2));
  const places = asDoubles(x).data;
  const lines = new LocalLines(places, asDoubles(y).data, integerArgument(span, 'f'), robustness);
  return doubles(smoothed(places, lines, numberOrNa(delta)));
}

export const lowess: Definition[] = [builtin('.lowessPass', 'x, y, span, delta, misses, limit', lowessPass)];
