// The gamma function and its relatives.
import { builtin, type Definition } from '../../../eval/native';
import { realExp, realLog } from '../../../numeric';
import { loopOf, mapPairs } from './elementwise';
import { mathFunction } from './maths';
import { roundHalfEven } from './rounding';

type Unary = (x: number) => number;
type Binary = (x: number, y: number) => number;

/* eslint-disable @typescript-eslint/no-require-imports -- Loading these at start-up would slow every run. */
const stdlib = {
  gamma: (): Unary => require('@stdlib/math-base-special-gamma'),
  logGamma: (): Unary => require('@stdlib/math-base-special-gammaln'),
  digamma: (): Unary => require('@stdlib/math-base-special-digamma'),
  trigamma: (): Unary => require('@stdlib/math-base-special-trigamma'),
  polygamma: (): Binary => require('@stdlib/math-base-special-polygamma'),
  logBeta: (): Binary => require('@stdlib/math-base-special-betaln'),
};
/* eslint-enable @typescript-eslint/no-require-imports */

const isPole = (x: number): boolean => x <= 0 && Number.isInteger(x);

/** Gamma overflows from here on. */
const GAMMA_LIMIT = 171.6;
/** Up to this many factors, a binomial coefficient is multiplied out. */
const MAX_FACTORS = 30;

export const gamma: Unary = (x) => (isPole(x) ? NaN : stdlib.gamma()(x));
export const logGamma: Unary = (x) => (isPole(x) || x === -Infinity ? Infinity : stdlib.logGamma()(x));
export const logBeta: Binary = (a, b) => stdlib.logBeta()(a, b);
const trigamma: Unary = (x) => (isPole(x) ? Infinity : stdlib.trigamma()(x));

function beta(a: number, b: number): number {
  if (a <= 0 || b <= 0 || a + b >= GAMMA_LIMIT) return realExp(logBeta(a, b));
  return (gamma(a) / gamma(a + b)) * gamma(b);
}

function logChoose(n: number, count: number): number {
  const k = roundHalfEven(count);
  if (k < 0 || (Number.isInteger(n) && n >= 0 && n < k)) return -Infinity;
  if (k === 0 || k === n) return 0;
  if (k === 1 || k === n - 1) return realLog(Math.abs(n));
  if (n < 0) return logChoose(k - n - 1, k);
  if (n < k - 1) return logGamma(n + 1) - logGamma(k + 1) - logGamma(n - k + 1);
  return -realLog(n + 1) - logBeta(n - k + 1, k + 1);
}

export function choose(n: number, count: number): number {
  const isWhole = Number.isInteger(n);
  const k =
    isWhole && n >= 0 ? Math.min(roundHalfEven(count), n - roundHalfEven(count)) : roundHalfEven(count);
  if (k < 0) return 0;
  let result = 1;
  if (k < MAX_FACTORS) {
    for (let j = 1; j <= k; j++) result *= (n - j + 1) / j;
  } else {
    const negativeFactors = Math.max(0, k - Math.max(0, Math.ceil(n)));
    result = (negativeFactors % 2 === 0 ? 1 : -1) * realExp(logChoose(n, k));
  }
  return isWhole ? roundHalfEven(result) : result;
}

function binary(name: string, signature: string, f: Binary): Definition {
  return builtin(name, signature, (c, x, y) => mapPairs(x, y, f, c.warn));
}

export const gammaFunctions: Definition[] = [
  mathFunction('gamma', loopOf(gamma)),
  mathFunction('lgamma', loopOf(logGamma)),
  mathFunction(
    'digamma',
    loopOf((x) => stdlib.digamma()(x)),
  ),
  mathFunction('trigamma', loopOf(trigamma)),
  binary('psigamma', 'x, deriv = 0L', (x, order) => stdlib.polygamma()(roundHalfEven(order), x)),
  binary('beta', 'a, b', beta),
  binary('lbeta', 'a, b', logBeta),
  binary('choose', 'n, k', choose),
  binary('lchoose', 'n, k', logChoose),
];
