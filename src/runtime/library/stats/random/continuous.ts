// Draws from continuous distributions. Each uses the published algorithm that R documents, so streams agree.
import { realExp, realLog } from '../../../numeric';
import type { Generator } from '../../base/random/generator';
import { normalQuantile } from '../distributions/normal-quantile';
import { polynomial } from '../numerics/polynomial';

const COARSE_STEPS = 2 ** 27;

/** By inversion, with two uniforms for enough precision in the tails. */
export function normal(generator: Generator): number {
  const coarse = Math.floor(COARSE_STEPS * generator.uniform());
  return normalQuantile((coarse + generator.uniform()) / COARSE_STEPS);
}

/** The partial sums of log(2)^k / k!. */
const LOG_TWO_SERIES = ((): number[] => {
  const sums = [Math.LN2];
  for (let k = 2, term = Math.LN2; k < 16; k++) sums.push(sums[k - 2] + (term *= Math.LN2 / k));
  return [...sums, 1];
})();

/** Ahrens and Dieter (1972), algorithm SA. */
export function exponential(generator: Generator): number {
  let whole = 0;
  let u = 2 * generator.uniform();
  for (; u <= 1; u *= 2) whole += Math.LN2;
  u -= 1;
  if (u <= Math.LN2) return whole + u;
  let least = generator.uniform();
  for (let k = 0; u > LOG_TWO_SERIES[k]; k++) least = Math.min(least, generator.uniform());
  return whole + least * Math.LN2;
}

/** Ahrens and Dieter (1974), algorithm GS, for a shape below one. */
function smallShapeGamma(generator: Generator, shape: number): number {
  const bound = 1 + realExp(-1) * shape;
  for (;;) {
    const p = bound * generator.uniform();
    const x = p >= 1 ? -realLog((bound - p) / shape) : realExp(realLog(p) / shape);
    if (exponential(generator) >= (p >= 1 ? (1 - shape) * realLog(x) : x)) return x;
  }
}

const GD_Q = [2.424e-4, 2.4511e-4, -7.388e-5, 0.00144121, 0.00801191, 0.02083148, 0.04166669];
const GD_A = [0.1233795, -0.1367177, 0.1423657, -0.1662921, 0.2000062, -0.250003, 0.3333333];

/** The centre, spread and height of the Laplace hat of algorithm GD. */
function laplaceHat(shape: number, s: number, s2: number): [number, number, number] {
  if (shape <= 3.686) return [0.463 + s + 0.178 * s2, 1.235, 0.195 / s - 0.079 + 0.16 * s];
  if (shape <= 13.022) return [1.654 + 0.0076 * s2, 1.68 / s + 0.275, 0.062 / s + 0.024];
  return [1.77, 0.75, 0.1515 / s];
}

/** With scale one: Ahrens and Dieter (1982), algorithm GD. */
export function gamma(generator: Generator, shape: number): number {
  if (shape < 1) return shape === 0 ? 0 : smallShapeGamma(generator, shape);
  const s2 = shape - 0.5;
  const s = Math.sqrt(s2);
  const candidate = (t: number): number => (s + 0.5 * t) * (s + 0.5 * t);
  const first = normal(generator);
  if (first >= 0) return candidate(first);
  const u = generator.uniform();
  if ((5.656854 - 12 * s) * u <= first * first * first) return candidate(first);
  const q0 = polynomial(GD_Q, 1 / shape) / shape;
  const logQuotient = (t: number): number => {
    const v = t / (s + s);
    if (Math.abs(v) <= 0.25) return q0 + 0.5 * t * t * polynomial(GD_A, v) * v;
    return q0 - s * t + 0.25 * t * t + (s2 + s2) * realLog(1 + v);
  };
  if (s + 0.5 * first > 0 && realLog(1 - u) <= logQuotient(first)) return candidate(first);
  const [centre, spread, height] = laplaceHat(shape, s, s2);
  for (;;) {
    const e = exponential(generator);
    const side = 2 * generator.uniform() - 1;
    const t = side < 0 ? centre - spread * e : centre + spread * e;
    const q = t < -0.71874483771719 ? 0 : logQuotient(t);
    if (q > 0 && height * Math.abs(side) <= Math.expm1(q) * realExp(e - 0.5 * t * t)) return candidate(t);
  }
}

export function chiSquared(generator: Generator, df: number): number {
  return 2 * gamma(generator, df / 2);
}

const LOG_FOUR = 1.3862944;

/** Cheng (1978), algorithm BB: gives W, of which `W / (large + W)` has shapes `small` and `large`. */
function betaAboveOne(generator: Generator, small: number, large: number): number {
  const sum = small + large;
  const spread = Math.sqrt((sum - 2) / (2 * small * large - sum));
  for (;;) {
    const [u1, u2] = [generator.uniform(), generator.uniform()];
    const v = spread * realLog(u1 / (1 - u1));
    const w = Math.min(small * realExp(v), Number.MAX_VALUE);
    const z = u1 * u1 * u2;
    const r = (small + 1 / spread) * v - LOG_FOUR;
    const s = small + r - w;
    if (s + 2.609438 >= 5 * z || s > realLog(z) || r + sum * realLog(sum / (large + w)) >= realLog(z))
      return w;
  }
}

/** Algorithm BC: gives W, of which `small / (small + W)` has shapes `small` and `large`. */
function betaBelowOne(generator: Generator, small: number, large: number): number {
  const [sum, spread, delta] = [small + large, 1 / small, 1 + large - small];
  const k1 = (delta * (0.0138889 + 0.0416667 * small)) / (large * spread - 0.777778);
  const k2 = 0.25 + (0.5 + 0.25 / delta) * small;
  for (;;) {
    const [u1, u2] = [generator.uniform(), generator.uniform()];
    const z = u1 * u1 * u2;
    const v = spread * realLog(u1 / (1 - u1));
    const w = Math.min(large * realExp(v), Number.MAX_VALUE);
    if (u1 >= 0.5 && z <= 0.25) return w;
    if (u1 < 0.5 ? 0.25 * u2 + z - u1 * u2 >= k1 : z >= k2) continue;
    if (sum * (realLog(sum / (small + w)) + v) - LOG_FOUR >= realLog(z)) return w;
  }
}

export function beta(generator: Generator, a: number, b: number): number {
  if (a === b && (a === 0 || a === Infinity)) return a === 0 ? Number(generator.uniform() >= 0.5) : 0.5;
  if (a === Infinity || b === 0) return 1;
  if (b === Infinity || a === 0) return 0;
  const [small, large] = [Math.min(a, b), Math.max(a, b)];
  if (small <= 1) {
    const w = betaBelowOne(generator, small, large);
    return (a === small ? small : w) / (small + w);
  }
  const w = betaAboveOne(generator, small, large);
  return (a === small ? w : large) / (large + w);
}
