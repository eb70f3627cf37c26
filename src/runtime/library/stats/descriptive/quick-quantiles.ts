// The median and the default quantiles of plain numbers. Each gives NULL for what it leaves to the code in R.
import { asDoubles, flagOrNa } from '../../../coercion';
import { type Definition, type Invocation, primitive } from '../../../eval/native';
import { double, doubles, integer, NULL, type RValue, withNames } from '../../../values';
import { orderStatistics, withoutNaN } from '../../base/vectors/stable-order';

/** The elements that count, if there are some and they are all numbers. */
function sampleOf(x: RValue, naRm: RValue): Float64Array | null {
  const skipsNa = flagOrNa(naRm);
  if ((x.type !== 'double' && x.type !== 'integer') || x.isObject || skipsNa === null) return null;
  const { data } = asDoubles(x);
  const present = withoutNaN(data);
  return present.length > 0 && (skipsNa || present === data) ? present : null;
}

/** Null where a zero is wanted and its sign depends on the way of sorting. */
function statisticsAt(sample: Float64Array, places: readonly number[]): number[] | null {
  const values = orderStatistics(sample, places);
  return values.includes(0) && sample.some((value) => Object.is(value, -0)) ? null : values;
}

function median(_c: Invocation, x: RValue, naRm: RValue): RValue {
  const sample = sampleOf(x, naRm);
  const middle = sample && statisticsAt(sample, [(sample.length - 1) >> 1, sample.length >> 1]);
  if (sample === null || middle === null) return NULL;
  if (sample.length % 2 === 1) return x.type === 'integer' ? integer(middle[0]) : double(middle[0]);
  const sum = middle[0] + middle[1];
  return Number.isFinite(sum) ? double(sum / 2) : NULL;
}

/** Null unless it has at most three decimals, which need no rounding. */
function percentLabel(p: number): string | null {
  const thousandths = Math.round(1e5 * p);
  return Math.abs(1e5 * p - thousandths) <= 1e-12 * thousandths ? `${thousandths / 1000}%` : null;
}

function quantiles(c: Invocation, x: RValue, probs: RValue, naRm: RValue, names: RValue): RValue {
  const [sample, isNamed] = [sampleOf(x, naRm), flagOrNa(names)];
  if (sample === null || isNamed === null || probs.type !== 'double' || probs.isObject) return NULL;
  const shares = Array.from(probs.data);
  if (shares.length === 0 || !shares.every((p) => p >= 0 && p <= 1)) return NULL;
  const labels = isNamed ? shares.map(percentLabel) : null;
  if (labels !== null && (labels.includes(null) || shares.length >= 100 || hasOtherMark(c))) return NULL;
  const ranks = shares.map((p) => 1 + (sample.length - 1) * p);
  const bounds = statisticsAt(
    sample,
    ranks.flatMap((rank) => [Math.floor(rank) - 1, Math.ceil(rank) - 1]),
  );
  if (bounds === null) return NULL;
  const values = ranks.map((rank, i) => {
    const [below, above, weight] = [bounds[2 * i], bounds[2 * i + 1], rank - Math.floor(rank)];
    return below === above ? below : (1 - weight) * below + weight * above;
  });
  return withNames(doubles(values), labels);
}

function hasOtherMark({ r }: Invocation): boolean {
  const mark = r.option('OutDec');
  return mark?.type === 'character' && mark.at(0) !== '.';
}

export const quickQuantiles: Definition[] = [
  primitive('.quickMedian', 'x, na.rm', median, { isPure: true }),
  primitive('.quickQuantiles', 'x, probs, na.rm, names', quantiles, { isPure: true }),
];
