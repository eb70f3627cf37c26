// Matching values, and finding duplicates.
import { builtin, type Definition, dispatchClasses, type Invocation } from '../../../eval';
import { selectMethod } from '../../../eval/s3';
import {
  asIntegers,
  coerce,
  commonType,
  integer,
  integers,
  type IntegerVector,
  isListLike,
  isVector,
  lengthOf,
  levelsOf,
  type List,
  logicals,
  NA_INTEGER,
  newIntegers,
  NULL,
  RError,
  type RValue,
  strings,
  type Vector,
} from '../../../values';
import { flagOrNa, integerArgument } from '../../arguments';
import { firstEqualRows, firstOccurrences, positionsIn } from './hashing';
import { allIndices, indicesOf, oneBased, pick } from './selection';

/** The labels of a factor's elements. */
export function factorLabels(x: RValue): Vector {
  return strings(levelsOf(x) ?? []).gather(asIntegers(x).data.map((code) => Math.max(code, 0) - 1));
}

function matchable(c: Invocation, x: RValue, other: RValue): Vector {
  if (x.type === 'NULL') return logicals([]);
  if (x.isObject) {
    if (x.inherits('factor')) return factorLabels(x);
    if (x.inherits('POSIXlt')) return c.r.call('as.POSIXct', [x]) as Vector;
    if (x.inherits('Date') && other.type === 'character') return c.r.call('as.character', [x]) as Vector;
    const hasMethod = selectMethod(c.r, 'mtfrm', null, dispatchClasses(c.r, x), c.env) !== undefined;
    if (hasMethod) return matchable(c, c.r.call('mtfrm', [x], null, c.env).withAttributes(null), other);
  }
  if (!isVector(x)) throw new RError("'match' requires vector arguments");
  return isListLike(x) || x.type === 'raw' ? coerce(x, 'character') : x;
}

/** Zero-based, with -1 where there is no match. */
function matchPositions(c: Invocation, x: RValue, table: RValue): Int32Array {
  const [sought, among] = [matchable(c, x, table), matchable(c, table, x)];
  if (sought.type === among.type) return positionsIn(sought, among);
  const type = commonType(sought.type, among.type);
  return positionsIn(coerce(sought, type), coerce(among, type));
}

/** FALSE stands for no incomparable values. */
function hasIncomparables(values: RValue): boolean {
  return lengthOf(values) > 0 && !(values.type === 'logical' && values.length === 1 && values.at(0) === 0);
}

function match(c: Invocation, x: RValue, table: RValue, nomatch: RValue, incomparables: RValue): RValue {
  const positions = matchPositions(c, x, table);
  if (hasIncomparables(incomparables)) {
    matchPositions(c, x, incomparables).forEach((found, i) => {
      if (found >= 0) positions[i] = -1;
    });
  }
  const absent = lengthOf(nomatch) === 0 ? NA_INTEGER : asIntegers(nomatch).at(0);
  for (let i = 0; i < positions.length; i++) positions[i] = positions[i] < 0 ? absent : positions[i] + 1;
  return integers(positions);
}

function isIn(c: Invocation, x: RValue, table: RValue): RValue {
  const flags = matchPositions(c, x, table);
  for (let i = 0; i < flags.length; i++) flags[i] = flags[i] < 0 ? 0 : 1;
  return logicals(flags);
}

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

export const matching: Definition[] = [
  builtin('match', 'x, table, nomatch = NA_integer_, incomparables = NULL', match),
  builtin('%in%', 'x, table', isIn),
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
