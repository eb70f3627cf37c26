// Reads the backslash escapes of a quoted string or name.
import { joinStrayBytes, STRAY_BYTE_BASE } from '../../text';
import { SIMPLE_ESCAPES } from '../spelling/string-literal';
import { rejectAt } from './parse-error';

const ESCAPE =
  /\\(?:[0-7]{1,3}|x[\da-fA-F]{0,2}|u(?:\{[\da-fA-F]{0,4}\}?|[\da-fA-F]{0,4})|U(?:\{[\da-fA-F]{0,8}\}?|[\da-fA-F]{0,8})|[^])/gu;
const SELF_ESCAPING = '"\'` \n';

function hexValue(escape: string, last: number): number {
  const digits = escape.slice(2).replace(/[{}]/g, '');
  if (digits !== '') return parseInt(digits, 16);
  throw rejectAt(
    last,
    escape[1] === 'x' ? 'badHex' : 'badUnicodeHex',
    `'\\${escape[1]}' used without hex digits in character string`,
  );
}

function checkNotNul(code: number, last: number): void {
  if (code === 0) throw rejectAt(last, 'nulNotAllowed', 'nul character not allowed');
}

function byteEscape(escape: string, last: number): string {
  const byte = escape[1] === 'x' ? hexValue(escape, last) : parseInt(escape.slice(1), 8);
  checkNotNul(byte, last);
  if (byte > 0xff) {
    throw rejectAt(last, 'invalidOctal', `${escape} exceeds maximum allowed octal value \\377`);
  }
  return String.fromCharCode(byte < 0x80 ? byte : STRAY_BYTE_BASE + byte);
}

function unicodeEscape(escape: string, last: number, quote: string): string {
  const form = escape[1] === 'u' ? 'xxxx' : 'xxxxxxxx';
  if (quote === '`') {
    const description = `\\${escape[1]}${form} sequences not supported inside backticks`;
    throw rejectAt(last - escape.length + 2, 'unicodeInBackticks', description);
  }
  const code = hexValue(escape, last);
  if (escape[2] === '{' && !escape.endsWith('}')) {
    throw rejectAt(last + 1, 'invalidUnicode', `invalid \\${escape[1]}{${form}} sequence`);
  }
  checkNotNul(code, last);
  if (code > 0x10ffff)
    throw rejectAt(last, 'invalidUnicode', `invalid \\U{${form}} value ${code.toString(16)}`);
  return String.fromCodePoint(code);
}

/** The value of the quoted text from `start` to `end`, quotes included. */
export function unescapeQuoted(text: string, start: number, end: number): string {
  const body = text.slice(start + 1, end - 1);
  if (!body.includes('\\')) return body;
  let hasBytes = false;
  let hasUnicode = false;
  const value = body.replace(ESCAPE, (escape, index: number) => {
    const last = start + index + escape.length;
    const letter = escape[1];
    if (letter === 'u' || letter === 'U') {
      hasUnicode = true;
      return unicodeEscape(escape, last, text[start]);
    }
    if (letter === 'x' || (letter >= '0' && letter <= '7')) {
      hasBytes = true;
      return byteEscape(escape, last);
    }
    const simple = SELF_ESCAPING.includes(letter) ? letter : SIMPLE_ESCAPES.get(letter);
    if (simple !== undefined) return simple;
    throw rejectAt(last, 'unrecognizedEscape', `'${escape}' is an unrecognized escape in character string`);
  });
  if (hasBytes && hasUnicode) {
    const description = 'mixing Unicode and octal/hex escapes in a string is not allowed';
    throw rejectAt(end - 1, 'mixedEscapes', description);
  }
  return hasBytes ? joinStrayBytes(value) : value;
}
