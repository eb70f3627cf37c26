// Coercion between vector types, with R's warnings. Nothing here dispatches or knows of factors.
import { deparseOneLine } from '../syntax/deparse';
import { newVector } from './constructors';
import { RError, type Warn } from './errors';
import {
  type Complex,
  integerToDouble,
  isNaComplex,
  isNaReal,
  MAX_INTEGER,
  NA_COMPLEX,
  NA_INTEGER,
  NA_REAL,
} from './na';
import { complexToText, doubleToText, textToComplex, textToDouble } from './number-text';
import { newDoubles, newIntegers, scratchDoubles } from './storage';
import { callToList, elementAt } from './structure';
import {
  type AnyVector,
  type AtomicType,
  type AtomicVector,
  isAtomic,
  isListLike,
  type ListLike,
  type RValue,
  type Vector,
  type VectorType,
} from './types';
import {
  ComplexVector,
  DoubleVector,
  IntegerVector,
  type List,
  type LogicalVector,
  type RString,
  type StringVector,
} from './vectors';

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

const NA_INTRODUCED = 'NAs introduced by coercion';
const TRUE_TEXT = new Set(['TRUE', 'true', 'True', 'T']);
const FALSE_TEXT = new Set(['FALSE', 'false', 'False', 'F']);

/** The warnings of one coercion, each given once. */
type Problems = Set<string>;

export function stringAt(x: AtomicVector, i: number): RString {
  switch (x.type) {
    case 'character':
      return x.at(i);
    case 'logical':
      if (x.at(i) === NA_INTEGER) return null;
      return x.at(i) === 0 ? 'FALSE' : 'TRUE';
    case 'integer':
      return x.at(i) === NA_INTEGER ? null : String(x.at(i));
    case 'double':
      return isNaReal(x.at(i)) ? null : doubleToText(x.at(i));
    case 'complex':
      return isNaComplex(x.at(i)) ? null : complexToText(x.at(i));
    case 'raw':
      return x.at(i).toString(16).padStart(2, '0');
  }
}

function parsed<T>(text: RString, parse: (text: string) => T | undefined, na: T, problems: Problems): T {
  if (text === null) return na;
  const value = parse(text);
  if (value === undefined && text.trim() !== '') problems.add(NA_INTRODUCED);
  return value ?? na;
}

function doubleAt(x: AtomicVector, i: number, problems: Problems): number {
  if (x.type === 'character') return parsed(x.at(i), textToDouble, NA_REAL, problems);
  if (x.type !== 'complex') return x.type === 'double' ? x.at(i) : integerToDouble(x.at(i));
  if (isNaComplex(x.at(i))) return NA_REAL;
  if (x.at(i).im !== 0) problems.add('imaginary parts discarded in coercion');
  return x.at(i).re;
}

function integerAt(x: AtomicVector, i: number, problems: Problems): number {
  const value = doubleAt(x, i, problems);
  if (Math.abs(value) < MAX_INTEGER + 1) return value | 0;
  if (!Number.isNaN(value)) problems.add(`${NA_INTRODUCED} to integer range`);
  return NA_INTEGER;
}

function logicalAt(x: AtomicVector, i: number, problems: Problems): number {
  if (x.type === 'character') {
    if (TRUE_TEXT.has(x.at(i) ?? '')) return 1;
    return FALSE_TEXT.has(x.at(i) ?? '') ? 0 : NA_INTEGER;
  }
  const value = x.type === 'complex' ? Math.abs(x.at(i).re) + Math.abs(x.at(i).im) : doubleAt(x, i, problems);
  return Number.isNaN(value) ? NA_INTEGER : Number(value !== 0);
}

function complexAt(x: AtomicVector, i: number, problems: Problems): Complex {
  if (x.type === 'complex') return x.at(i);
  if (x.type === 'character') return parsed(x.at(i), textToComplex, NA_COMPLEX, problems);
  return { re: doubleAt(x, i, problems), im: 0 };
}

function byteAt(x: AtomicVector, i: number, problems: Problems): number {
  const value = integerAt(x, i, problems);
  if (value >= 0 && value <= 255) return value;
  problems.add('out-of-range values treated as 0 in coercion to raw');
  return 0;
}

const READERS: Record<AtomicType, (x: AtomicVector, i: number, problems: Problems) => unknown> = {
  logical: logicalAt,
  integer: integerAt,
  double: doubleAt,
  complex: complexAt,
  character: stringAt,
  raw: byteAt,
};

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

function elementText(element: RValue): RString {
  if (element.type === 'character' && element.length === 1) return element.at(0);
  return element.type === 'symbol' ? element.name : deparseOneLine(element, SIMPLE_DEPARSE);
}

const SIMPLE_DEPARSE = { keepInteger: false, keepNA: false, showAttributes: false };

function listElement(x: ListLike, i: number, type: AtomicType, problems: Problems): unknown {
  const element = x.at(i);
  if (type === 'character') return elementText(element);
  if (isAtomic(element) && element.length === 1) return READERS[type](element, 0, problems);
  throw new RError(`'${x.type}' object cannot be coerced to type '${type}'`);
}

function convert(x: Vector, type: VectorType, problems: Problems): Vector {
  if (x.type === 'double' && type === 'integer') return truncate(x, problems);
  const result = newVector(type, x.length);
  const { data } = result as AnyVector;
  if (isListLike(result)) for (let i = 0; i < x.length; i++) data[i] = elementAt(x, i);
  else if (isListLike(x))
    for (let i = 0; i < x.length; i++) data[i] = listElement(x, i, result.type, problems);
  else for (let i = 0, read = READERS[result.type]; i < x.length; i++) data[i] = read(x, i, problems);
  return result;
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
    const problems: Problems = new Set();
    result = convert(vector, type, problems);
    if (warn !== undefined) for (const problem of problems) warn(problem);
  }
  result.attributes = vector.attributes;
  return result as Result;
}

export const asLogicals = (x: RValue): LogicalVector => coerce(x, 'logical');
export const asIntegers = (x: RValue, warn?: Warn): IntegerVector => coerce(x, 'integer', warn);
export const asDoubles = (x: RValue, warn?: Warn): DoubleVector => coerce(x, 'double', warn);
export const asComplexes = (x: RValue, warn?: Warn): ComplexVector => coerce(x, 'complex', warn);
export const asStrings = (x: RValue): StringVector => coerce(x, 'character');
