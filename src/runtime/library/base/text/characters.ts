// R counts in code points and in UTF-8 bytes, where JavaScript counts in UTF-16 units.
import { Buffer, isUtf8 } from 'node:buffer';
import { joinStrayBytes, STRAY_BYTE_BASE } from '../../../syntax/string-literal';
import { newIntegers } from '../../../values';

const NON_ASCII = /[^\0-\x7f]/;
const HIGH_SURROGATE = /[\ud800-\udbff]/;
export const STRAY_BYTE = /[\udc80-\udcff]/u;
/** Up to this length, a loop is quicker than setting up a RegExp or a Buffer. */
const SHORT = 24;
/** Well within the number of arguments that a call can take. */
const UNITS_PER_CALL = 4096;

export function isAscii(text: string): boolean {
  if (text.length > SHORT) return !NON_ASCII.test(text);
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) > 0x7f) return false;
  return true;
}

/** Whether `text` is free of bytes that are not UTF-8. */
export function isValidText(text: string): boolean {
  return (text.length <= SHORT && isAscii(text)) || !STRAY_BYTE.test(text);
}

// A loop over the characters of a long string asks about that string again and again.
let lastLongText = '';
let lastLongTextHasPairs = false;

/** Whether some character of `text` takes two UTF-16 units. */
export function hasPairs(text: string): boolean {
  if (text.length <= SHORT) {
    for (let i = 0; i < text.length; i++) if ((text.charCodeAt(i) & 0xfc00) === 0xd800) return true;
    return false;
  }
  if (text !== lastLongText) lastLongTextHasPairs = HIGH_SURROGATE.test(text);
  lastLongText = text;
  return lastLongTextHasPairs;
}

/** The number of UTF-16 units in the character at `offset`. */
export function unitsAt(text: string, offset: number): number {
  return (text.charCodeAt(offset) & 0xfc00) === 0xd800 ? 2 : 1;
}

export function characterCount(text: string): number {
  if (!hasPairs(text)) return text.length;
  let count = 0;
  for (let i = 0; i < text.length; i += unitsAt(text, i)) count++;
  return count;
}

export function charactersOf(text: string): string[] {
  return hasPairs(text) ? Array.from(text) : text.split('');
}

export function codePointsOf(text: string): Int32Array {
  const codes = newIntegers(characterCount(text));
  for (let i = 0, offset = 0; i < codes.length; i++) {
    codes[i] = text.codePointAt(offset) as number;
    offset += codes[i] > 0xffff ? 2 : 1;
  }
  return codes;
}

export function textOfCodePoints(codes: ArrayLike<number>): string {
  let text = '';
  for (let start = 0; start < codes.length; start += UNITS_PER_CALL) {
    const piece = new Array<number>(Math.min(UNITS_PER_CALL, codes.length - start));
    let allBits = 0;
    for (let i = 0; i < piece.length; i++) allBits |= piece[i] = codes[start + i];
    // `fromCharCode` is several times quicker, but knows nothing of pairs.
    text += allBits > 0xffff ? String.fromCodePoint(...piece) : String.fromCharCode(...piece);
  }
  return text;
}

/** The characters from zero-based `start` up to `end`, neither of which is negative. */
export function sliceCharacters(text: string, start: number, end?: number): string {
  return hasPairs(text) ? Array.from(text).slice(start, end).join('') : text.slice(start, end);
}

export const isLatin1Name = (encoding: string): boolean => /^(latin-?1|iso[-_]?8859-?1)$/i.test(encoding);

/** A string with one character, below 256, for each byte of `text`. */
export function toByteString(text: string): string {
  if (isAscii(text)) return text;
  return text.replace(/[\udc80-\udcff]|[^\0-\x7f\udc80-\udcff]+/gu, (part) =>
    isValidText(part)
      ? Buffer.from(part, 'utf8').toString('latin1')
      : String.fromCharCode(part.charCodeAt(0) - STRAY_BYTE_BASE),
  );
}

export function fromByteString(bytes: string): string {
  if (isAscii(bytes)) return bytes;
  return joinStrayBytes(
    bytes.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(STRAY_BYTE_BASE + byte.charCodeAt(0))),
  );
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function textToBytes(text: string): Uint8Array {
  if (text.length <= SHORT && isAscii(text)) {
    const ascii = new Uint8Array(text.length);
    for (let i = 0; i < ascii.length; i++) ascii[i] = text.charCodeAt(i);
    return ascii;
  }
  const bytes = isValidText(text) ? Buffer.from(text) : Buffer.from(toByteString(text), 'latin1');
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function bytesToText(bytes: Uint8Array): string {
  if (bytes.length <= SHORT && bytes.every((byte) => byte < 0x80)) return textOfCodePoints(bytes);
  const buffer = asBuffer(bytes);
  return isUtf8(buffer) ? buffer.toString() : fromByteString(buffer.toString('latin1'));
}

export function byteCount(text: string): number {
  return toByteString(text).length;
}

/** JavaScript may change the length, as from ß to SS, or look at the context. R maps one character to one. */
function mapCase(text: string, convert: (text: string) => string): string {
  if (isAscii(text)) return convert(text);
  return Array.from(text, (character) => {
    const converted = convert(character);
    return converted.length === character.length ? converted : character;
  }).join('');
}

export const upperCase = (text: string): string => mapCase(text, (part) => part.toUpperCase());
export const lowerCase = (text: string): string => mapCase(text, (part) => part.toLowerCase());
