// Finding and dropping repeated elements.
import { coerce, flagOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import {
  integer,
  integers,
  type IntegerVector,
  isVector,
  type List,
  logicals,
  newIntegers,
  NULL,
  RError,
  type RValue,
  type Vector,
} from '../../../values';
import { integerArgument } from '../../support/arguments';
import { firstEqualRows, firstOccurrences, positionsIn } from './hashing';
import { hasIncomparables } from './matching';
import { allIndices, indicesOf, oneBased, pick } from '../../support/selection';

/** 1 for each element that repeats an earlier one, or with `fromLast` a later one. */
function duplicateFlags(name: string, x: RValue, incomparables: RValue, fromLast: RValue): Int32Array {
  const isBackwards = flagOrNa(fromLast);
  if (isBackwards === null) throw new RError("'fromLast' must be TRUE or FALSE");
  if (x.type === 'NULL') return newIntegers(0);
  if (!isVector(x)) throw new RError(`${name}() applies only to vectors`);
  const flags = firstOccurrences(isBackwards ? pick(x, allIndices(x.length).reverse()) : x);
  for (let i = 0; i < flags.length; i++) flags[i] = flags[i] === i ? 0 : 1;
  if (isBackwards) flags.reverse();
  if (hasIncomparables(incomparables)) {
    const exempt = positionsIn(x, coerce(incomparables, x.type));
    for (let i = 0; i < flags.length; i++) if (exempt[i] >= 0) flags[i] = 0;
  }
  return flags;
}

/** The attributes that `unique` keeps, for each class that keeps any. */
const KEPT_ATTRIBUTES: Readonly<Record<string, readonly string[]>> = {
  factor: ['levels', 'class'],
  POSIXct: ['class', 'tzone'],
  Date: ['class'],
  difftime: ['class', 'units'],
};

function unique(_c: Invocation, x: RValue, incomparables: RValue, fromLast: RValue): RValue {
  const flags = duplicateFlags('unique', x, incomparables, fromLast);
  if (!isVector(x)) return NULL;
  const values = pick(x, indicesOf(flags, 0));
  const className = x.classes?.find((name) => Object.hasOwn(KEPT_ATTRIBUTES, name));
  if (className === undefined) return values;
  return values.withAttrs(Object.fromEntries(KEPT_ATTRIBUTES[className].map((name) => [name, x.attr(name)])));
}

/** The row names of a data frame usually are. */
function isIncreasing({ data }: IntegerVector): boolean {
  for (let i = 1; i < data.length; i++) if (data[i] <= data[i - 1]) return false;
  return true;
}

function anyDuplicated(_c: Invocation, x: RValue, incomparables: RValue, fromLast: RValue): RValue {
  if (x.type === 'integer' && flagOrNa(fromLast) === false && isIncreasing(x)) return integer(0);
  const flags = duplicateFlags('anyDuplicated', x, incomparables, fromLast);
  return integer((flagOrNa(fromLast) ? flags.lastIndexOf(1) : flags.indexOf(1)) + 1);
}

// `nmax` only sizes R's hash table.
const DUPLICATES = 'x, incomparables = FALSE, fromLast = FALSE, nmax = NA, ...';

export const duplicates: Definition[] = [
  builtin('unique.default', DUPLICATES, unique),
  builtin('duplicated.default', DUPLICATES, (_c, x, incomparables, fromLast) =>
    logicals(duplicateFlags('duplicated', x, incomparables, fromLast)),
  ),
  builtin('anyDuplicated.default', 'x, incomparables = FALSE, fromLast = FALSE, ...', anyDuplicated),
  builtin('.firstEqualRows', 'columns, rowCount', (_c, columns, rowCount) => {
    const vectors = (columns as List).data as Vector[];
    return integers(oneBased(firstEqualRows(vectors, integerArgument(rowCount, 'rowCount'))));
  }),
];
