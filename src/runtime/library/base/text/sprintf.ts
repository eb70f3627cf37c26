import { asIntegers } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { integerToDouble, isNaReal, MAX_INTEGER, NA_INTEGER } from '../../../numeric';
import {
  claimed,
  type DoubleVector,
  type IntegerVector,
  isAtomic,
  type LogicalVector,
  newArray,
  RError,
  type RValue,
  string,
  strings,
  type StringVector,
} from '../../../values';
import { dispatchedLength } from '../types/lengths';
import { type Conversion, type FormatPart, parsedFormats } from './sprintf-format';
import { checkFieldSize, convertDouble, convertInteger, convertString } from './sprintf-values';
import { requireText, textOf } from './text-vectors';

const MAX_ARGUMENTS = 100;

function invalidFormat({ text }: Conversion, advice: string): RError {
  return new RError(`invalid format '${text}'; use format ${advice} objects`);
}

function holdsIntegers(x: DoubleVector): boolean {
  for (let i = 0; i < x.length; i++) {
    const value = x.at(i);
    if (!(Number.isInteger(value) && Math.abs(value) <= MAX_INTEGER) && !isNaReal(value)) return false;
  }
  return true;
}

type Convertible = StringVector | DoubleVector | IntegerVector | LogicalVector;

/** `x` in a type that the conversion takes. */
function convertible(c: Invocation, x: RValue, conversion: Conversion): Convertible {
  const { letter, wantsInteger } = conversion;
  if (letter === 's') return textOf(c, x);
  switch (x.type) {
    case 'character':
      throw invalidFormat(conversion, '%s for character');
    case 'double':
      if (!wantsInteger) return x;
      if (!holdsIntegers(x)) throw invalidFormat(conversion, '%f, %e, %g or %a for numeric');
      return asIntegers(x);
    case 'logical':
      if (wantsInteger && !'di'.includes(letter)) throw invalidFormat(conversion, '%d, %i or %s for logical');
      return x;
    case 'integer':
      return x;
    default:
      if (x.type !== 'list' || wantsInteger) throw new RError('unsupported type');
      return convertible(c, c.r.call('as.double', [x]), conversion);
  }
}

function convertElement(x: Convertible, index: number, conversion: Conversion): string {
  checkFieldSize(conversion);
  if (x.type === 'character') return convertString(x.at(index), conversion);
  if (x.type === 'double') return convertDouble(x.at(index), conversion);
  if (conversion.wantsInteger) return convertInteger(x.at(index), conversion);
  return convertDouble(integerToDouble(x.at(index)), conversion);
}

function argumentAt({ dots }: Invocation, index: number): RValue {
  if (index >= dots.length) throw new RError('too few arguments');
  return dots[index];
}

/** The conversion with the width or precision that its `*` stands for in this row. */
function resolveStar(c: Invocation, conversion: Conversion, row: number): Conversion {
  const { star } = conversion;
  if (star === null) return conversion;
  const x = argumentAt(c, star.argument);
  const isNumber = x.type === 'integer' || x.type === 'double';
  const size = isNumber ? asIntegers(x.gather([row % x.length])).at(0) : NA_INTEGER;
  if (size === NA_INTEGER) {
    throw new RError("argument for '*' conversion specification must be a number of length 1");
  }
  if (star.gives === 'precision') return { ...conversion, precision: size };
  return { ...conversion, width: Math.abs(size), alignsLeft: conversion.alignsLeft || size < 0 };
}

/** Builds the rows of the result, which share the coercions of the arguments. */
class RowFormatter {
  private readonly coerced: Record<string, Convertible | undefined>[] = [];
  readonly isUsed: boolean[] = [];

  /** `lengths` are those of the arguments. One shrinks if its object has fewer strings than elements. */
  constructor(
    private readonly c: Invocation,
    private readonly lengths: number[],
  ) {}

  /** Fills the rows `first`, `first + step`, and so on. */
  fill(rows: string[], parts: readonly FormatPart[], first: number, step: number): void {
    const values = parts.map((part) => (typeof part === 'string' ? null : this.valuesFor(part)));
    const pieces = parts.map((part) => (typeof part === 'string' ? part : ''));
    for (let row = first; row < rows.length; row += step) {
      for (let k = 0; k < parts.length; k++) {
        const x = values[k];
        if (x === null) continue;
        pieces[k] = convertElement(x, row % x.length, resolveStar(this.c, parts[k] as Conversion, row));
      }
      rows[row] = claimed(pieces.join(''));
    }
  }

  private valuesFor(conversion: Conversion): Convertible {
    const { argument, letter, star } = conversion;
    const x = argumentAt(this.c, argument);
    this.isUsed[argument] = true;
    if (star !== null) this.isUsed[star.argument] = true;
    const values = ((this.coerced[argument] ??= {})[letter] ??= convertible(this.c, x, conversion));
    this.lengths[argument] = Math.min(this.lengths[argument], values.length);
    return values;
  }
}

const isPlainScalar = (x: RValue): boolean => isAtomic(x) && x.length === 1 && !x.isObject;

/** The commonest call, which needs no recycling: one format that takes plain scalars in turn. Else null. */
function formatScalars(c: Invocation, parts: readonly FormatPart[]): string | null {
  let text = '';
  let used = 0;
  for (const part of parts) {
    if (typeof part === 'string') text += part;
    else if (part.star !== null || part.argument !== used) return null;
    else text += convertElement(convertible(c, argumentAt(c, used++), part), 0, part);
  }
  return used === c.dots.length ? text : null;
}

function warnOfUnused(c: Invocation, formats: StringVector, isUsed: readonly boolean[]): void {
  let unused = 0;
  for (let i = 0; i < c.dots.length; i++) if (!isUsed[i]) unused++;
  if (unused === 0) return;
  const subject = unused === 1 ? 'one argument' : `${unused} arguments`;
  c.warn(`${subject} not used by format${formats.length === 1 ? ` '${formats.at(0) ?? 'NA'}'` : ''}`);
}

function sprintf(c: Invocation, fmt: RValue): RValue {
  const formats = requireText(fmt, "'fmt' is not a character vector");
  if (c.dots.length > MAX_ARGUMENTS) throw new RError(`only ${MAX_ARGUMENTS} arguments are allowed`);
  if (formats.length === 1 && c.dots.every(isPlainScalar)) {
    const text = formatScalars(c, parsedFormats.get(formats.at(0) ?? 'NA'));
    if (text !== null) return string(text);
  }
  for (const x of c.dots) {
    if (x.type === 'language' || x.type === 'symbol') {
      throw new RError(`invalid type of argument[${c.dots.indexOf(x) + 1}]: '${x.type}'`);
    }
  }
  const lengths = [...c.dots.map((x) => dispatchedLength(c, x)), formats.length];
  if (lengths.includes(0)) return strings([]);
  const length = Math.max(...lengths);
  if (lengths.some((own) => length % own !== 0)) {
    throw new RError('arguments cannot be recycled to the same length');
  }
  const rows = newArray(length, '');
  const formatter = new RowFormatter(c, lengths);
  for (let i = 0; i < formats.length; i++) {
    formatter.fill(rows, parsedFormats.get(formats.at(i) ?? 'NA'), i, formats.length);
  }
  warnOfUnused(c, formats, formatter.isUsed);
  rows.length = Math.max(...lengths);
  return strings(rows);
}

export const stringFormatting: Definition[] = [builtin('sprintf', 'fmt, ...', sprintf)];
