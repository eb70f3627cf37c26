// A family's function over vectors of points and parameters, with R's rules for NA, NaN and attributes.
import { asDoubles } from '../../../coercion';
import type { Invocation } from '../../../eval/native';
import { hasNaN, isNaReal, NA_REAL } from '../../../numeric';
import {
  double,
  doubles,
  isNumeric,
  lengthOf,
  newDoubles,
  RError,
  type RValue,
  scratchDoubles,
} from '../../../values';
import type { Loop } from './common-loops';
import type { Distribution, Family } from './distribution';

export type Evaluator = (distribution: Distribution, x: number) => number;

/** It stands for a parameter that the family does not have. */
const UNUSED = newDoubles(1);
/** Single numbers pass through these, and so need no typed arrays of their own. */
const SINGLE_ARGUMENTS = Array.from({ length: 3 }, () => newDoubles(1));
const SINGLE_RESULT = newDoubles(1);

function recycled(column: Float64Array, i: number): number {
  return column[i < column.length ? i : column.length === 1 ? 0 : i % column.length];
}

function resultLength(args: readonly RValue[]): number {
  let [shortest, longest] = [Infinity, 0];
  for (const arg of args) {
    if (!isNumeric(arg) || arg.inherits('factor'))
      throw new RError('Non-numeric argument to mathematical function');
    shortest = Math.min(shortest, arg.length);
    longest = Math.max(longest, arg.length);
  }
  return shortest === 0 ? 0 : longest;
}

function shapedLike(result: Float64Array, args: readonly RValue[]): RValue {
  const model = args.find((arg) => lengthOf(arg) === result.length);
  const values = result.length === 1 ? double(result[0]) : doubles(result);
  values.attributes = model?.attributes ?? null;
  return values;
}

/** Null unless it has one element or `length`. */
function alignedColumn(args: readonly RValue[], index: number, length: number): Float64Array | null {
  if (index >= args.length) return UNUSED;
  const values = asDoubles(args[index]);
  if (values.length !== 1) return values.length === length ? values.data : null;
  SINGLE_ARGUMENTS[index][0] = values.at(0);
  return SINGLE_ARGUMENTS[index];
}

/** Undefined if any element needs `mapFamily`. */
export function mapCommon(loop: Loop, args: readonly RValue[]): RValue | undefined {
  const length = resultLength(args);
  const x = alignedColumn(args, 0, length);
  const a = alignedColumn(args, 1, length);
  const b = alignedColumn(args, 2, length);
  if (x === null || a === null || b === null) return undefined;
  const result = length === 1 ? SINGLE_RESULT : scratchDoubles(length);
  loop(result, x, a, b);
  return hasNaN(result) ? undefined : shapedLike(result, args);
}

/** Apart from the loop, where a closure over `i` would cost an allocation in every pass. */
function hasNaAt(columns: readonly Float64Array[], i: number): boolean {
  return columns.some((column) => isNaReal(recycled(column, i)));
}

/** `args` are the points and then up to three parameters. */
export function mapFamily(c: Invocation, family: Family, args: RValue[], evaluate: Evaluator): RValue {
  const result = scratchDoubles(resultLength(args));
  const columns = args.map((arg) => asDoubles(arg).data);
  const [points, firsts, seconds = UNUSED, thirds = UNUSED] = columns;
  const varies = firsts.length > 1 || seconds.length > 1 || thirds.length > 1;
  let distribution: Distribution | null = null;
  let lacksParameter = false;
  let madeNaN = false;
  for (let i = 0; i < result.length; i++) {
    if (varies || i === 0) {
      const first = recycled(firsts, i);
      const second = recycled(seconds, i);
      const third = recycled(thirds, i);
      lacksParameter = Number.isNaN(first) || Number.isNaN(second) || Number.isNaN(third);
      distribution = lacksParameter ? null : family(first, second, third);
    }
    const x = recycled(points, i);
    result[i] = distribution === null || Number.isNaN(x) ? NaN : evaluate(distribution, x);
    if (!Number.isNaN(result[i])) continue;
    if (hasNaAt(columns, i)) result[i] = NA_REAL;
    else madeNaN ||= !Number.isNaN(x) && !lacksParameter;
  }
  if (madeNaN) c.warn('NaNs produced');
  return shapedLike(result, args);
}
