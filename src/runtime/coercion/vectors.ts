// Whole vectors as another type, with R's warnings. Nothing here dispatches or knows of factors.
import { integerToDouble, MAX_INTEGER, NA_INTEGER, NA_REAL } from '../numeric';
import {
  type AnyVector,
  type AtomicVector,
  callToList,
  claimed,
  claimHeap,
  ComplexVector,
  double,
  DoubleVector,
  ELEMENT_BYTES,
  elementAt,
  integer,
  IntegerVector,
  isAtomic,
  isListLike,
  type List,
  type LogicalVector,
  newArray,
  newDoubles,
  newIntegers,
  newVector,
  RError,
  type RString,
  type RValue,
  scratchDoubles,
  strings,
  type StringVector,
  type Vector,
  type VectorType,
  type Warn,
} from '../values';
import { doubleAt, integerAt, listElement, NA_INTRODUCED, Problems, READERS, stringAt } from './elements';

const RANKS: readonly VectorType[] = [
  'raw',
  'logical',
  'integer',
  'double',
  'complex',
  'character',
  'list',
  'expression',
];

/** The type that `c()` gives for vectors of these two. */
export function commonType(a: VectorType, b: VectorType): VectorType {
  if (a === b && a !== 'pairlist') return a;
  const rank = (type: VectorType): number => RANKS.indexOf(type === 'pairlist' ? 'list' : type);
  return RANKS[Math.max(rank(a), rank(b))];
}

/** The commonest coercions, in loops of their own. */
function widenQuickly(x: RValue, type: VectorType): Vector | null {
  if (x.type === 'double' && type === 'complex' && x.length > 1) return withZeroImaginaryParts(x);
  if (x.type !== 'integer' && x.type !== 'logical') return null;
  const { length } = x;
  if (type === 'integer') return new IntegerVector(x.store, x.start, length);
  if (type !== 'double') return null;
  if (x.store === null) return new DoubleVector(null, integerToDouble(x.start), length);
  const { store } = x;
  const data = scratchDoubles(length);
  for (let i = 0; i < length; i++) {
    if (store[i] === NA_INTEGER) data[i] = NA_REAL;
    else data[i] = store[i];
  }
  return new DoubleVector(data);
}

function withZeroImaginaryParts({ data }: DoubleVector): ComplexVector {
  const parts = newDoubles(2 * data.length);
  for (let i = 0; i < data.length; i++) parts[2 * i] = data[i];
  return new ComplexVector(parts);
}

function truncate({ data }: DoubleVector, problems: Problems): IntegerVector {
  const result = newIntegers(data.length);
  for (let i = 0; i < data.length; i++) {
    const fits = Math.abs(data[i]) < MAX_INTEGER + 1;
    result[i] = fits ? data[i] : NA_INTEGER;
    if (!fits && !Number.isNaN(data[i])) problems.add(`${NA_INTRODUCED} to integer range`);
  }
  return new IntegerVector(result);
}

function integersOf(x: AtomicVector, problems: Problems): IntegerVector {
  if (x.length === 1) return integer(integerAt(x, 0, problems));
  if (x.type === 'double') return truncate(x, problems);
  const data = newIntegers(x.length);
  if (x.type === 'raw') data.set(x.data);
  else for (let i = 0; i < data.length; i++) data[i] = integerAt(x, i, problems);
  return new IntegerVector(data);
}

function doublesOf(x: AtomicVector, problems: Problems): DoubleVector {
  if (x.length === 1) return double(doubleAt(x, 0, problems));
  const data = newDoubles(x.length);
  for (let i = 0; i < data.length; i++) data[i] = doubleAt(x, i, problems);
  return new DoubleVector(data);
}

/** Each step of fitting a model asks for the same row names, and the collector would copy each set anew. */
const rowNumerals: string[] = [];
const FEWEST_ROWS_KEPT = 64;
const MOST_ROWS_KEPT = 2 ** 19;

function numeralsUpTo(count: number): RString[] {
  claimHeap(8 * count);
  while (rowNumerals.length < count) rowNumerals.push(claimed(String(rowNumerals.length + 1)));
  return rowNumerals.slice(0, count);
}

function textsOf(x: AtomicVector): RString[] {
  const isFromOne = x.type === 'integer' && x.store === null && x.start === 1;
  if (isFromOne && x.length >= FEWEST_ROWS_KEPT && x.length <= MOST_ROWS_KEPT) return numeralsUpTo(x.length);
  const data = newArray<RString>(x.length, null);
  for (let i = 0; i < data.length; i++) data[i] = claimed(stringAt(x, i));
  return data;
}

function convertAny(x: Vector, type: VectorType, problems: Problems): Vector {
  const result = newVector(type, x.length);
  const { data } = result as AnyVector;
  if (isListLike(result)) {
    for (let i = 0; i < x.length; i++) {
      claimHeap(ELEMENT_BYTES);
      data[i] = elementAt(x, i);
    }
  } else if (isListLike(x))
    for (let i = 0; i < x.length; i++) data[i] = listElement(x, i, result.type, problems);
  else for (let i = 0, read = READERS[result.type]; i < x.length; i++) data[i] = read(x, i, problems);
  return result;
}

function convert(x: Vector, type: VectorType, problems: Problems): Vector {
  if (isListLike(x)) return convertAny(x, type, problems);
  if (type === 'integer') return integersOf(x, problems);
  if (type === 'double') return doublesOf(x, problems);
  return type === 'character' ? strings(textsOf(x)) : convertAny(x, type, problems);
}

function asVector(x: RValue, type: VectorType): Vector {
  if (isAtomic(x) || isListLike(x)) return x;
  if (x.type === 'NULL') return newVector(type, 0);
  if (x.type === 'language' && (type === 'double' || type === 'integer' || type === 'logical'))
    throw new RError(`'language' object cannot be coerced to type '${type}'`);
  if (x.type === 'language' && type !== 'expression') return callToList(x);
  const canWrap = type === 'list' || type === 'expression' || (type === 'character' && x.type === 'symbol');
  if (canWrap && x.type !== 'environment') return (newVector('list', 0) as List).like([x]);
  throw new RError(`cannot coerce type '${x.type}' to vector of type '${type}'`);
}

/** `x` as a vector of `type`. A vector keeps all its attributes. Without `warn`, warnings are dropped. */
export function coerce<T extends VectorType>(x: RValue, type: T, warn?: Warn): Extract<Vector, { type: T }> {
  type Result = Extract<Vector, { type: T }>;
  if (x.type === type) return x as Result;
  const vector = asVector(x, type);
  let result = widenQuickly(vector, type);
  if (result === null) {
    const problems = new Problems();
    result = convert(vector, type, problems);
    if (warn !== undefined) problems.messages?.forEach((message) => warn(message));
  }
  result.attributes = vector.attributes;
  return result as Result;
}

export const asLogicals = (x: RValue): LogicalVector => coerce(x, 'logical');
export const asIntegers = (x: RValue, warn?: Warn): IntegerVector => coerce(x, 'integer', warn);
export const asDoubles = (x: RValue, warn?: Warn): DoubleVector => coerce(x, 'double', warn);
export const asComplexes = (x: RValue, warn?: Warn): ComplexVector => coerce(x, 'complex', warn);
export const asStrings = (x: RValue): StringVector => coerce(x, 'character');
