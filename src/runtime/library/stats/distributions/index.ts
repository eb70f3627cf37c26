import type { Definition } from '../../../eval/native';
import { double, MISSING } from '../../../values';
import {
  binomialLoops,
  type CommonLoops,
  exponentialLoops,
  gammaLoops,
  logisticLoops,
  normalLoops,
  poissonLoops,
} from './common-loops';
import {
  binomial,
  geometric,
  hypergeometric,
  negativeBinomial,
  negativeBinomialByMean,
  poisson,
} from './discrete';
import type { Family } from './distribution';
import { cauchy, exponential, logistic, logNormal, normal, uniform, weibull } from './elementary';
import { type FamilyDeclaration, familyFunctions } from './functions';
import { gamma } from './gamma-beta';
import { noncentralBeta, noncentralChiSquared, noncentralRatio, noncentralStudent } from './noncentral';
import { gammaScale, isGivenByMean } from './parameters';

function continuous(
  name: string,
  parameters: string,
  family: Family,
  loops?: CommonLoops,
): FamilyDeclaration {
  return { name, parameters, loops, resolve: (_c, values) => [family, values] };
}

function discrete(name: string, parameters: string, family: Family, loops?: CommonLoops): FamilyDeclaration {
  return { ...continuous(name, parameters, family, loops), isDiscrete: true };
}

function withOptionalNcp(name: string, parameters: string, family: Family): FamilyDeclaration {
  return {
    name,
    parameters: `${parameters}, ncp`,
    options: { optional: ['ncp'] },
    resolve: (_c, values) => [family, values.map((value) => (value === MISSING ? double(0) : value))],
  };
}

const families: FamilyDeclaration[] = [
  continuous('norm', 'mean = 0, sd = 1', normal, normalLoops),
  continuous('lnorm', 'meanlog = 0, sdlog = 1', logNormal),
  continuous('logis', 'location = 0, scale = 1', logistic, logisticLoops),
  continuous('cauchy', 'location = 0, scale = 1', cauchy),
  continuous('unif', 'min = 0, max = 1', uniform),
  continuous('exp', 'rate = 1', exponential, exponentialLoops),
  continuous('weibull', 'shape, scale = 1', weibull),
  continuous('chisq', 'df, ncp = 0', noncentralChiSquared),
  continuous('beta', 'shape1, shape2, ncp = 0', noncentralBeta),
  withOptionalNcp('t', 'df', noncentralStudent),
  withOptionalNcp('f', 'df1, df2', noncentralRatio),
  {
    name: 'gamma',
    parameters: 'shape, rate = 1, scale = 1/rate',
    loops: gammaLoops,
    options: { inferred: ['scale'] },
    resolve: (c, [shape, rate, scale]) => [gamma, [shape, gammaScale(c, rate, scale)]],
  },
  discrete('binom', 'size, prob', binomial, binomialLoops),
  discrete('pois', 'lambda', poisson, poissonLoops),
  discrete('geom', 'prob', geometric),
  discrete('hyper', 'm, n, k', hypergeometric),
  {
    name: 'nbinom',
    parameters: 'size, prob, mu',
    isDiscrete: true,
    options: { lazy: ['prob', 'mu'] },
    resolve: (c, [size]) =>
      isGivenByMean(c)
        ? [negativeBinomialByMean, [size, c.force('mu')]]
        : [negativeBinomial, [size, c.force('prob')]],
  },
];

export const distributions: Definition[] = families.flatMap(familyFunctions);
