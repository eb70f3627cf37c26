// One value under one conversion of sprintf().
import {
  formatExponential,
  formatFixed,
  formatGeneral,
  hexadecimalDigits,
  isNaReal,
  NA_INTEGER,
} from '../../../numeric';
import { byteCount, fromByteString, toByteString } from '../../../text';
import { RError, type RString } from '../../../values';
import type { Conversion } from './sprintf-format';

const MAX_FIELD = 2 ** 24;
const DEFAULT_PRECISION = 6;

export function checkFieldSize({ width, precision }: Conversion): void {
  if (width > MAX_FIELD || precision > MAX_FIELD) throw new RError('field width or precision is too large');
}

function pad(text: string, { width, alignsLeft }: Conversion): string {
  const room = width === 0 ? 0 : width - byteCount(text);
  if (room <= 0) return text;
  return alignsLeft ? text + ' '.repeat(room) : ' '.repeat(room) + text;
}

function padNumber(prefix: string, digits: string, conversion: Conversion): string {
  if (!conversion.padsWithZeros || conversion.alignsLeft) return pad(prefix + digits, conversion);
  return prefix + digits.padStart(conversion.width - prefix.length, '0');
}

/** As in C, the width and the precision count bytes. */
export function convertString(text: RString, conversion: Conversion): string {
  const { precision } = conversion;
  const whole = text ?? 'NA';
  return pad(precision < 0 ? whole : fromByteString(toByteString(whole).slice(0, precision)), conversion);
}

function integerPrefix(value: number, { letter, plusSign, isAlternate }: Conversion): string {
  if (letter === 'd' || letter === 'i') return value < 0 ? '-' : plusSign;
  if (!isAlternate || value === 0) return '';
  return letter === 'o' ? '0' : `0${letter}`;
}

function integerDigits(value: number, letter: string): string {
  if (letter === 'd' || letter === 'i') return String(Math.abs(value));
  const digits = (value >>> 0).toString(letter === 'o' ? 8 : 16);
  return letter === 'X' ? digits.toUpperCase() : digits;
}

export function convertInteger(value: number, conversion: Conversion): string {
  if (value === NA_INTEGER) return pad('NA', conversion);
  const { precision, letter } = conversion;
  const prefix = integerPrefix(value, conversion);
  const digits = integerDigits(value, letter);
  if (precision < 0) return padNumber(prefix, digits, conversion);
  return pad(prefix + (value === 0 ? '' : digits).padStart(precision, '0'), conversion);
}

function doubleDigits(magnitude: number, { letter, precision, isAlternate }: Conversion): string {
  const digits = precision < 0 ? DEFAULT_PRECISION : precision;
  if (letter === 'f') return formatFixed(magnitude, digits);
  if (letter === 'e' || letter === 'E') return formatExponential(magnitude, digits);
  if (letter === 'g' || letter === 'G') return formatGeneral(magnitude, digits, isAlternate);
  return hexadecimalDigits(magnitude, precision);
}

function nonFiniteText(value: number, { plusSign }: Conversion): string {
  if (!Number.isNaN(value)) return value < 0 ? '-Inf' : `${plusSign}Inf`;
  return (plusSign === ' ' ? ' ' : '') + (isNaReal(value) ? 'NA' : 'NaN');
}

export function convertDouble(value: number, conversion: Conversion): string {
  if (!Number.isFinite(value)) return pad(nonFiniteText(value, conversion), conversion);
  const { letter } = conversion;
  let prefix: string = value < 0 || Object.is(value, -0) ? '-' : conversion.plusSign;
  let digits = doubleDigits(Math.abs(value), conversion);
  if (conversion.isAlternate && !digits.includes('.')) digits = digits.replace(/^\d+/, '$&.');
  if (letter === 'a' || letter === 'A') prefix += letter === 'a' ? '0x' : '0X';
  return padNumber(prefix, letter < 'a' ? digits.toUpperCase() : digits, conversion);
}
