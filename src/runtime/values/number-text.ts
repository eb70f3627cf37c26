// Single numbers to and from text, as `as.character()` and `as.numeric()` do it.
import { type Complex, isNaReal, NA_COMPLEX, NA_REAL } from './na';

/** `x` with the fewest significant digits, at most `digits`, that show it to that precision. */
function significantDigits(x: number, digits: number): { count: number; exponent: number } {
  const text = Math.abs(x).toExponential(digits - 1);
  const mark = text.indexOf('e');
  let last = mark - 1;
  while (last > 0 && text[last] === '0') last--;
  return { count: Math.max(1, last), exponent: Number(text.slice(mark + 1)) };
}

/** C's `%.{decimals}e`. */
export function scientificText(x: number, decimals: number): string {
  return x.toExponential(decimals).replace(/e([+-])(\d)$/, 'e$10$2');
}

/** Fixed notation unless scientific is narrower by more than `scipen`. */
export function doubleToText(x: number, digits = 15, scipen = 0): string {
  const size = Math.abs(x);
  if (Number.isInteger(x) && size < 1e5 && scipen >= 0) return String(x);
  // In this range fixed notation wins, so JavaScript's shortest text is right if it is short enough.
  if (size >= 0.001 && size < 1e15 && x % 1e4 !== 0 && scipen >= 0) {
    const shortest = String(x);
    if (shortest.length <= digits) return shortest;
  }
  if (Number.isNaN(x)) return isNaReal(x) ? 'NA' : 'NaN';
  if (!Number.isFinite(x)) return x > 0 ? 'Inf' : '-Inf';
  const { count, exponent } = significantDigits(x, digits);
  const decimals = Math.max(0, count - exponent - 1);
  const fixedWidth = Math.max(1, exponent + 1) + (decimals > 0 ? decimals + 1 : 0);
  const scientificWidth = count + (count > 1 ? 1 : 0) + (Math.abs(exponent) >= 100 ? 5 : 4);
  if (fixedWidth > scientificWidth + scipen || decimals > 100) return scientificText(x, count - 1);
  return size >= 1e21 ? BigInt(x).toString() : x.toFixed(decimals);
}

export function complexToText({ re, im }: Complex): string {
  return `${doubleToText(re)}${im < 0 ? '-' : '+'}${doubleToText(Math.abs(im))}i`;
}

const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:[eEdD][+-]?\d*)?$/;
const HEXADECIMAL = /^([+-]?)0[xX]([\da-fA-F]*)\.?([\da-fA-F]*)(?:[pP]([+-]?\d+))?$/;
const INFINITY = /^([+-]?)inf(?:inity)?$/i;

/** The number that `text` spells, or undefined if it spells none. */
export function textToDouble(text: string): number | undefined {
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
