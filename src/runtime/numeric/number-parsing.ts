// Text to numbers, as `as.numeric()` and `as.complex()` read it.
import { POWERS_OF_TEN } from './c-format';
import { type Complex, isNaReal, NA_COMPLEX, NA_REAL } from './na';

const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:[eEdD][+-]?\d*)?$/;
const HEXADECIMAL = /^([+-]?)0[xX]([\da-fA-F]*)\.?([\da-fA-F]*)(?:[pP]([+-]?\d+))?$/;
const INFINITY = /^([+-]?)inf(?:inity)?$/i;

/** A double holds this many digits exactly, so that one division rounds them correctly. */
const EXACT_DIGITS = 15;
const [MINUS, POINT, ZERO] = Array.from('-.0', (character) => character.charCodeAt(0));

/** The value of a few digits, perhaps with a minus sign and a point. NaN for any other text. */
function shortDecimal(text: string): number {
  if (text.length > EXACT_DIGITS) return NaN;
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let digits = 0;
  let point = -1;
  for (let i = start; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= ZERO && code <= ZERO + 9) digits = 10 * digits + (code - ZERO);
    else if (code === POINT && point < 0 && i > start) point = i;
    else return NaN;
  }
  if (text.length === start) return NaN;
  const size = point < 0 ? digits : digits / POWERS_OF_TEN[text.length - 1 - point];
  return start === 0 ? size : -size;
}

/** The number that `text` spells, or undefined if it spells none. */
export function textToDouble(text: string): number | undefined {
  const value = shortDecimal(text);
  return value === value ? value : anyNumber(text);
}

function anyNumber(text: string): number | undefined {
  const trimmed = text.trim();
  if (DECIMAL.test(trimmed)) {
    const value = Number(trimmed);
    return Number.isNaN(value) ? parseFloat(trimmed.replace(/d/i, 'e')) : value;
  }
  if (trimmed === 'NA') return NA_REAL;
  if (/^[+-]?nan$/i.test(trimmed)) return NaN;
  const infinity = INFINITY.exec(trimmed);
  if (infinity !== null) return infinity[1] === '-' ? -Infinity : Infinity;
  const hex = HEXADECIMAL.exec(trimmed);
  if (hex === null || hex[2] + hex[3] === '') return undefined;
  const magnitude = parseInt(hex[2] + hex[3], 16) * 2 ** (Number(hex[4] ?? 0) - 4 * hex[3].length);
  return hex[1] === '-' ? -magnitude : magnitude;
}

export function textToComplex(text: string): Complex | undefined {
  const real = textToDouble(text);
  if (real !== undefined) return isNaReal(real) ? NA_COMPLEX : { re: real, im: 0 };
  const parts = /^(.*?[^eE])??([+-]?(?:[^+-]|(?<=[eE])[+-])+)i$/.exec(text.trim());
  if (parts === null) return undefined;
  const re = parts[1] === undefined ? 0 : textToDouble(parts[1]);
  const im = textToDouble(parts[2]);
  return re === undefined || im === undefined ? undefined : { re, im };
}
