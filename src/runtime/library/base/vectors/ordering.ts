// Sorting and ordering.
import { asDoubles, asLogicals, coerce, flagOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation, primitive } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import {
  doubles,
  FALSE,
  integers,
  isAtomic,
  isNumeric,
  isVector,
  lengthOf,
  logical,
  logicals,
  namedList,
  NULL,
  type NumericVector,
  RError,
  type RValue,
  TRUE,
} from '../../../values';
import { choiceArgument, flagArgument } from '../../support/arguments';
import { mayDispatch } from '../../support/methods';
import { compareCodePoints, compareStrings, type StringOrder } from '../operators/collation';
import { dispatchedLength } from '../types/lengths';
import { countingOrder, countingSorted } from './counting-sort';
import { partiallySorted } from './partial-sort';
import { quicksorted } from './quicksort';
import { isPlain, oneBased, pick, pickNamed } from '../../support/selection';
import { comparableNumbers, orderColumns } from './sort-keys';
import { sortedNumbers, withoutNaN } from './stable-order';

function readDirections(decreasing: RValue): boolean[] {
  if (decreasing === TRUE || decreasing === FALSE) return [decreasing === TRUE];
  const flags = isAtomic(decreasing) ? Array.from(asLogicals(decreasing).data) : [];
  if (flags.length === 0 || flags.includes(NA_INTEGER))
    throw new RError("'decreasing' must be TRUE or FALSE");
  return flags.map((flag) => flag !== 0);
}

function methodName(method: RValue): string {
  const isChosen = method.type === 'character' && method.length === 1;
  return isChosen ? choiceArgument(method, ['auto', 'shell', 'quick', 'radix']) : 'auto';
}

/** The radix method ignores the locale. */
function collationFor(c: Invocation, method: RValue): StringOrder {
  return methodName(method) === 'radix' ? compareCodePoints : compareStrings(c.r);
}

function sortable(c: Invocation, x: RValue): RValue {
  if (!x.isObject || x.inherits('factor')) return x;
  const isNumber = (x.type === 'integer' || x.type === 'double') && !mayDispatch(c, 'is.numeric', x);
  return isNumber && !mayDispatch(c, 'xtfrm', x) ? x : c.r.call('xtfrm', [x], null, c.env);
}

function order(c: Invocation, naLast: RValue, decreasing: RValue, method: RValue): RValue {
  const directions = readDirections(decreasing);
  const keys = c.dots.map((x) => sortable(c, x));
  if (keys.length === 0 || (keys.length === 1 && lengthOf(keys[0]) === 0)) return integers([]);
  const compare = collationFor(c, method);
  const counted =
    keys.length === 1 && keys[0].type === 'integer' && countingOrder(keys[0].data, directions[0]);
  if (counted) return integers(oneBased(counted));
  const columns = keys.map((key, i) => {
    if (!isVector(key)) throw new RError(`argument ${i + 1} is not a vector`);
    if (key.length !== lengthOf(keys[0])) throw new RError('argument lengths differ');
    return { values: comparableNumbers(key, compare), decreasing: directions[i % directions.length] };
  });
  return integers(oneBased(orderColumns(columns, flagOrNa(naLast))));
}

/** Bare numbers need no permutation. */
function sortNumbers(x: NumericVector, decreasing: boolean): RValue {
  const counted = x.type === 'double' ? null : countingSorted(x.data, decreasing);
  if (counted !== null) return x.type === 'integer' ? integers(counted) : logicals(counted);
  return coerce(doubles(sortedNumbers(withoutNaN(asDoubles(x).data), decreasing)), x.type);
}

function hasTies(indices: Int32Array, values: Float64Array): boolean {
  for (let i = 1; i < indices.length; i++) if (values[indices[i]] === values[indices[i - 1]]) return true;
  return false;
}

/** Puts the ties in sorted `indices` as quicksort leaves them. The NAs at either end stay. */
function reorderTies(indices: Int32Array, values: Float64Array, decreasing: boolean): void {
  if (!hasTies(indices, values)) return;
  const isKnown = (index: number): boolean => !Number.isNaN(values[index]);
  const keys = decreasing ? values.map((value) => -value) : values;
  indices.set(quicksorted(keys, indices.filter(isKnown).sort()), Math.max(0, indices.findIndex(isKnown)));
}

function sortInt(c: Invocation, x: RValue, partial: RValue, ...options: RValue[]): RValue {
  const [naLast, decreasingArg, method, indexReturn] = options;
  if (x.type === 'NULL') return NULL;
  if (!isAtomic(x)) throw new RError("'x' must be atomic");
  const [decreasing] = readDirections(decreasingArg);
  const wantsIndices = flagOrNa(indexReturn) === true;
  const hasOptions = partial.type !== 'NULL' || wantsIndices || flagOrNa(naLast) !== null;
  if (!hasOptions && isNumeric(x) && x.attributes === null) return sortNumbers(x, decreasing);
  const values = comparableNumbers(x, collationFor(c, method));
  if (partial.type !== 'NULL') {
    if (decreasing || wantsIndices || x.isObject) throw new RError('unsupported options for partial sorting');
    return pick(x, partiallySorted(values, partial, flagOrNa(naLast)));
  }
  const indices = orderColumns([{ values, decreasing }], flagOrNa(naLast));
  if (methodName(method) === 'quick' && isNumeric(x)) reorderTies(indices, values, decreasing);
  const sorted =
    isPlain(x) || x.isObject
      ? pickNamed(x, indices)
      : c.r.call('[', [x, integers(oneBased(indices.slice()))]);
  if (wantsIndices) return namedList({ x: sorted, ix: integers(oneBased(indices)) });
  return x.inherits('factor')
    ? sorted.withAttrs({ levels: x.attr('levels'), class: x.attr('class') })
    : sorted;
}

function isUnsorted(c: Invocation, x: RValue, naRm: RValue, strictly: RValue): RValue {
  if (dispatchedLength(c, x) <= 1) return FALSE;
  const key = sortable(c, x);
  if (!isAtomic(key)) return logical(null);
  const all = comparableNumbers(key, compareStrings(c.r));
  const values = withoutNaN(all);
  if (values.length < all.length && !flagOrNa(naRm)) return logical(null);
  const isStrict = flagArgument(strictly, 'strictly');
  for (let i = 1; i < values.length; i++)
    if (values[i - 1] > values[i] || (isStrict && values[i - 1] === values[i])) return TRUE;
  return FALSE;
}

export const ordering: Definition[] = [
  builtin('order', '..., na.last = TRUE, decreasing = FALSE, method = c("auto", "shell", "radix")', order, {
    optional: ['method'],
  }),
  builtin(
    'sort.int',
    `x, partial = NULL, na.last = NA, decreasing = FALSE, method = c("auto", "shell", "quick", "radix"),
     index.return = FALSE`,
    sortInt,
    { optional: ['method'] },
  ),
  builtin('is.unsorted', 'x, na.rm = FALSE, strictly = FALSE', isUnsorted, { dispatch: 'first' }),
  primitive('xtfrm', 'x', (c, x) => c.r.call('xtfrm.default', [x]), { dispatch: 'first' }),
];
