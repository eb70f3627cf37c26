// Strings to and from the way that R code spells them.
import { STRAY_BYTE_BASE } from '../../text';

/** What follows the backslash, and the character that it stands for. */
export const SIMPLE_ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '\\': '\\' }),
);

const SPELLINGS = new Map([...SIMPLE_ESCAPES].map(([letter, character]) => [character, `\\${letter}`]));
const PLAIN = /^[ !#-&(-[\]-_a-~]*$/;
const SPECIAL = /["'`\\\p{Cc}\p{Cs}\p{Cn}\u2028\u2029]/gu;

function escapeCharacter(character: string): string {
  const spelling = SPELLINGS.get(character);
  if (spelling !== undefined) return spelling;
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x80) return `\\${code.toString(8).padStart(3, '0')}`;
  const byte = code - STRAY_BYTE_BASE;
  if (byte >= 0x80 && byte <= 0xff) return `\\x${byte.toString(16)}`;
  return code > 0xffff
    ? `\\U{${code.toString(16).padStart(6, '0')}}`
    : `\\u${code.toString(16).padStart(4, '0')}`;
}

/** `text` escaped as `print()` and `deparse()` show it, between two of `quote`, which may be ''. */
export function escapeString(text: string, quote: string): string {
  if (PLAIN.test(text)) return quote + text + quote;
  const escaped = text.replace(SPECIAL, (character) => {
    if (character === quote) return `\\${quote}`;
    return '"\'`'.includes(character) ? character : escapeCharacter(character);
  });
  return quote + escaped + quote;
}
