// `formatC()`: each number on its own, in the manner of C's printf.
import { asDoubles, asIntegers, asStrings } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import {
  doubleToText,
  dropTrailingZeros,
  formatExponential,
  formatFixed,
  formatGeneral,
  scientificParts,
} from '../../../numeric';
import { widestOf } from '../../../text';
import { claimed, newArray, RError, type RValue, strings } from '../../../values';
import { choiceArgument, flagArgument, integerArgument, stringArgument } from '../../support/arguments';
import { justify } from '../../support/padding';
import { applyMarks, type Marks, marksOf, PRESERVE_WIDTH } from './number-marks';

interface Conversion {
  readonly format: string;
  readonly digits: number;
  readonly width: number;
  readonly flags: string;
}

const REAL_FORMATS = ['f', 'e', 'E', 'g', 'G', 'fg'];
/** What C takes for a negative precision. */
const C_PRECISION = 6;
const DEFAULT_DIGITS = 4;

/** Fixed notation with `precision` significant digits, or all those before the point. */
function significantFixed(magnitude: number, precision: number, keepZeros: boolean): string {
  const decimals =
    Math.max(1, precision) - 1 - scientificParts(magnitude, Math.max(0, precision - 1)).exponent;
  const text = formatFixed(magnitude, Math.max(0, decimals));
  if (!keepZeros) return dropTrailingZeros(text);
  return decimals > 0 ? text : `${text}.`;
}

function unsignedText(x: number, conversion: Conversion): string {
  const magnitude = Math.abs(x);
  const precision = conversion.digits < 0 ? C_PRECISION : conversion.digits;
  const keepZeros = conversion.flags.includes('#');
  const point = keepZeros && precision === 0 ? '.' : '';
  switch (conversion.format.toLowerCase()) {
    case 'f':
      return formatFixed(magnitude, precision) + point;
    case 'e':
      return formatExponential(magnitude, precision).replace('e', `${point}e`);
    case 'g':
      return formatGeneral(magnitude, precision, keepZeros);
    case 'fg':
      return significantFixed(magnitude, precision, keepZeros);
    default:
      return String(magnitude);
  }
}

function signText(x: number, { flags }: Conversion): string {
  if (x < 0 || Object.is(x, -0)) return '-';
  if (flags.includes('+')) return '+';
  return flags.includes(' ') ? ' ' : '';
}

function pad(text: string, { width, flags }: Conversion): string {
  return justify(text, Math.abs(width), width < 0 || flags.includes('-') ? 'left' : 'right');
}

function convert(x: number, conversion: Conversion): string {
  const { format, width, flags } = conversion;
  if (x === 0 && format === 'fg') return '0';
  const unsigned = unsignedText(x, conversion);
  const digits = 'EG'.includes(format) ? unsigned.toUpperCase() : unsigned;
  const sign = signText(x, conversion);
  const fillsWithZeros = flags.includes('0') && !flags.includes('-');
  return pad(sign + (fillsWithZeros ? digits.padStart(width - sign.length, '0') : digits), conversion);
}

/** Text that is not made from digits gets one common width. */
function padTogether(texts: readonly string[], conversion: Conversion): string[] {
  const width = Math.max(Math.abs(conversion.width), widestOf(texts));
  const common = { ...conversion, width: conversion.width < 0 ? -width : width };
  return texts.map((text) => pad(text, common));
}

function numberTexts(values: Float64Array, conversion: Conversion): string[] {
  const texts = newArray(values.length, '');
  const nonFinite: number[] = [];
  for (let i = 0; i < values.length; i++) {
    if (Number.isFinite(values[i])) texts[i] = claimed(convert(values[i], conversion));
    else nonFinite.push(i);
  }
  if (nonFinite.length === 0) return texts;
  const words = padTogether(
    nonFinite.map((index) => doubleToText(values[index])),
    conversion,
  );
  nonFinite.forEach((index, i) => (texts[index] = words[i]));
  return texts;
}

const DEFAULT_FORMATS: Readonly<Record<string, string>> = { character: 's', integer: 'd', double: 'g' };

function conversionOf(x: RValue, [digits, width, format, flag, givenMode]: readonly RValue[]): Conversion {
  const mode = givenMode.type === 'NULL' ? x.type : stringArgument(givenMode, 'mode');
  const precision = digits.type === 'NULL' ? DEFAULT_DIGITS : integerArgument(digits, 'digits');
  const flags = asStrings(flag).data.join('');
  if (/[^-+ #0']/.test(flags)) throw new RError("'flag' should contain only characters [0+ #-']");
  const usualWidth = digits.type === 'NULL' || mode === 'character' ? 1 : precision + 1;
  const given = width.type === 'NULL' ? usualWidth : integerArgument(width, 'width');
  return {
    format: format.type === 'NULL' ? (DEFAULT_FORMATS[mode] ?? '') : stringArgument(format, 'format'),
    digits: precision,
    width: given === 0 ? Math.max(0, precision) : given,
    flags,
  };
}

function convertAll(c: Invocation, x: RValue, conversion: Conversion): string[] {
  const { format } = conversion;
  if (x.type === 'character' || format === 's') {
    if (x.type !== 'character') c.warn('coercing argument to "character" for format="s"');
    return padTogether(
      asStrings(x).data.map((text) => text ?? 'NA'),
      conversion,
    );
  }
  if (format === '' || x.type === 'complex' || x.type === 'raw') throw new RError('unsupported type ');
  if (format === 'd') return numberTexts(asDoubles(asIntegers(x, c.warn)).data, conversion);
  if (REAL_FORMATS.includes(format)) return numberTexts(asDoubles(x).data, conversion);
  throw new RError(`'format' must be one of {"f","e","E","g","G", "fg", "s"}`);
}

function marksAmong({ r }: Invocation, options: readonly RValue[]): Marks {
  const [big, bigInterval, small, smallInterval, decimal, widths, zero, replaceZero, dropZeros] =
    options.slice(5);
  return marksOf(
    r,
    { big, bigInterval, small, smallInterval, decimal, zero, dropZeros },
    {
      inputDecimal: '.',
      replaceZero: flagArgument(replaceZero, 'replace.zero'),
      preserveWidth: choiceArgument(widths, PRESERVE_WIDTH),
      isComplex: false,
    },
  );
}

function formatC(c: Invocation, x: RValue, ...options: RValue[]): RValue {
  if (x.type === 'NULL') return strings([]);
  if (x.isObject) c.warn("class of 'x' was discarded");
  const texts = convertAll(c, x, conversionOf(x, options));
  const marked = x.type === 'character' ? texts : applyMarks(texts, marksAmong(c, options), c.warn);
  return strings(marked).withAttributes(x.attributes?.filter((name) => name !== 'class') ?? null);
}

export const cStyleFormatting: Definition[] = [
  builtin(
    'formatC',
    'x, digits = NULL, width = NULL, format = NULL, flag = "", mode = NULL, big.mark = "", big.interval = 3L, ' +
      'small.mark = "", small.interval = 5L, decimal.mark = getOption("OutDec"), ' +
      'preserve.width = "individual", zero.print = NULL, replace.zero = TRUE, drop0trailing = FALSE',
    formatC,
    { inferred: ['decimal.mark'] },
  ),
];
