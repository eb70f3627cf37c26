// R counts in code points and in UTF-8 bytes, where JavaScript counts in UTF-16 units.
import { isUtf8 } from 'node:buffer';
import { joinStrayBytes, STRAY_BYTE_BASE } from '../../../syntax/string-literal';

const NON_ASCII = /[^\0-\x7f]/;
const HIGH_SURROGATE = /[\ud800-\udbff]/;
const STRAY_BYTE = /[\udc80-\udcff]/u;
const SHORT = 16;

export function isAscii(text: string): boolean {
  return !NON_ASCII.test(text);
}

/** Whether `text` is free of bytes that are not UTF-8. */
export function isValidText(text: string): boolean {
  return !STRAY_BYTE.test(text);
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

/** The characters from zero-based `start` up to `end`, neither of which is negative. */
export function sliceCharacters(text: string, start: number, end?: number): string {
  return hasPairs(text) ? Array.from(text).slice(start, end).join('') : text.slice(start, end);
}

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

export function textToBytes(text: string): Uint8Array {
  const bytes = isValidText(text) ? Buffer.from(text) : Buffer.from(toByteString(text), 'latin1');
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function bytesToText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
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
