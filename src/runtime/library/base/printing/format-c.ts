// `formatC()`: each number on its own, in the manner of C's printf.
import { builtin, type Definition, type Invocation } from '../../../eval';
import { asDoubles, asIntegers, asStrings, isNaReal, RError, type RValue, strings } from '../../../values';
import { integerArgument, stringArgument } from '../../arguments';
import {
  dropTrailingZeros,
  formatExponential,
  formatFixed,
  formatGeneral,
  scientificParts,
} from './c-format';
import { applyMarks, widthMarksOf } from './number-marks';
import { justify } from './width';

interface Conversion {
  readonly format: string;
  /** Negative where none was given. */
  readonly digits: number;
  readonly width: number;
  readonly flags: string;
}

const INTEGER_FORMATS = ['d', 'o', 'x', 'X'];
const REAL_FORMATS = ['f', 'e', 'E', 'g', 'G', 'fg'];
const DEFAULT_PRECISION = 6;

function integerDigits(x: number, { format, digits, flags }: Conversion): string {
  if (format === 'd') return String(Math.abs(x)).padStart(digits, '0');
  const text = (x >>> 0).toString(format === 'o' ? 8 : 16).padStart(digits, '0');
  if (!flags.includes('#') || x === 0) return text;
  return (format === 'o' ? '0' : '0x') + text;
}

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
  const precision = conversion.digits < 0 ? DEFAULT_PRECISION : conversion.digits;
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
      return integerDigits(x, conversion);
  }
}

function signText(x: number, { format, flags }: Conversion): string {
  if ('oxX'.includes(format)) return '';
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
  const digits = 'EGX'.includes(format) ? unsigned.toUpperCase() : unsigned;
  const sign = signText(x, conversion);
  const hasOwnZeros = INTEGER_FORMATS.includes(format) && conversion.digits >= 0;
  const fillsWithZeros = flags.includes('0') && !flags.includes('-') && !hasOwnZeros;
  return pad(sign + (fillsWithZeros ? digits.padStart(width - sign.length, '0') : digits), conversion);
}

function numberTexts(values: Float64Array, conversion: Conversion): string[] {
  const special = (x: number): string => (isNaReal(x) ? 'NA' : String(x).replace('Infinity', 'Inf'));
  let specialWidth = Math.abs(conversion.width);
  for (const x of values) if (!Number.isFinite(x)) specialWidth = Math.max(specialWidth, special(x).length);
  const forSpecials = { ...conversion, width: conversion.width < 0 ? -specialWidth : specialWidth };
  const texts = new Array<string>(values.length);
  for (let i = 0; i < values.length; i++) {
    texts[i] = Number.isFinite(values[i])
      ? convert(values[i], conversion)
      : pad(special(values[i]), forSpecials);
  }
  return texts;
}

const DEFAULT_FORMATS: Readonly<Record<string, string>> = { character: 's', integer: 'd', double: 'g' };

function conversionOf(mode: string, [digits, width, format, flag]: readonly RValue[]): Conversion {
  const precision = digits.type === 'NULL' ? -1 : integerArgument(digits, 'digits');
  const flags = asStrings(flag).data.join('');
  if (/[^-+ #0']/.test(flags)) throw new RError("'flag' should contain only characters [0+ #-']");
  const given = width.type === 'NULL' ? precision + 1 : integerArgument(width, 'width');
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
    return asStrings(x).data.map((text) => pad(text ?? 'NA', conversion));
  }
  if (format === '' || x.type === 'complex' || x.type === 'raw') throw new RError('unsupported type ');
  if (INTEGER_FORMATS.includes(format)) return numberTexts(asDoubles(asIntegers(x, c.warn)).data, conversion);
  if (REAL_FORMATS.includes(format)) return numberTexts(asDoubles(x).data, conversion);
  throw new RError(`'format' must be one of {"f","e","E","g","G", "fg", "s"}`);
}

function formatC(c: Invocation, x: RValue, ...options: RValue[]): RValue {
  if (x.type === 'NULL') return strings([]);
  if (x.isObject) c.warn("class of 'x' was discarded");
  const mode = options[4].type === 'NULL' ? x.type : stringArgument(options[4], 'mode');
  const texts = convertAll(c, x, conversionOf(mode, options));
  const marked =
    x.type === 'character' ? texts : applyMarks(texts, { ...widthMarksOf(c), inputDecimal: '.' }, c.warn);
  return strings(marked).withAttributes(x.attributes?.filter((name) => name !== 'class') ?? null);
}

export const cStyleFormatting: Definition[] = [
  builtin(
    'formatC',
    'x, digits = NULL, width = NULL, format = NULL, flag = "", mode = NULL, big.mark = "", big.interval = 3L, ' +
      'small.mark = "", small.interval = 5L, decimal.mark = getOption("OutDec"), ' +
      'preserve.width = "individual", zero.print = NULL, replace.zero = TRUE, drop0trailing = FALSE',
    formatC,
  ),
];
