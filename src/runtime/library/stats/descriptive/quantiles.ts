// Where sample quantiles lie among the order statistics, for the nine types of Hyndman and Fan (1996).
import { asDoubles, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import { doubles, integers, namedList, type RValue } from '../../../values';

/** As a rank that need not be whole. */
function positionOf(p: number, count: number, type: number): number {
  if (type === 7) return 1 + (count - 1) * p;
  const offsets = [0, 0, -0.5, 0, 0.5, p, NaN, (p + 1) / 3, p / 4 + 3 / 8];
  return count * p + offsets[type - 1];
}

/** The share of the next order statistic, at `excess` past `rank`. The first three types jump. */
function weightOf(excess: number, rank: number, type: number): number {
  if (type === 1) return excess > 0 ? 1 : 0;
  if (type === 2) return excess > 0 ? 1 : 0.5;
  if (type === 3) return excess > 0 || rank % 2 !== 0 ? 1 : 0;
  return excess;
}

/** Each quantile is `weight` of the way from the statistic of rank `below` to that of rank `above`. */
function quantileRanks(_c: Invocation, probs: RValue, ...settings: RValue[]): RValue {
  const [count, type, fuzz] = settings.map(numberOrNa);
  const clamped = (rank: number): number => Math.max(1, Math.min(count, rank)) || NA_INTEGER;
  const [below, above, weights]: number[][] = [[], [], []];
  for (const p of asDoubles(probs).data) {
    const position = positionOf(p, count, type);
    const slack = fuzz * Math.max(1, position);
    const rank = Math.floor(position + slack);
    const weight = weightOf(Math.abs(position - rank) < slack ? 0 : position - rank, rank, type);
    below.push(clamped(weight === 1 ? rank + 1 : rank));
    above.push(clamped(weight > 0 ? rank + 1 : rank));
    weights.push(weight);
  }
  return namedList({ below: integers(below), above: integers(above), weight: doubles(weights) });
}

export const quantiles: Definition[] = [builtin('.quantileRanks', 'probs, count, type, fuzz', quantileRanks)];
