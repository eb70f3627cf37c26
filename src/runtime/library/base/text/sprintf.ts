import { builtin, type Definition, type Invocation } from '../../../eval';
import {
  asIntegers,
  type DoubleVector,
  integerToDouble,
  isNaReal,
  lengthOf,
  MAX_INTEGER,
  NA_INTEGER,
  newArray,
  RError,
  type RValue,
  strings,
  type StringVector,
} from '../../../values';
import { dispatchedLength } from '../types/lengths';
import { type Conversion, type FormatPart, parsedFormats } from './sprintf-format';
import { checkFieldSize, convertDouble, convertInteger, convertString } from './sprintf-values';
import { asCharacter, requireText } from './text-vectors';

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

/** Gives the text of the element that goes into row `row` of the result. */
type Converter = (row: number, conversion: Conversion) => string;

function converterFor(c: Invocation, x: RValue, conversion: Conversion): Converter {
  const { letter } = conversion;
  if (letter === 's') {
    const { data } = x.type === 'character' ? x : asCharacter(c, x);
    return (row, actual) => convertString(data[row % data.length], actual);
  }
  const wantsInteger = 'dioxX'.includes(letter);
  if (x.type === 'character') throw invalidFormat(conversion, '%s for character');
  if (x.type === 'double') {
    if (!wantsInteger) return (row, actual) => convertDouble(x.at(row % x.length), actual);
    if (!holdsIntegers(x)) throw invalidFormat(conversion, '%f, %e, %g or %a for numeric');
    return (row, actual) => {
      const value = x.at(row % x.length);
      return convertInteger(Number.isNaN(value) ? NA_INTEGER : value, actual);
    };
  }
  if (x.type !== 'integer' && x.type !== 'logical') {
    if (x.type !== 'list' || wantsInteger) throw new RError('unsupported type');
    return converterFor(c, c.r.call('as.double', [x]), conversion);
  }
  if (!wantsInteger) return (row, actual) => convertDouble(integerToDouble(x.at(row % x.length)), actual);
  if (x.type === 'logical' && !'di'.includes(letter))
    throw invalidFormat(conversion, '%d, %i or %s for logical');
  return (row, actual) => convertInteger(x.at(row % x.length), actual);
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

/** Builds the rows of the result, which share the converters and so the coercions of the arguments. */
class RowFormatter {
  private readonly converters: Record<string, Converter | undefined>[] = [];
  readonly isUsed: boolean[] = [];

  /** `lengths` are those of the arguments. One shrinks if its object has fewer strings than elements. */
  constructor(
    private readonly c: Invocation,
    private readonly lengths: number[],
  ) {}

  /** Fills the rows `first`, `first + step`, and so on. */
  fill(rows: string[], parts: readonly FormatPart[], first: number, step: number): void {
    for (const part of parts) {
      if (typeof part === 'string') {
        for (let row = first; row < rows.length; row += step) rows[row] += part;
        continue;
      }
      const convert = this.converter(part);
      for (let row = first; row < rows.length; row += step) {
        const conversion = resolveStar(this.c, part, row);
        checkFieldSize(conversion);
        rows[row] += convert(row, conversion);
      }
    }
  }

  private converter(conversion: Conversion): Converter {
    const { argument, letter, star } = conversion;
    const x = argumentAt(this.c, argument);
    this.isUsed[argument] = true;
    if (star !== null) this.isUsed[star.argument] = true;
    if (lengthOf(x) === 1) return converterFor(this.c, x, conversion);
    return ((this.converters[argument] ??= {})[letter] ??= this.vectorConverter(x, conversion));
  }

  private vectorConverter(x: RValue, conversion: Conversion): Converter {
    if (conversion.letter !== 's' || x.type === 'character') return converterFor(this.c, x, conversion);
    const text = asCharacter(this.c, x);
    this.lengths[conversion.argument] = Math.min(this.lengths[conversion.argument], text.length);
    return converterFor(this.c, text, conversion);
  }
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
