// Poisson draws (Ahrens and Dieter, 1982, algorithm PD).
import { realExp, realLog } from '../../../numeric';
import type { Generator } from '../../base/random/generator';
import { NORMAL_PEAK } from '../distributions/saddle-point';
import { polynomial } from '../numerics/polynomial';
import { exponential, normal } from './continuous';

const FACTORIALS = [1, 1, 2, 6, 24, 120, 720, 5040, 40320, 362880];
const LOG_SERIES = [0.125006, -0.1384794, 0.1421878, -0.1661269, 0.2000118, -0.2500068, 0.3333333, -0.5];

/** Nearly every draw has the mean of the last. */
const last = { mean: NaN, chanceOfNone: NaN };

function byInversion(generator: Generator, mean: number): number {
  if (last.mean !== mean) {
    last.mean = mean;
    last.chanceOfNone = realExp(-mean);
  }
  for (;;) {
    const u = generator.uniform();
    let mass = last.chanceOfNone;
    for (let count = 0, total = mass; count <= 35; count++) {
      if (u <= total) return count;
      mass *= mean / (count + 1);
      total += mass;
    }
  }
}

/** A probability written as `factor * exp(exponent)`. */
interface Mass {
  readonly exponent: number;
  readonly factor: number;
}

function poissonMass(k: number, mean: number): Mass {
  if (k < 10) return { exponent: -mean, factor: mean ** k / FACTORIALS[k] };
  const first = 1 / (12 * k);
  const correction = first - 4.8 * first ** 3;
  const v = (mean - k) / k;
  const main = Math.abs(v) <= 0.25 ? k * v * v * polynomial(LOG_SERIES, v) : k * realLog(1 + v) - (mean - k);
  return { exponent: main - correction, factor: NORMAL_PEAK / Math.sqrt(k) };
}

function discreteNormalMass(k: number, mean: number): Mass {
  const b1 = 1 / (24 * mean);
  const b2 = 0.3 * b1 * b1;
  const c3 = (b1 * b2) / 7;
  const series = [c3, b2 - 15 * c3, b1 - 6 * b2 + 45 * c3, 1 - b1 + 3 * b2 - 15 * c3];
  const square = (k + 0.5 - mean) ** 2 / mean;
  return { exponent: -0.5 * square, factor: (NORMAL_PEAK / Math.sqrt(mean)) * polynomial(series, square) };
}

export function poisson(generator: Generator, mean: number): number {
  if (mean < 10) return mean === 0 ? 0 : byInversion(generator, mean);
  const deviation = Math.sqrt(mean);
  const first = Math.floor(mean + deviation * normal(generator));
  if (first >= Math.floor(mean - 1.1484)) return first;
  if (first >= 0) {
    const u = generator.uniform();
    if (6 * mean * mean * u >= (mean - first) * (mean - first) * (mean - first)) return first;
    const [p, f] = [poissonMass(first, mean), discreteNormalMass(first, mean)];
    if (f.factor * (1 - u) <= p.factor * realExp(p.exponent - f.exponent)) return first;
  }
  for (;;) {
    const e = exponential(generator);
    const side = 2 * generator.uniform() - 1;
    const t = side < 0 ? 1.8 - e : 1.8 + e;
    if (t <= -0.6744) continue;
    const k = Math.floor(mean + deviation * t);
    const [p, f] = [poissonMass(k, mean), discreteNormalMass(k, mean)];
    const gap = p.factor * realExp(p.exponent + e) - f.factor * realExp(f.exponent + e);
    if ((0.1069 / mean) * Math.abs(side) <= gap) return k;
  }
}
