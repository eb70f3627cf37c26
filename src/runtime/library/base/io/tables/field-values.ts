// What the text of a field means in each type. Each parser gives undefined for text that is not of its type.
import { type Complex, MAX_INTEGER, POWERS_OF_TEN, textToComplex, textToDouble } from '../../../../numeric';

const LOGICALS: ReadonlyMap<string, number> = new Map([
  ...['T', 'TRUE', 'true', 'True'].map((text) => [text, 1] as const),
  ...['F', 'FALSE', 'false', 'False'].map((text) => [text, 0] as const),
]);

/** Up to here, digits and powers of ten are exact, so one division rounds correctly. */
const EXACT_DIGITS = 15;

const [MINUS, ZERO, NINE] = Array.from('-09', (character) => character.charCodeAt(0));

/** The value of digits with at most a minus sign and a decimal mark, or NaN for anything else. */
function plainDecimal(text: string, markCode: number): number {
  const { length } = text;
  const first = text.charCodeAt(0) === MINUS ? 1 : 0;
  let value = 0;
  let mark = -1;
  for (let i = first; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code >= ZERO && code <= NINE) value = value * 10 + (code - ZERO);
    else if (code === markCode && mark < 0) mark = i;
    else return NaN;
  }
  const digits = length - first - (mark < 0 ? 0 : 1);
  if (digits === 0 || digits > EXACT_DIGITS) return NaN;
  if (mark >= 0) value /= POWERS_OF_TEN[length - mark - 1];
  return first === 1 ? -value : value;
}

function withDecimalPoint(text: string, dec: string): string {
  if (dec === '.') return text;
  return text.includes('.') ? '' : text.replaceAll(dec, '.');
}

export function parseLogical(text: string): number | undefined {
  return LOGICALS.get(text);
}

export function parseInteger(text: string): number | undefined {
  let value = plainDecimal(text, -1);
  if (Number.isNaN(value) && /^\s*[+-]?\d+$/.test(text)) value = Number(text);
  return Math.abs(value) <= MAX_INTEGER ? value : undefined;
}

export function parseDouble(text: string, dec: string): number | undefined {
  const value = plainDecimal(text, dec.charCodeAt(0));
  return Number.isNaN(value) ? textToDouble(withDecimalPoint(text, dec)) : value;
}

export function parseComplex(text: string, dec: string): Complex | undefined {
  return textToComplex(withDecimalPoint(text, dec));
}

export function parseByte(text: string): number | undefined {
  return /^[\da-f]+$/i.test(text) ? parseInt(text.slice(-2), 16) : undefined;
}

export function isBlankField(text: string): boolean {
  return text === '' || (text.charCodeAt(0) <= 32 && text.trim() === '');
}
