import { findZero, type Point } from '../numerics/brent';
import { Tail } from './tail';

/** One member of a family. A discrete one is asked only about whole numbers. */
export interface Distribution {
  /** The least and greatest values. The density is asked for only between them, and at finite points. */
  readonly support: readonly [number, number];
  logDensity(x: number): number;
  /** For where the exponential of `logDensity` would lose digits. */
  density?(x: number): number;
  cumulative(x: number, tail: Tail): number;
  /** Where there is none, `cumulative` is inverted by searching. */
  quantile?(p: number, tail: Tail): number;
}

/** Gives null for parameters that are out of range. */
export type Family = (...parameters: number[]) => Distribution | null;

export function pointMass(at: number): Distribution {
  return {
    support: [at, at],
    logDensity: () => Infinity,
    cumulative: (x, tail) => tail.fromLower(x < at ? 0 : 1),
    quantile: () => at,
  };
}

/** A function that rises through zero at the quantile. It compares the smaller tails, which hold the digits. */
function excessOver(distribution: Distribution, p: number, tail: Tail): (x: number) => number {
  const [lower, upper] = [tail.toLogLower(p), tail.toLogUpper(p)];
  return lower < upper
    ? (x): number => distribution.cumulative(x, Tail.LOG_LOWER) - lower
    : (x): number => upper - distribution.cumulative(x, Tail.LOG_UPPER);
}

export function continuousQuantile(distribution: Distribution, p: number, tail: Tail): number {
  const excess = excessOver(distribution, p, tail);
  const atZero = distribution.support[0] < 0 ? excess(0) : -1;
  if (atZero === 0) return 0;
  const sign = atZero < 0 ? 1 : -1;
  const pointAt = (size: number): Point => ({ x: size, y: sign * excess(sign * size) });
  let low: Point = { x: 1e-308, y: -Infinity };
  let high: Point = { x: Math.min(1e308, distribution.support[1]), y: Infinity };
  // Most quantiles are near one, so each probe reaches out by at most the square of the last one's factor.
  for (let reach = Math.SQRT2; high.x > 2 * low.x; reach *= reach) {
    const centre = Math.sqrt(low.x) * Math.sqrt(high.x);
    const middle = pointAt(
      Math.max(Math.min(centre, Math.max(low.x, 1) * reach), Math.min(high.x, 1) / reach),
    );
    [low, high] = middle.y < 0 ? [middle, high] : [low, middle];
  }
  if (low.x === 1e-308) return 0;
  if (high.x === 1e308) return sign * Infinity;
  return sign * findZero((size) => pointAt(size).y, [low, high], 0, 500).x;
}

/** Lets a probability that rounding left just above a step still give that step. */
const STEP_TOLERANCE = 64 * Number.EPSILON;

export function discreteQuantile(distribution: Distribution, p: number, tail: Tail): number {
  const excess = excessOver(distribution, p, tail);
  const smaller = Math.min(tail.toLogLower(p), tail.toLogUpper(p));
  const isNearOne = !tail.isLog && p > 0.5;
  const slack = STEP_TOLERANCE * -smaller + (isNearOne ? Math.min(0.1, Number.EPSILON / (1 - p)) : 0);
  const [first, last] = distribution.support;
  const isReached = (x: number): boolean => x >= last || !(excess(x) < -slack);
  let [below, reached] = [first - 1, first];
  while (!isReached(reached)) [below, reached] = [reached, Math.min(last, 2 * reached + 1)];
  for (;;) {
    const middle = Math.floor((below + reached) / 2);
    if (middle <= below || middle >= reached) return reached;
    [below, reached] = isReached(middle) ? [below, middle] : [middle, reached];
  }
}
