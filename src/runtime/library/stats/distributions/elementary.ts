// The continuous families whose quantiles have a closed form.
import { realExp, realLog } from '../../../numeric';
import { type Distribution, type Family, pointMass } from './distribution';
import { incompleteGamma } from './incomplete';
import { normalQuantile, normalTailQuantile } from './normal-quantile';
import { LOG_TWO_PI, NORMAL_PEAK } from './saddle-point';
import { Tail } from './tail';

let erfc: ((x: number) => number) | undefined;

function normalUpperTail(z: number): number {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Loading it at start-up would slow every run.
  erfc ??= require('@stdlib/math-base-special-erfc') as (x: number) => number;
  return erfc(z * Math.SQRT1_2) / 2;
}

/** Beyond this, a tail of the normal distribution is too small for a double. */
const NORMAL_RANGE = 37;

type Standard = Required<Distribution>;

export const REAL_LINE = [-Infinity, Infinity] as const;
export const HALF_LINE = [0, Infinity] as const;

/** Newton's method, for logarithms beyond the reach of the rational approximation. */
function farNormalQuantile(logP: number): number {
  let z = Math.sqrt(-2 * logP);
  for (let i = 0; i < 5; i++) z += (standardNormal.cumulative(z, Tail.LOG_UPPER) - logP) / (z + 1 / z);
  return z;
}

export const standardNormal: Standard = {
  support: REAL_LINE,
  logDensity: (z) => -(LOG_TWO_PI + z * z) / 2,
  density: (z) => realExp((-z * z) / 2) * NORMAL_PEAK,
  cumulative(z, tail) {
    const outward = z < 0 ? tail.opposite : tail;
    if (Math.abs(z) < NORMAL_RANGE) return outward.fromUpper(normalUpperTail(Math.abs(z)));
    return outward.fromLogUpper(incompleteGamma((z * z) / 2, 0.5, Tail.LOG_UPPER) - Math.LN2);
  },
  quantile(p, tail) {
    const lower = tail.toLower(p);
    if (Math.abs(lower - 0.5) <= 0.425) return normalQuantile(lower);
    const logP = lower < 0.5 ? tail.toLogLower(p) : tail.toLogUpper(p);
    return Math.sign(lower - 0.5) * (logP < -729 ? farNormalQuantile(logP) : normalTailQuantile(logP));
  },
};

const standardLogistic: Standard = {
  support: REAL_LINE,
  logDensity: (z) => -Math.abs(z) - 2 * Math.log1p(realExp(-Math.abs(z))),
  density: (z) => realExp(-Math.abs(z)) / (1 + realExp(-Math.abs(z))) ** 2,
  cumulative(z, tail) {
    const x = tail.isLower ? z : -z;
    return tail.isLog ? Math.min(x, 0) - Math.log1p(realExp(-Math.abs(x))) : 1 / (1 + realExp(-x));
  },
  quantile(p, tail) {
    if (tail.isLog) return tail.toLogLower(p) - tail.toLogUpper(p);
    return realLog(tail.isLower ? p / (1 - p) : (1 - p) / p);
  },
};

const standardCauchy: Standard = {
  support: REAL_LINE,
  logDensity: (z) => -realLog(Math.PI * (1 + z * z)),
  density: (z) => 1 / (Math.PI * (1 + z * z)),
  cumulative: (z, tail) => (z < 0 ? tail.opposite : tail).fromUpper(Math.atan(1 / Math.abs(z)) / Math.PI),
  quantile(p, tail) {
    const [lower, upper] = [tail.toLower(p), tail.opposite.toLower(p)];
    const smaller = Math.min(lower, upper);
    return Math.sign(lower - upper) / (smaller === 0.25 ? 1 : Math.tan(Math.PI * smaller));
  },
};

function locationAndScale(standard: Standard): Family {
  return (location, scale) => {
    if (scale <= 0) return scale === 0 ? pointMass(location) : null;
    const logScale = realLog(scale);
    return {
      support: REAL_LINE,
      logDensity: (x) => standard.logDensity((x - location) / scale) - logScale,
      density: (x) => standard.density((x - location) / scale) / scale,
      cumulative: (x, tail) => standard.cumulative((x - location) / scale, tail),
      quantile: (p, tail) => location + scale * standard.quantile(p, tail),
    };
  };
}

export const normal = locationAndScale(standardNormal);
export const logistic = locationAndScale(standardLogistic);
export const cauchy: Family = (location, scale) =>
  scale > 0 ? locationAndScale(standardCauchy)(location, scale) : null;

export const logNormal: Family = (mean, sd) => {
  if (sd <= 0) return sd === 0 ? pointMass(realExp(mean)) : null;
  const score = (x: number): number => (realLog(x) - mean) / sd;
  return {
    support: HALF_LINE,
    logDensity: (x) => (x === 0 ? -Infinity : standardNormal.logDensity(score(x)) - realLog(x * sd)),
    cumulative: (x, tail) => standardNormal.cumulative(score(x), tail),
    quantile: (p, tail) => realExp(mean + sd * standardNormal.quantile(p, tail)),
  };
};

export const uniform: Family = (min, max) => {
  if (max <= min) return max === min ? { ...pointMass(min), logDensity: () => NaN } : null;
  return {
    support: [min, max],
    logDensity: () => -realLog(max - min),
    density: () => 1 / (max - min),
    cumulative(x, tail): number {
      const p = (tail.isLower ? x - min : max - x) / (max - min);
      return tail.isLog ? realLog(p) : p;
    },
    quantile: (p, tail) => min + tail.toLower(p) * (max - min),
  };
};

export const exponential: Family = (rate) => {
  if (rate < 0) return null;
  return {
    support: HALF_LINE,
    logDensity: (x) => realLog(rate) - rate * x,
    density: (x) => rate * realExp(-rate * x),
    cumulative: (x, tail) => tail.fromLogUpper(-rate * x),
    quantile: (p, tail) => -tail.toLogUpper(p) / rate,
  };
};

export const weibull: Family = (shape, scale) => {
  if (shape <= 0 || scale <= 0) return null;
  return {
    support: HALF_LINE,
    logDensity: (x) => realLog((shape * (x / scale) ** (shape - 1)) / scale) - (x / scale) ** shape,
    cumulative: (x, tail) => tail.fromLogUpper(-((x / scale) ** shape)),
    quantile: (p, tail) => scale * (-tail.toLogUpper(p)) ** (1 / shape),
  };
};
