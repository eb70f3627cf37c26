// iconv(), between UTF-8, ASCII and the encodings that JavaScript can decode.
import { TextDecoder } from 'node:util';
import { builtin, type Definition, type Invocation } from '../../../eval';
import { asStrings, list, NULL, raws, RError, type RString, type RValue, strings } from '../../../values';
import { flagArgument, stringArgument } from '../../arguments';
import {
  bytesToText,
  fromByteString,
  isLatin1Name,
  isValidText,
  textToBytes,
  toByteString,
} from './characters';
import { dressed, textOf } from './text-vectors';

interface Codec {
  /** Bytes that mean nothing are left as stray bytes. */
  decode(bytes: Uint8Array): string;
  /** A byte string, or undefined for a character that the encoding lacks. */
  encode(character: string): string | undefined;
}

const UTF8: Codec = {
  decode: bytesToText,
  encode: (character) => (isValidText(character) ? toByteString(character) : undefined),
};

function singleByteCodec(characters: readonly string[]): Codec {
  const bytes = new Map(characters.map((character, byte) => [character, String.fromCharCode(byte)]));
  return {
    decode: (input) =>
      Array.from(input, (byte) => characters[byte] ?? bytesToText(Uint8Array.of(byte))).join(''),
    encode: (character) => bytes.get(character),
  };
}

const firstCharacters = (length: number): string[] =>
  Array.from({ length }, (_, code) => String.fromCharCode(code));

function utf16Codec(isBigEndian: boolean): Codec {
  return {
    decode: (bytes) => new TextDecoder(isBigEndian ? 'utf-16be' : 'utf-16le').decode(bytes),
    encode(character): string {
      const bytes = Buffer.from(character, 'utf16le');
      return (isBigEndian ? bytes.swap16() : bytes).toString('latin1');
    },
  };
}

function codecNamed(name: string): Codec | null {
  if (/^(utf-?8|)$/i.test(name)) return UTF8;
  if (/^(us-)?ascii$/i.test(name)) return singleByteCodec(firstCharacters(0x80));
  if (isLatin1Name(name)) return singleByteCodec(firstCharacters(0x100));
  if (/^(utf-16|ucs-2)[lb]e$/i.test(name)) return utf16Codec(/be$/i.test(name));
  if (!/^(latin\d|iso-?8859-\d+|(cp|windows-)125\d|koi8-[ru]|macintosh)$/i.test(name)) return null;
  try {
    // Streaming keeps Node from treating Windows-1252 as Latin-1.
    const all = Uint8Array.from({ length: 0x100 }, (_, byte) => byte);
    return singleByteCodec(Array.from(new TextDecoder(name).decode(all, { stream: true })));
  } catch {
    return null;
  }
}

const TRANSLITERATIONS = new Map(
  `ß ss,æ ae,Æ AE,œ oe,Œ OE,ø o,Ø O,đ d,Đ D,ł l,Ł L,þ th,ð d,‘ ',’ ',“ ",” ",– -,— --,€ EUR,£ GBP,© (C),® (R),« <<,» >>,× x,µ u`
    .split(',')
    .map((pair) => pair.split(' ') as [string, string]),
);

function transliterate(character: string): string {
  const plain = TRANSLITERATIONS.get(character) ?? character.normalize('NFKD').replace(/\p{M}/gu, '');
  return /^[ -~]*$/.test(plain) ? plain : '?';
}

function substitute(character: string, sub: string): string {
  const code = character.codePointAt(0) ?? 0;
  const digits = code.toString(16).padStart(code > 0xffff ? 8 : 4, '0');
  if (sub === 'Unicode' && isValidText(character)) return `<U+${digits.toUpperCase()}>`;
  if (sub === 'c99' && isValidText(character)) return `\\${code > 0xffff ? 'U' : 'u'}${digits}`;
  const showsBytes = sub === 'byte' || sub === 'Unicode' || sub === 'c99';
  return Array.from(textToBytes(character), (byte) => (showsBytes ? `<${byte.toString(16)}>` : sub)).join('');
}

/** `text` with what `target` lacks replaced, or null if there is nothing to put in its place. */
function restrict(text: string, target: Codec, option: string, sub: RString): RString {
  let result = '';
  for (const character of text) {
    if (target.encode(character) !== undefined) result += character;
    else if (option.includes('TRANSLIT') && isValidText(character)) result += transliterate(character);
    else if (option.includes('IGNORE')) continue;
    else if (sub === null) return null;
    else result += substitute(character, sub);
  }
  return result;
}

function decodeAll(c: Invocation, x: RValue, source: Codec, name: string): RString[] {
  if (x.type === 'list')
    return x.data.map((bytes) => (bytes.type === 'raw' ? source.decode(bytes.data) : null));
  // Text that R would mark as Latin-1 is held as its characters already.
  const isDecoded = (text: string): boolean => isLatin1Name(name) && /^[\0-\xff]*$/.test(text);
  return textOf(c, x).data.map((text) =>
    text === null || isDecoded(text) ? text : source.decode(textToBytes(text)),
  );
}

function iconv(c: Invocation, x: RValue, from: RValue, to: RValue, ...settings: RValue[]): RValue {
  const [sub, mark, toRaw] = settings;
  const [fromName, toName] = [stringArgument(from, 'from'), stringArgument(to, 'to')];
  const [targetName, ...options] = toName.split('//');
  const [source, target] = [codecNamed(fromName), codecNamed(targetName)];
  if (source === null || target === null) {
    throw new RError(`unsupported conversion from '${fromName}' to '${toName}'`);
  }
  const texts = decodeAll(c, x, source, fromName).map(
    (text) => text && restrict(text, target, options.join().toUpperCase(), asStrings(sub).at(0) ?? null),
  );
  const encode = (text: string): string => Array.from(text, (character) => target.encode(character)).join('');
  if (flagArgument(toRaw, 'toRaw')) {
    return list(
      texts.map((text) => (text === null ? NULL : raws(new Uint8Array(Buffer.from(encode(text), 'latin1'))))),
    );
  }
  const staysDecoded = isLatin1Name(targetName) && flagArgument(mark, 'mark');
  const result = staysDecoded ? texts : texts.map((text) => text && fromByteString(encode(text)));
  if (result.some((text) => text?.includes('\0'))) throw new RError('embedded nul in string');
  return dressed(strings(result), x.type === 'character' ? x.attributes : null);
}

export const conversion: Definition[] = [
  builtin('iconv', 'x, from = "", to = "", sub = NA, mark = TRUE, toRaw = FALSE', iconv),
];
