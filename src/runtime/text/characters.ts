// R counts in code points and in UTF-8 bytes, where JavaScript counts in UTF-16 units.

const NON_ASCII = /[^\0-\x7f]/;
const HIGH_SURROGATE = /[\ud800-\udbff]/;
/** Up to this length, a loop is quicker than setting up a RegExp or a Buffer. */
export const SHORT_TEXT = 24;
/** Well within the number of arguments that a call can take. */
const UNITS_PER_CALL = 4096;

export function isAscii(text: string): boolean {
  if (text.length > SHORT_TEXT) return !NON_ASCII.test(text);
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) > 0x7f) return false;
  return true;
}

// A loop over the characters of a long string asks about that string again and again.
let lastLongText = '';
let lastLongTextHasPairs = false;

/** Whether some character of `text` takes two UTF-16 units. */
export function hasPairs(text: string): boolean {
  if (text.length <= SHORT_TEXT) {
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
