// The gamma and beta families, and the sampling distributions that come from them.
import { realLog } from '../../../numeric';
import { logBeta } from '../../base/operators/gamma';
import { type Distribution, type Family, pointMass } from './distribution';
import { HALF_LINE, REAL_LINE, standardNormal } from './elementary';
import { incompleteBeta, incompleteGamma } from './incomplete';
import { logBinomialTerm, logPoissonTerm } from './saddle-point';
import { Tail } from './tail';

/** At zero, the logarithm of a density that goes as `x ** (shape - 1)`, and is `atOne` for shape 1. */
function logDensityAtZero(shape: number, atOne: number): number {
  return shape === 1 ? realLog(atOne) : Math.sign(1 - shape) * Infinity;
}

export const gamma: Family = (shape, scale) => {
  if (shape < 0 || scale <= 0) return null;
  if (shape === 0) return pointMass(0);
  return {
    support: HALF_LINE,
    logDensity: (x) =>
      x === 0 ? logDensityAtZero(shape, 1 / scale) : logPoissonTerm(shape, x / scale) + realLog(shape / x),
    cumulative: (x, tail) => incompleteGamma(x / scale, shape, tail),
  };
};

export const chiSquared: Family = (df) => gamma(df / 2, 2);

/** The logarithm of `x ** a * y ** b / beta(a, b)`. */
function logBetaKernel(x: number, y: number, a: number, b: number): number {
  return logBinomialTerm(a, b, x, y) + realLog((a * b) / (a + b));
}

export const beta: Family = (a, b) => {
  if (a < 0 || b < 0) return null;
  if (a === Infinity && b === Infinity) return pointMass(0.5);
  if (a === 0 || b === Infinity) return pointMass(0);
  if (b === 0 || a === Infinity) return pointMass(1);
  let logScale: number | undefined;
  return {
    support: [0, 1],
    logDensity(x): number {
      if (x === 0 || x === 1) return x === 0 ? logDensityAtZero(a, b) : logDensityAtZero(b, a);
      if (a > 2 && b > 2) return logBetaKernel(x, 1 - x, a, b) - realLog(x * (1 - x));
      return (a - 1) * realLog(x) + (b - 1) * Math.log1p(-x) - (logScale ??= logBeta(a, b));
    },
    cumulative: (x, tail) => incompleteBeta(x, 1 - x, a, b, tail),
  };
};

/** With more degrees of freedom than this, the limit is nearer than the continued fraction gets. */
const LIMITING_DF = 1e10;

export const student: Family = (df) => {
  if (df <= 0) return null;
  if (df > LIMITING_DF) return standardNormal;
  let logScale: number | undefined;
  return {
    support: REAL_LINE,
    logDensity: (t) =>
      (-(df + 1) / 2) * Math.log1p((t * t) / df) - (logScale ??= logBeta(df / 2, 0.5)) - realLog(df) / 2,
    cumulative(t, tail): number {
      const outward = t < 0 ? tail.opposite : tail;
      if (t === 0) return tail.fromLower(0.5);
      const odds = (t * t) / df;
      const logBothTails =
        odds < 1e100
          ? incompleteBeta(1 / (1 + odds), odds / (1 + odds), df / 2, 0.5, Tail.LOG_LOWER)
          : df * realLog(Math.sqrt(df) / Math.abs(t)) - logBeta(df / 2, 0.5) - realLog(df / 2);
      return outward.fromLogUpper(logBothTails - Math.LN2);
    },
  };
};

function reciprocal(distribution: Distribution): Distribution {
  return {
    support: HALF_LINE,
    logDensity: (x) => (x === 0 ? -Infinity : distribution.logDensity(1 / x) - 2 * realLog(x)),
    cumulative: (x, tail) => distribution.cumulative(1 / x, tail.opposite),
  };
}

export const varianceRatio: Family = (df1, df2) => {
  if (df1 <= 0 || df2 <= 0) return null;
  const [a, b] = [df1 / 2, df2 / 2];
  if (df2 > LIMITING_DF) return df1 === Infinity ? pointMass(1) : gamma(a, 1 / a);
  if (df1 > LIMITING_DF) return reciprocal(gamma(b, 1 / b) as Distribution);
  const shares = (x: number): [number, number] => [1 / (1 + b / (a * x)), 1 / (1 + (a * x) / b)];
  return {
    support: HALF_LINE,
    logDensity: (x) => (x === 0 ? logDensityAtZero(a, 1) : logBetaKernel(...shares(x), a, b) - realLog(x)),
    cumulative: (x, tail) => incompleteBeta(...shares(x), a, b, tail),
  };
};
