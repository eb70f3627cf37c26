// The `d*`, `p*` and `q*` functions of a family: recycling, missing values, and the ends of the support.
import { asDoubles, flagOrNa } from '../../../coercion';
import { builtin, type BuiltinOptions, type Definition, type Invocation } from '../../../eval/native';
import { isNaReal, NA_REAL, realExp } from '../../../numeric';
import { doubles, isNumeric, newDoubles, RError, type RValue } from '../../../values';
import { isNearlyWhole } from './discrete';
import { continuousQuantile, discreteQuantile, type Distribution, type Family } from './distribution';
import { Tail } from './tail';

export interface FamilyDeclaration {
  readonly name: string;
  /** The formals between the first and the flags. */
  readonly parameters: string;
  readonly isDiscrete?: boolean;
  readonly options?: BuiltinOptions;
  /** Chooses the family and its parameters from the arguments. */
  readonly resolve: (c: Invocation, parameters: RValue[]) => [Family, RValue[]];
}

type Evaluator = (distribution: Distribution, x: number) => number;

function recycled(column: Float64Array, i: number): number {
  return column[i < column.length ? i : i % column.length];
}

/** Apart from the loop, where a closure over `i` would cost an allocation in every pass. */
function hasNaAt(columns: readonly Float64Array[], i: number): boolean {
  return columns.some((column) => isNaReal(recycled(column, i)));
}

function mapFamily(c: Invocation, family: Family, args: RValue[], evaluate: Evaluator): RValue {
  if (!args.every((arg) => isNumeric(arg) && !arg.inherits('factor'))) {
    throw new RError('Non-numeric argument to mathematical function');
  }
  const columns = args.map((arg) => asDoubles(arg).data);
  const lengths = columns.map((column) => column.length);
  const result = newDoubles(lengths.includes(0) ? 0 : Math.max(...lengths));
  const [points, ...parameterColumns] = columns;
  const varies = parameterColumns.some((column) => column.length > 1);
  const parameters = parameterColumns.map(() => 0);
  let distribution: Distribution | null = null;
  let madeNaN = false;
  for (let i = 0; i < result.length; i++) {
    if (varies || i === 0) {
      for (let k = 0; k < parameters.length; k++) parameters[k] = recycled(parameterColumns[k], i);
      distribution = parameters.includes(NaN) ? null : family(...parameters);
    }
    const x = recycled(points, i);
    result[i] = distribution === null || Number.isNaN(x) ? NaN : evaluate(distribution, x);
    if (!Number.isNaN(result[i])) continue;
    if (hasNaAt(columns, i)) result[i] = NA_REAL;
    else madeNaN ||= !Number.isNaN(x) && !parameters.includes(NaN);
  }
  if (madeNaN) c.warn('NaNs produced');
  return doubles(result).withAttributes(args[lengths.indexOf(result.length)]?.attributes ?? null);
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

export function familyFunctions(declaration: FamilyDeclaration): Definition[] {
  const { name, parameters, isDiscrete = false, options, resolve } = declaration;
  const define = (
    prefix: string,
    first: string,
    flags: string[],
    evaluator: (c: Invocation, ...flags: boolean[]) => Evaluator,
  ): Definition =>
    builtin(
      prefix + name,
      [first, parameters, ...flags].join(', '),
      (c, x, ...rest) => {
        const [family, values] = resolve(c, rest.slice(0, -flags.length));
        const settings = rest.slice(-flags.length).map((flag) => flagOrNa(flag) ?? true);
        return mapFamily(c, family, [x, ...values], evaluator(c, ...settings));
      },
      options,
    );
  const tailFlags = ['lower.tail = TRUE', 'log.p = FALSE'];
  return [
    define('d', 'x', ['log = FALSE'], (c, isLog) => density(c, isDiscrete, isLog)),
    define('p', 'q', tailFlags, (_c, isLower, isLog) => cumulative(isDiscrete, new Tail(isLower, isLog))),
    define('q', 'p', tailFlags, (_c, isLower, isLog) => quantile(isDiscrete, new Tail(isLower, isLog))),
  ];
}
