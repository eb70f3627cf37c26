// Round numbers that cover a range.
import { asDoubles, coerce } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { MAX_INTEGER } from '../../../numeric';
import { doubles, type RValue } from '../../../values';
import { numberArgument, refuseArgument } from '../../support/arguments';

export interface PrettyOptions {
  readonly minIntervals: number;
  /** Scales the step for a range that is all but empty. */
  readonly shrink: number;
  /** How much larger units are favoured, and 5 over 2. */
  readonly highBias: number;
  readonly fiveBias: number;
}

/** The breaks are `first * unit`, ..., `last * unit`. */
export interface PrettyScale {
  readonly unit: number;
  readonly first: number;
  readonly last: number;
}

function roughStep(low: number, high: number, intervals: number, options: PrettyOptions): number {
  const { minIntervals, shrink, highBias, fiveBias } = options;
  const magnitude = Math.max(Math.abs(low), Math.abs(high));
  const slack = 1 + (fiveBias >= 1.5 * highBias + 0.5 ? 1 / (1 + highBias) : 1.5 / (1 + fiveBias));
  const resolution = 3 * magnitude * slack * Math.max(1, intervals) * Number.EPSILON;
  if (magnitude > 0 && high - low >= resolution) return (high - low) / Math.max(1, intervals);
  const size = magnitude > 10 ? 9 + magnitude / 10 : magnitude || 1;
  return (size / Math.max(1, minIntervals)) * shrink;
}

/** 1, 2, 5 or 10 times a power of ten. */
function roundStep(step: number, { highBias, fiveBias }: PrettyOptions): number {
  const base = Number(`1e${Math.floor(Math.log10(step))}`);
  let unit = base;
  for (const factor of [2, 5, 10]) {
    if (factor * base - step >= (factor === 5 ? fiveBias : highBias) * (step - unit)) break;
    unit = factor * base;
  }
  return unit;
}

function prettyScale(low: number, high: number, intervals: number, options: PrettyOptions): PrettyScale {
  const unit = roundStep(roughStep(low, high, intervals, options), options);
  let [first, last] = [Math.floor(low / unit + 1e-7), Math.ceil(high / unit - 1e-7)];
  while (first * unit > low + 1e-10 * unit) first--;
  while (last * unit < high - 1e-10 * unit) last++;
  const lacking = Math.max(0, options.minIntervals - (last - first));
  const [half, rest] = [Math.floor(lacking / 2), Math.ceil(lacking / 2)];
  const growsDown = first >= 0 && last >= 0;
  return { unit, first: first - (growsDown ? rest : half), last: last + (growsDown ? half : rest) };
}

function pretty(_c: Invocation, x: RValue, ...args: RValue[]): RValue {
  const [intervals, minIntervals, shrink, highBias, fiveBias, epsCorrect] = [
    'n',
    'min.n',
    'shrink.sml',
    'high.u.bias',
    'u5.bias',
    'eps.correct',
  ].map((name, i) => numberArgument(args[i], name));
  refuseArgument(epsCorrect !== 0, 'eps.correct', 'pretty');
  const finite = asDoubles(x).data.filter(Number.isFinite);
  if (finite.length === 0) return doubles(finite);
  const [low, high] = [finite.reduce((a, b) => Math.min(a, b)), finite.reduce((a, b) => Math.max(a, b))];
  const options = { minIntervals: Math.trunc(minIntervals), shrink, highBias, fiveBias };
  const { unit, first, last } = prettyScale(low, high, Math.trunc(intervals), options);
  const [from, to, count] = [Math.min(first * unit, low), Math.max(last * unit, high), last - first];
  const step = (to - from) / count;
  const breaks = Float64Array.from({ length: count + 1 }, (_, i) => (i === count ? to : from + i * step));
  const result = doubles(breaks.map((value) => (Math.abs(value) < 1e-14 * step ? 0 : value)));
  // R gives integers unless zero is one of several breaks.
  const isWhole = breaks.every(
    (value) => Number.isInteger(value) && (value !== 0 || count === 0) && Math.abs(value) <= MAX_INTEGER,
  );
  return isWhole ? coerce(result, 'integer') : result;
}

export const prettyBreaks: Definition[] = [
  builtin(
    'pretty.default',
    `x, n = 5L, min.n = n %/% 3L, shrink.sml = 0.75, high.u.bias = 1.5, u5.bias = 0.5 + 1.5 * high.u.bias,
     eps.correct = 0L, ...`,
    pretty,
  ),
];
