// The `r*` functions: vectors of draws, with recycled parameters.
import { asDoubles, coerce, numberOrNa } from '../../../coercion';
import { type Body, builtin, type Definition, type Invocation } from '../../../eval/native';
import { hasNaN, MAX_INTEGER, NA_REAL, realExp, realLog } from '../../../numeric';
import {
  double,
  doubles,
  integers,
  isNumeric,
  lengthOf,
  namesOf,
  newIntegers,
  NULL,
  RError,
  type RValue,
  scratchDoubles,
  strings,
} from '../../../values';
import { shaped } from '../../base/arrays/shapes';
import { maskOf } from '../../base/operators/aligned';
import { type Generator, generatorOf } from '../../base/random/generator';
import { normalisedWeights } from '../../base/random/sampling';
import { sumOf } from '../../base/vectors/extended-precision';
import { gammaScale, isGivenByMean } from '../distributions/parameters';
import { binomial } from './binomial';
import { beta, chiSquared, exponential, gamma, normal } from './continuous';
import { drawNormals, drawUniforms, FEWEST_LONG_DRAWS } from './long-draws';
import { poisson } from './poisson';

/** Gives NaN for parameters that are out of range. */
type Draw = (generator: Generator, a: number, b: number) => number;

const { isFinite } = Number;

function stretch(out: Float64Array, location: Float64Array, scale: number): void {
  if (location.length === 1 && location[0] === 0 && scale === 1) return;
  const mask = maskOf(location);
  for (let i = 0; i < out.length; i++) out[i] = location[i & mask] + scale * out[i];
}

/** Makes many usual draws of the commonest two kinds at once, or else tells that it has made none. */
function drawLong(generator: Generator, out: Float64Array, draw: Draw, a: Float64Array, b: number): boolean {
  const isUniform = draw === drawUniform && a.length === 1;
  const isNormal = draw === drawNormal && (a.length === 1 || a.length === out.length);
  const scale = isUniform ? b - a[0] : b;
  if ((!isUniform && !isNormal) || !(scale > 0 && isFinite(scale) && isFinite(sumOf(a)))) return false;
  (isUniform ? drawUniforms : drawNormals)(generator, out);
  stretch(out, a, scale);
  return true;
}

function drawAll(c: Invocation, draw: Draw, n: RValue, parameters: RValue[]): Float64Array {
  const count = lengthOf(n) === 1 ? Math.trunc(numberOrNa(n)) : lengthOf(n);
  if (!(count >= 0) || n.type === 'NULL' || !parameters.every(isNumeric))
    throw new RError('invalid arguments');
  const [a, b] = [asDoubles(parameters[0]), asDoubles(parameters[parameters.length - 1])];
  const result = scratchDoubles(count);
  if (count === 0) return result;
  const generator = generatorOf(c.r);
  if (count >= FEWEST_LONG_DRAWS && b.length === 1 && drawLong(generator, result, draw, a.data, b.at(0)))
    return result;
  if (a.length === 1 && b.length === 1) {
    for (let i = 0, first = a.at(0), second = b.at(0); i < count; i++)
      result[i] = draw(generator, first, second);
  } else if (a.length > 0 && b.length > 0) {
    for (let i = 0; i < count; i++) result[i] = draw(generator, a.at(i % a.length), b.at(i % b.length));
  } else {
    result.fill(NA_REAL);
  }
  if (hasNaN(result)) c.warn('NAs produced');
  return result;
}

function continuous(name: string, signature: string, draw: Draw): Definition {
  return builtin(name, `n, ${signature}`, (c, n, ...parameters) => {
    const values = drawAll(c, draw, n, parameters);
    return values.length === 1 ? double(values[0]) : doubles(values);
  });
}

/** `ncp` comes last. If it is given, the R function named `noncentral` draws instead. */
function withNoncentral(name: string, signature: string, draw: Draw, noncentral: string): Definition {
  const body: Body = (c, n, ...parameters) => {
    if (c.isMissing('ncp')) return doubles(drawAll(c, draw, n, parameters.slice(0, -1)));
    return c.r.call(noncentral, [n, ...parameters], null, c.ownEnv);
  };
  return builtin(name, `n, ${signature}`, body, { optional: ['ncp'] });
}

function counts(values: Float64Array): RValue {
  for (let i = 0; i < values.length; i++) if (values[i] > MAX_INTEGER) return doubles(values);
  return coerce(doubles(values), 'integer');
}

function discrete(name: string, signature: string, draw: Draw): Definition {
  return builtin(name, `n, ${signature}`, (c, n, ...parameters) => counts(drawAll(c, draw, n, parameters)));
}

/** A location and scale family, which draws nothing where the answer is certain. */
function shifted(standard: (generator: Generator) => number): Draw {
  return (generator, location, scale) => {
    if (Number.isNaN(location) || !isFinite(scale) || scale < 0) return NaN;
    return scale === 0 || !isFinite(location) ? location : location + scale * standard(generator);
  };
}

const drawNormal = shifted(normal);

const drawUniform: Draw = (generator, min, max) => {
  if (!isFinite(min) || !isFinite(max) || max < min) return NaN;
  return min === max ? min : min + (max - min) * generator.uniform();
};

const drawGamma: Draw = (generator, shape, scale) => {
  if (!(shape >= 0 && scale >= 0)) return NaN;
  if (shape === 0 || scale === 0) return 0;
  return isFinite(shape) && isFinite(scale) ? scale * gamma(generator, shape) : Infinity;
};

const drawT: Draw = (generator, df) => {
  if (!(df > 0)) return NaN;
  return normal(generator) / Math.sqrt(meanSquare(generator, df));
};

const drawBeta: Draw = (generator, a, b) => (a >= 0 && b >= 0 ? beta(generator, a, b) : NaN);

const drawRatio: Draw = (generator, df1, df2) =>
  df1 > 0 && df2 > 0 ? meanSquare(generator, df1) / meanSquare(generator, df2) : NaN;

/** The non-central part is a Poisson mixture. */
const drawChiSquared: Draw = (generator, df, ncp) => {
  if (!(df >= 0 && ncp >= 0 && isFinite(df + ncp))) return NaN;
  return chiSquared(generator, 2 * poisson(generator, ncp / 2)) + chiSquared(generator, df);
};

const drawWeibull: Draw = (generator, shape, scale) => {
  if (!(shape > 0 && scale >= 0 && isFinite(shape + scale))) return NaN;
  return scale === 0 ? 0 : scale * (-realLog(generator.uniform())) ** (1 / shape);
};

function meanSquare(generator: Generator, df: number): number {
  return isFinite(df) ? chiSquared(generator, df) / df : 1;
}

function logistic(generator: Generator): number {
  const u = generator.uniform();
  return realLog(u / (1 - u));
}

function rgamma(c: Invocation, n: RValue, shape: RValue, rate: RValue, scale: RValue): RValue {
  return doubles(drawAll(c, drawGamma, n, [shape, gammaScale(c, rate, scale)]));
}

function rnbinom(c: Invocation, n: RValue, size: RValue): RValue {
  const byMean = isGivenByMean(c);
  const draw: Draw = (generator, successes, parameter) => {
    const scale = byMean ? parameter / successes : (1 - parameter) / parameter;
    if (!(successes > 0 && scale >= 0 && isFinite(scale))) return NaN;
    return poisson(generator, drawGamma(generator, successes, scale));
  };
  const values = drawAll(c, draw, n, [size, c.force(byMean ? 'mu' : 'prob')]);
  return byMean ? doubles(values) : counts(values);
}

/** Each category takes a binomial share of what the earlier ones left. */
function rmultinom(c: Invocation, n: RValue, sizeArg: RValue, prob: RValue): RValue {
  const [count, size] = [Math.trunc(numberOrNa(n)), Math.trunc(numberOrNa(sizeArg))];
  if (!(count >= 0)) throw new RError("invalid first argument 'n'");
  if (!(size >= 0)) throw new RError("invalid second argument 'size'");
  const probabilities = normalisedWeights(prob, 1);
  const [categories, generator] = [probabilities.length, generatorOf(c.r)];
  const result = newIntegers(categories * count);
  for (let start = 0; start < result.length; start += categories) {
    let [left, mass] = [size, 1];
    for (let k = 0; k < categories - 1 && left > 0; mass -= probabilities[k++]) {
      result[start + k] = binomial(generator, left, Math.min(1, probabilities[k] / mass));
      left -= result[start + k];
    }
    result[start + categories - 1] = left;
  }
  const names = namesOf(prob);
  return shaped(integers(result), [categories, count], [names === null ? NULL : strings(names), NULL]);
}

export const variates: Definition[] = [
  continuous('runif', 'min = 0, max = 1', drawUniform),
  continuous('rnorm', 'mean = 0, sd = 1', drawNormal),
  continuous('rlnorm', 'meanlog = 0, sdlog = 1', (g, mean, sd) => realExp(drawNormal(g, mean, sd))),
  continuous('rexp', 'rate = 1', (g, rate) =>
    rate === Infinity ? 0 : rate > 0 ? (1 / rate) * exponential(g) : NaN,
  ),
  continuous('rchisq', 'df, ncp = 0', drawChiSquared),
  withNoncentral('rbeta', 'shape1, shape2, ncp = 0', drawBeta, '.noncentralBetaDraws'),
  withNoncentral('rt', 'df, ncp', drawT, '.noncentralTDraws'),
  withNoncentral('rf', 'df1, df2, ncp', drawRatio, '.noncentralRatioDraws'),
  continuous('rweibull', 'shape, scale = 1', drawWeibull),
  continuous(
    'rcauchy',
    'location = 0, scale = 1',
    shifted((g) => Math.tan(Math.PI * g.uniform())),
  ),
  continuous('rlogis', 'location = 0, scale = 1', shifted(logistic)),
  builtin('rgamma', 'n, shape, rate = 1, scale = 1/rate', rgamma, { inferred: ['scale'] }),
  discrete('rbinom', 'size, prob', (g, size, p) =>
    Number.isInteger(size) && size >= 0 && p >= 0 && p <= 1 ? binomial(g, size, p) : NaN,
  ),
  discrete('rpois', 'lambda', (g, mean) => (mean >= 0 && isFinite(mean) ? poisson(g, mean) : NaN)),
  discrete('rgeom', 'prob', (g, p) => (p > 0 && p <= 1 ? poisson(g, exponential(g) * ((1 - p) / p)) : NaN)),
  builtin('rnbinom', 'n, size, prob, mu', rnbinom, { lazy: ['prob', 'mu'] }),
  builtin('rmultinom', 'n, size, prob', rmultinom),
];
