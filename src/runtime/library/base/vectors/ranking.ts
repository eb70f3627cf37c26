// The ranks of elements, none of which is NA.
import { asIntegers, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import {
  doubles,
  integer,
  isAtomic,
  isNumeric,
  lengthOf,
  newDoubles,
  RError,
  type RValue,
} from '../../../values';
import { choiceArgument } from '../../support/arguments';
import { compareStrings } from '../operators/collation';
import { dispatchedLength } from '../types/lengths';
import { comparableNumbers, orderColumns, ranksBy } from './sort-keys';

/** Numbers in the order of `x`, whose class may define comparison. */
function rankable(c: Invocation, x: RValue): Float64Array {
  if (!x.isObject) {
    if (!isAtomic(x) && lengthOf(x) > 1) throw new RError(`unimplemented type '${x.type}' in 'greater'\n`);
    return isAtomic(x) ? comparableNumbers(x, compareStrings(c.r)) : newDoubles(lengthOf(x));
  }
  if (isNumeric(x) || (x.inherits('AsIs') && isAtomic(x))) return comparableNumbers(x, compareStrings(c.r));
  const compare = (i: number, j: number): number =>
    numberOrNa(c.r.call('.gt', [integer(i + 1), integer(j + 1), x]));
  return ranksBy(dispatchedLength(c, x), compare);
}

/** The rank of the element at `place` in a run of ties from `first` to `last`. */
const TIE_BREAKERS = {
  average: (first: number, last: number): number => (first + last) / 2,
  first: (_first: number, _last: number, place: number): number => place,
  last: (first: number, last: number, place: number): number => first + last - place,
  max: (_first: number, last: number): number => last,
  min: (first: number): number => first,
};

function rankComplete(c: Invocation, x: RValue, ties: RValue): RValue {
  const method = choiceArgument(ties, ['average', 'first', 'last', 'max', 'min']);
  const values = rankable(c, x);
  const sorted = orderColumns([{ values, decreasing: false }], true);
  const ranks = newDoubles(values.length);
  const rankOf = TIE_BREAKERS[method];
  for (let first = 0, last = 0; first < sorted.length; first = ++last) {
    while (last + 1 < sorted.length && values[sorted[last + 1]] === values[sorted[first]]) last++;
    for (let k = first; k <= last; k++) ranks[sorted[k]] = rankOf(first, last, k) + 1;
  }
  return method === 'average' ? doubles(ranks) : asIntegers(doubles(ranks));
}

export const ranking: Definition[] = [builtin('.rankComplete', 'x, ties.method', rankComplete)];
