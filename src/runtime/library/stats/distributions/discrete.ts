import { realExp, realLog } from '../../../numeric';
import type { Distribution, Family } from './distribution';
import { HALF_LINE } from './elementary';
import { incompleteBeta, incompleteGamma } from './incomplete';
import { logBinomialTerm, logPoissonTerm } from './saddle-point';

export function isNearlyWhole(x: number): boolean {
  return Math.abs(x - Math.round(x)) <= 1e-7 * Math.max(1, Math.abs(x));
}

const isCount = (x: number): boolean => x >= 0 && isNearlyWhole(x);

export const binomial: Family = (size, p) => {
  if (!isCount(size) || p < 0 || p > 1) return null;
  const n = Math.round(size);
  return {
    support: [0, p === 0 ? 0 : n],
    logDensity: (x) => logBinomialTerm(x, n - x, p, 1 - p),
    cumulative: (x, tail) => incompleteBeta(p, 1 - p, x + 1, n - x, tail.opposite),
  };
};

export const poisson: Family = (mean) => {
  if (mean < 0) return null;
  return {
    support: mean === 0 ? [0, 0] : HALF_LINE,
    logDensity: (x) => logPoissonTerm(x, mean),
    cumulative: (x, tail) => incompleteGamma(mean, x + 1, tail.opposite),
  };
};

export const geometric: Family = (p) => {
  if (p <= 0 || p > 1) return null;
  return {
    support: p === 1 ? [0, 0] : HALF_LINE,
    logDensity: (x) => realLog(p) + logBinomialTerm(0, x, p, 1 - p),
    density: (x) => p * realExp(logBinomialTerm(0, x, p, 1 - p)),
    cumulative: (x, tail) => tail.fromLogUpper((x + 1) * Math.log1p(-p)),
  };
};

function failuresBefore(size: number, p: number, q: number): Distribution {
  return {
    support: size === 0 || q === 0 ? [0, 0] : HALF_LINE,
    logDensity: (x) => logBinomialTerm(size, x, p, q) - (x === 0 ? 0 : Math.log1p(x / size)),
    cumulative: (x, tail) => incompleteBeta(p, q, size, x + 1, tail),
  };
}

export const negativeBinomial: Family = (size, p) =>
  size < 0 || p <= 0 || p > 1 ? null : failuresBefore(size, p, 1 - p);

export const negativeBinomialByMean: Family = (size, mean) => {
  if (size < 0 || mean < 0) return null;
  return size === Infinity ? poisson(mean) : failuresBefore(size, size / (size + mean), mean / (size + mean));
};

export const hypergeometric: Family = (...counts) => {
  const [white, black, drawn] = counts.map(Math.round);
  const total = white + black;
  if (!counts.every(isCount) || drawn > total) return null;
  const [p, q] = [drawn / total, (total - drawn) / total];
  const logDensity = (x: number): number =>
    logBinomialTerm(x, white - x, p, q) +
    logBinomialTerm(drawn - x, black - drawn + x, p, q) -
    logBinomialTerm(drawn, total - drawn, p, q);
  /** The ratio of the probability of `x + 1` to that of `x`. */
  const growth = (x: number): number => ((white - x) * (drawn - x)) / ((x + 1) * (black - drawn + x + 1));
  const logTailFrom = (start: number, step: 1 | -1): number => {
    let sum = 1;
    for (let x = start, term = 1; term > sum * 1e-18; x += step) {
      sum += term *= step > 0 ? growth(x) : 1 / growth(x - 1);
    }
    return logDensity(start) + realLog(sum);
  };
  return {
    support: [Math.max(0, drawn - black), Math.min(white, drawn)],
    logDensity,
    cumulative: (x, tail) =>
      x < white * p ? tail.fromLogLower(logTailFrom(x, -1)) : tail.fromLogUpper(logTailFrom(x + 1, 1)),
  };
};
