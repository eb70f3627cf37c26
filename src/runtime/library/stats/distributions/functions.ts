// The `d*`, `p*` and `q*` functions of a family: their flags, and the ends of the support.
import { flagOrNa } from '../../../coercion';
import { builtin, type BuiltinOptions, type Definition, type Invocation } from '../../../eval/native';
import { realExp } from '../../../numeric';
import { double, type RValue } from '../../../values';
import type { CommonLoops, Loop } from './common-loops';
import { isNearlyWhole } from './discrete';
import { continuousQuantile, discreteQuantile, type Family } from './distribution';
import { type Evaluator, mapCommon, mapFamily } from './recycling';
import { Tail } from './tail';

export interface FamilyDeclaration {
  readonly name: string;
  /** The formals between the first and the flags. */
  readonly parameters: string;
  readonly isDiscrete?: boolean;
  readonly options?: BuiltinOptions;
  readonly loops?: CommonLoops;
  /** Chooses the family and its parameters from the arguments. */
  readonly resolve: (c: Invocation, parameters: RValue[]) => [Family, RValue[]];
}

function density(c: Invocation, isDiscrete: boolean, isLog: boolean): Evaluator {
  const impossible = isLog ? -Infinity : 0;
  return (distribution, given) => {
    if (!Number.isFinite(given)) return impossible;
    if (isDiscrete && !isNearlyWhole(given)) {
      c.warn(`non-integer x = ${given.toFixed(6)}`);
      return impossible;
    }
    const x = isDiscrete ? Math.round(given) : given;
    if (x < distribution.support[0] || x > distribution.support[1]) return impossible;
    if (isLog) return distribution.logDensity(x);
    return distribution.density?.(x) ?? realExp(distribution.logDensity(x));
  };
}

function cumulative(isDiscrete: boolean, tail: Tail): Evaluator {
  return (distribution, given) => {
    const x = isDiscrete ? Math.floor(given + 1e-7) : given;
    if (x >= distribution.support[1]) return tail.fromLower(1);
    if (x < distribution.support[0] || x === -Infinity) return tail.fromLower(0);
    return distribution.cumulative(x, tail);
  };
}

function quantile(isDiscrete: boolean, tail: Tail): Evaluator {
  const search = isDiscrete ? discreteQuantile : continuousQuantile;
  const [none, all] = [tail.fromLower(0), tail.fromLower(1)];
  return (distribution, p) => {
    if (p < Math.min(none, all) || p > Math.max(none, all)) return NaN;
    if (p === none || p === all) return distribution.support[p === none ? 0 : 1];
    return distribution.quantile?.(p, tail) ?? search(distribution, p, tail);
  };
}

/** Loops ask for the same critical value again and again, and to find it takes a search. */
let lastQuantile: { family: Family; question: number[]; answer: number } | undefined;

function mapQuantiles(
  c: Invocation,
  family: Family,
  args: RValue[],
  isDiscrete: boolean,
  tail: Tail,
): RValue {
  const question = [+tail.isLower, +tail.isLog, ...args.map((arg) => arg.plainNumber)];
  const last = lastQuantile;
  if (last?.family === family && question.every((number, i) => Object.is(number, last.question[i])))
    return double(last.answer);
  const result = mapFamily(c, family, args, quantile(isDiscrete, tail));
  const answer = result.plainNumber;
  if (!Number.isNaN(answer) && !question.includes(NaN)) lastQuantile = { family, question, answer };
  return result;
}

type Mapping = (c: Invocation, family: Family, args: RValue[], flag: boolean, isLog: boolean) => RValue;

const isSet = (flag: RValue): boolean => flagOrNa(flag) ?? true;

const tryLoop = (loop: Loop | undefined, args: RValue[]): RValue | undefined => loop && mapCommon(loop, args);

export function familyFunctions(declaration: FamilyDeclaration): Definition[] {
  const { name, parameters, isDiscrete = false, options, loops = {}, resolve } = declaration;
  const define = (prefix: string, first: string, flags: string[], map: Mapping): Definition =>
    builtin(
      prefix + name,
      [first, parameters, ...flags].join(', '),
      (c, x, ...rest) => {
        const count = rest.length - flags.length;
        const [family, values] = resolve(c, rest.slice(0, count));
        return map(c, family, [x, ...values], isSet(rest[count]), isSet(rest[rest.length - 1]));
      },
      options,
    );
  const tailFlags = ['lower.tail = TRUE', 'log.p = FALSE'];
  return [
    define(
      'd',
      'x',
      ['log = FALSE'],
      (c, family, args, isLog) =>
        tryLoop(isLog ? loops.logDensity : loops.density, args) ??
        mapFamily(c, family, args, density(c, isDiscrete, isLog)),
    ),
    define(
      'p',
      'q',
      tailFlags,
      (c, family, args, isLower, isLog) =>
        tryLoop(isLower && !isLog ? loops.lowerTail : undefined, args) ??
        mapFamily(c, family, args, cumulative(isDiscrete, new Tail(isLower, isLog))),
    ),
    define('q', 'p', tailFlags, (c, family, args, isLower, isLog) =>
      mapQuantiles(c, family, args, isDiscrete, new Tail(isLower, isLog)),
    ),
  ];
}
