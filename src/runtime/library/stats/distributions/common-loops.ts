// The commonest densities and probabilities, in loops that make no object for each element.
// Each has the formula of its family, and leaves NaN for whatever it does not expect.
import { realLog } from '../../../numeric';
import { expLoop } from '../../base/operators/exponential-loops';
import { LOG_TWO_PI, logBinomialTerm, logPoissonTerm, NORMAL_PEAK } from './saddle-point';

/** Each argument has one element, or as many as `out`. */
export type Loop = (out: Float64Array, x: Float64Array, a: Float64Array, b: Float64Array) => void;

export interface CommonLoops {
  readonly density?: Loop;
  readonly logDensity?: Loop;
  readonly lowerTail?: Loop;
}

const at = (column: Float64Array, i: number): number => column[column.length === 1 ? 0 : i];
const isCount = (x: number): boolean => x >= 0 && Number.isInteger(x);
const isPositive = (x: number): boolean => x > 0 && x < Infinity;

const standardise: Loop = (out, x, location, scale) => {
  for (let i = 0; i < out.length; i++)
    out[i] = isPositive(at(scale, i)) ? (at(x, i) - at(location, i)) / at(scale, i) : NaN;
};

function withDensity(logDensity: Loop): CommonLoops {
  const density: Loop = (out, x, a, b) => {
    logDensity(out, x, a, b);
    expLoop(out, out);
  };
  return { logDensity, density };
}

export const normalLoops: CommonLoops = {
  density(out, x, mean, sd) {
    standardise(out, x, mean, sd);
    for (let i = 0; i < out.length; i++) out[i] = (-out[i] * out[i]) / 2;
    expLoop(out, out);
    for (let i = 0; i < out.length; i++) out[i] = (out[i] * NORMAL_PEAK) / at(sd, i);
  },
  logDensity(out, x, mean, sd) {
    standardise(out, x, mean, sd);
    for (let i = 0, logScale = 0; i < out.length; i++) {
      if (i < sd.length) logScale = realLog(sd[i]);
      out[i] = -(LOG_TWO_PI + out[i] * out[i]) / 2 - logScale;
    }
  },
};

export const logisticLoops: CommonLoops = {
  lowerTail(out, x, location, scale) {
    standardise(out, x, location, scale);
    for (let i = 0; i < out.length; i++) out[i] = -out[i];
    expLoop(out, out);
    for (let i = 0; i < out.length; i++) out[i] = 1 / (1 + out[i]);
  },
};

export const exponentialLoops: CommonLoops = {
  density(out, x, rate) {
    for (let i = 0; i < out.length; i++)
      out[i] = at(x, i) >= 0 && isPositive(at(rate, i)) ? -at(rate, i) * at(x, i) : NaN;
    expLoop(out, out);
    for (let i = 0; i < out.length; i++) out[i] *= at(rate, i);
  },
};

export const binomialLoops = withDensity((out, x, size, prob) => {
  for (let i = 0; i < out.length; i++) {
    const successes = at(x, i);
    const failures = at(size, i) - successes;
    const p = at(prob, i);
    const isUsual = isCount(successes) && isCount(failures) && p >= 0 && p <= 1;
    out[i] = isUsual ? logBinomialTerm(successes, failures, p, 1 - p) : NaN;
  }
});

export const poissonLoops = withDensity((out, x, mean) => {
  for (let i = 0; i < out.length; i++)
    out[i] = isCount(at(x, i)) && isPositive(at(mean, i)) ? logPoissonTerm(at(x, i), at(mean, i)) : NaN;
});

export const gammaLoops = withDensity((out, points, shapes, scales) => {
  for (let i = 0; i < out.length; i++) {
    const x = at(points, i);
    const shape = at(shapes, i);
    const scale = at(scales, i);
    const isUsual = isPositive(x) && isPositive(shape) && isPositive(scale);
    out[i] = isUsual ? logPoissonTerm(shape, x / scale) + realLog(shape / x) : NaN;
  }
});
