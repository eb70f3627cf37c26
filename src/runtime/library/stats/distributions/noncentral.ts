// Non-central distributions, as Poisson mixtures of central ones.
import { realExp, realLog } from '../../../numeric';
import { unsupported } from '../../../values';
import type { Distribution, Family } from './distribution';
import { normal, REAL_LINE, standardNormal } from './elementary';
import { beta, chiSquared, student, varianceRatio } from './gamma-beta';
import { incompleteBeta } from './incomplete';
import { logPoissonTerm } from './saddle-point';
import { Tail } from './tail';

const LOWER = new Tail(true, false);

/** Beyond this, a mixture has too many terms to sum in reasonable time. */
const MAX_POISSON_MEAN = 1e7;

/** The sum of `term(j)` times the Poisson weight of `j + shift`, over the `j` whose weight matters. */
function poissonSum(mean: number, term: (j: number) => number, shift = 0): number {
  if (mean > MAX_POISSON_MEAN) throw unsupported('so large a non-centrality parameter');
  const reach = 12 * Math.sqrt(mean) + 40;
  let sum = 0;
  for (let j = Math.max(0, Math.floor(mean - reach)); j < mean + reach; j++) {
    sum += realExp(logPoissonTerm(j + shift, mean)) * term(j);
  }
  return sum;
}

function mixture(ncp: number, component: (j: number) => Distribution | null): Distribution | null {
  const first = component(0);
  if (ncp === 0 || first === null) return first;
  if (!(ncp > 0 && ncp < Infinity)) return null;
  const average = (f: (part: Distribution) => number): number =>
    poissonSum(ncp / 2, (j) => f(component(j) as Distribution));
  return {
    support: (component(1) as Distribution).support,
    logDensity: (x) => realLog(average((part) => (x > part.support[1] ? 0 : realExp(part.logDensity(x))))),
    cumulative(x, tail): number {
      const plain = new Tail(tail.isLower, false);
      const p = Math.min(
        1,
        average((part) => part.cumulative(x, plain)),
      );
      return tail.isLog ? realLog(p) : p;
    },
  };
}

function stretched(distribution: Distribution | null, factor: number): Distribution | null {
  if (distribution === null) return null;
  return {
    support: distribution.support,
    logDensity: (x) => distribution.logDensity(x / factor) - realLog(factor),
    cumulative: (x, tail) => distribution.cumulative(x / factor, tail),
  };
}

export const noncentralChiSquared: Family = (df, ncp) => mixture(ncp, (j) => chiSquared(df + 2 * j));

export const noncentralBeta: Family = (a, b, ncp) => mixture(ncp, (j) => beta(a + j, b));

export const noncentralRatio: Family = (df1, df2, ncp) =>
  mixture(ncp, (j) =>
    j === 0 ? varianceRatio(df1, df2) : stretched(varianceRatio(df1 + 2 * j, df2), 1 + (2 * j) / df1),
  );

/** The series of Lenth (1989). */
function studentLowerTail(t: number, df: number, ncp: number): number {
  if (t < 0) return 1 - studentLowerTail(-t, df, -ncp);
  const y = 1 / (1 + (t * t) / df);
  const series = (shift: number): number =>
    poissonSum((ncp * ncp) / 2, (j) => incompleteBeta(1 - y, y, j + shift + 0.5, df / 2, LOWER), shift);
  const p = standardNormal.cumulative(-ncp, LOWER) + (series(0) + Math.sign(ncp) * series(0.5)) / 2;
  return Math.min(1, Math.max(0, p));
}

/** Beyond these, R gives up the series. */
const MAX_SERIES_NCP = 37.62;
const MAX_SERIES_DF = 4e5;

function studentProbability(t: number, df: number, ncp: number, tail: Tail): number {
  if (Math.abs(ncp) <= MAX_SERIES_NCP && df <= MAX_SERIES_DF)
    return tail.fromLower(studentLowerTail(t, df, ncp));
  // Abramowitz and Stegun, 26.7.10.
  const z = (t * (1 - 1 / (4 * df)) - ncp) / Math.sqrt(1 + (t * t) / (2 * df));
  return standardNormal.cumulative(z, tail);
}

export const noncentralStudent: Family = (df, ncp) => {
  const central = student(df);
  if (ncp === 0 || central === null) return central;
  if (central === standardNormal || !Number.isFinite(ncp)) return normal(ncp, 1);
  return {
    support: REAL_LINE,
    logDensity(t): number {
      if (Math.abs(t) < 1e-8) return central.logDensity(0) - (ncp * ncp) / 2;
      const wider = studentProbability(t * Math.sqrt(1 + 2 / df), df + 2, ncp, LOWER);
      return realLog(Math.abs((df / t) * (wider - studentProbability(t, df, ncp, LOWER))));
    },
    cumulative: (t, tail) => studentProbability(t, df, ncp, tail),
  };
};
