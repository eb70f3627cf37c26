// Binomial draws (Kachitvichyanukul and Schmeiser, 1988).
import { realLog } from '../../../numeric';
import type { Generator } from '../../base/random/generator';

/** Nearly every draw has the parameters of the last, and the power would cost more than all the rest. */
const lastPower = { n: NaN, p: NaN, value: NaN };

function chanceOfNone(n: number, p: number): number {
  if (n === 1) return 1 - p;
  if (lastPower.n !== n || lastPower.p !== p) {
    lastPower.n = n;
    lastPower.p = p;
    lastPower.value = (1 - p) ** n;
  }
  return lastPower.value;
}

/** Algorithm BINV: inversion, for a small mean. */
function byInversion(generator: Generator, n: number, p: number): number {
  const odds = p / (1 - p);
  for (;;) {
    let mass = chanceOfNone(n, p);
    let u = generator.uniform();
    for (let count = 0; count <= 111; count++) {
      if (u < mass) return count;
      u -= mass;
      mass *= (odds * (n + 1)) / (count + 1) - odds;
    }
  }
}

function stirlingCorrection(x: number): number {
  const square = x * x;
  return (13860 - (462 - (132 - (99 - 140 / square) / square) / square) / square) / x / 166320;
}

/** Whether `v` is at most the probability of `y` relative to that of the mode. */
function isUnderDensity(v: number, y: number, mode: number, n: number, p: number): boolean {
  const [q, variance, distance] = [1 - p, n * p * (1 - p), Math.abs(y - mode)];
  if (distance <= 20 || distance >= variance / 2 - 1) {
    let ratio = 1;
    for (let i = mode + 1; i <= y; i++) ratio *= ((p / q) * (n + 1)) / i - p / q;
    for (let i = y + 1; i <= mode; i++) ratio /= ((p / q) * (n + 1)) / i - p / q;
    return v <= ratio;
  }
  const slack = (distance / variance) * ((distance * (distance / 3 + 0.625) + 1 / 6) / variance + 0.5);
  const excess = realLog(v) + (distance * distance) / (2 * variance);
  if (Math.abs(excess) > slack) return excess < 0;
  const [x1, f1, z, w] = [y + 1, mode + 1, n + 1 - mode, n - y + 1];
  const logRatio =
    (mode + 0.5) * realLog(f1 / x1) +
    (n - mode + 0.5) * realLog(z / w) +
    (y - mode) * realLog((w * p) / (x1 * q));
  return realLog(v) <= [f1, z, x1, w].reduce((sum, x) => sum + stirlingCorrection(x), logRatio);
}

/** Algorithm BTPE: rejection from a triangle, two parallelograms and two exponential tails. */
function byRejection(generator: Generator, n: number, p: number): number {
  const [q, peak] = [1 - p, n * p + p];
  const mode = Math.floor(peak);
  const p1 = Math.floor(2.195 * Math.sqrt(n * p * q) - 4.6 * q) + 0.5;
  const [middle, left, right] = [mode + 0.5, mode + 0.5 - p1, mode + 0.5 + p1];
  const c = 0.134 + 20.5 / (15.3 + mode);
  const rate = (a: number): number => a * (1 + 0.5 * a);
  const [leftRate, rightRate] = [rate((peak - left) / (peak - left * p)), rate((right - peak) / (right * q))];
  const p2 = p1 * (1 + c + c);
  const p3 = p2 + c / leftRate;
  for (;;) {
    const u = generator.uniform() * (p3 + c / rightRate);
    let v = generator.uniform();
    if (u <= p1) return Math.trunc(middle - p1 * v + u);
    let x: number;
    if (u <= p2) {
      x = left + (u - p1) / c;
      v = v * c + 1 - Math.abs(middle - x) / p1;
      if (v > 1 || v <= 0) continue;
    } else {
      x = u > p3 ? right - realLog(v) / rightRate : left + realLog(v) / leftRate;
      v *= u > p3 ? (u - p3) * rightRate : (u - p2) * leftRate;
    }
    const y = Math.trunc(x);
    if (y >= 0 && y <= n && isUnderDensity(v, y, mode, n, p)) return y;
  }
}

export function binomial(generator: Generator, n: number, probability: number): number {
  if (n === 0 || probability === 0) return 0;
  if (probability === 1) return n;
  const p = Math.min(probability, 1 - probability);
  const count = n * p < 30 ? byInversion(generator, n, p) : byRejection(generator, n, p);
  return probability > 0.5 ? n - count : count;
}
