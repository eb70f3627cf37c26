// The named sets of characters. POSIX patterns know Unicode; Perl's classes are ASCII unless `(*UCP)` asks.
import { BoundedCache } from '../../support/bounded-cache';
import type { CharacterSet } from './tree';

export type NamedSets = Readonly<Record<string, string | undefined>>;

export const ASCII_SETS = {
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\0-\\x7f',
  blank: ' \\t',
  cntrl: '\\0-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-\\/:-@\\[-`\\{-~',
  space: ' \\t-\\r',
  upper: 'A-Z',
  word: 'a-zA-Z0-9_',
  xdigit: '0-9a-fA-F',
};

const WIDE_BLANKS = '\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u205f\\u3000';
const GRAPHIC = '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}\\xa0\\u2007\\u202f';

export const UNICODE_SETS = {
  ...ASCII_SETS,
  alnum: '\\p{Alphabetic}\\p{Nd}',
  alpha: '\\p{Alphabetic}',
  blank: ` \\t${WIDE_BLANKS}`,
  cntrl: '\\p{Cc}\\u2028\\u2029',
  graph: GRAPHIC,
  lower: '\\p{Lowercase}',
  print: `${GRAPHIC}\\p{Zs}`,
  punct: '\\p{P}\\p{S}\\p{No}\\xa0',
  space: ` \\t-\\r\\u2028\\u2029${WIDE_BLANKS}`,
  upper: '\\p{Uppercase}',
  word: '\\p{Alphabetic}\\p{Nd}_',
};

export const HORIZONTAL_SPACE = '\\t\\p{Zs}\\u180e';
export const VERTICAL_SPACE = '\\n-\\r\\x85\\u2028\\u2029';

export const including = (members: string): CharacterSet => ({ members, isNegated: false });

/** A character as it can stand anywhere in a JavaScript pattern. */
export function escapeCharacter(character: string): string {
  return /^\w$/.test(character) ? character : `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
}

const asciiMembers = new BoundedCache((property) => {
  const members = RegExp(property, 'u');
  const characters = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
  return characters
    .filter((character) => members.test(character))
    .map(escapeCharacter)
    .join('');
});

/** The source of a RegExp with each of Unicode's properties, all of which stand in brackets, cut down to ASCII. */
export function forAsciiText(source: string): string {
  return source.replace(/\\[pP]\{[^}]*\}/g, (property) => asciiMembers.get(property));
}

/** The set for `\d`, `\s` or `\w`, or for a capital its complement. */
export function shorthandSet(letter: string, sets: NamedSets): CharacterSet | null {
  const name = { d: 'digit', s: 'space', w: 'word' }[letter.toLowerCase()];
  return name === undefined ? null : { members: sets[name] ?? '', isNegated: letter < 'a' };
}

const PROPERTY_ALIASES: NamedSets = {
  'L&': '\\p{LC}',
  Xan: '\\p{L}\\p{N}',
  Xsp: '\\p{White_Space}',
  Xps: '\\p{White_Space}',
  Xwd: '\\p{L}\\p{N}_',
};

/** The members of `\p{name}`, which names a category or a script. */
export function propertyMembers(name: string): string | undefined {
  if (Object.hasOwn(PROPERTY_ALIASES, name)) return PROPERTY_ALIASES[name];
  if (!/^[\w=]+$/.test(name)) return undefined;
  return [`\\p{${name}}`, `\\p{Script=${name}}`].find((members) => {
    try {
      return RegExp(members, 'u').unicode;
    } catch {
      return false;
    }
  });
}
