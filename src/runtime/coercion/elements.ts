// One element of a vector as another type.
import {
  type Complex,
  complexToText,
  doubleToText,
  integerToDouble,
  isNaComplex,
  isNaReal,
  MAX_INTEGER,
  NA_COMPLEX,
  NA_INTEGER,
  NA_REAL,
  textToComplex,
  textToDouble,
} from '../numeric';
import { deparseOneLine } from '../syntax/deparse';
import {
  type AtomicType,
  type AtomicVector,
  isAtomic,
  type ListLike,
  RError,
  type RString,
  type RValue,
} from '../values';

export const NA_INTRODUCED = 'NAs introduced by coercion';
const TRUE_TEXT = new Set(['TRUE', 'true', 'True', 'T']);
const FALSE_TEXT = new Set(['FALSE', 'false', 'False', 'F']);

/** The warnings of one coercion, each given once. */
export class Problems {
  /** Null in nearly every coercion, which so makes no set. */
  messages: Set<string> | null = null;

  add(message: string): void {
    (this.messages ??= new Set()).add(message);
  }
}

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

export function doubleAt(x: AtomicVector, i: number, problems: Problems): number {
  if (x.type === 'character') return parsed(x.at(i), textToDouble, NA_REAL, problems);
  if (x.type !== 'complex') return x.type === 'double' ? x.at(i) : integerToDouble(x.at(i));
  if (isNaComplex(x.at(i))) return NA_REAL;
  if (x.at(i).im !== 0) problems.add('imaginary parts discarded in coercion');
  return x.at(i).re;
}

export function integerAt(x: AtomicVector, i: number, problems: Problems): number {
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

export const READERS: Record<AtomicType, (x: AtomicVector, i: number, problems: Problems) => unknown> = {
  logical: logicalAt,
  integer: integerAt,
  double: doubleAt,
  complex: complexAt,
  character: stringAt,
  raw: byteAt,
};

function elementText(element: RValue): RString {
  if (element.type === 'character' && element.length === 1) return element.at(0);
  return element.type === 'symbol' ? element.name : deparseOneLine(element, SIMPLE_DEPARSE);
}

const SIMPLE_DEPARSE = { keepInteger: false, keepNA: false, showAttributes: false };

export function listElement(x: ListLike, i: number, type: AtomicType, problems: Problems): unknown {
  const element = x.at(i);
  if (type === 'character') return elementText(element);
  if (isAtomic(element) && element.length === 1) return READERS[type](element, 0, problems);
  throw new RError(`'${x.type}' object cannot be coerced to type '${type}'`);
}
