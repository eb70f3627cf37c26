// iconv(), and what it puts in place of characters that an encoding lacks.
import { asStrings } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import {
  bytesToText,
  type Encoding,
  encodingNamed,
  isLatin1Name,
  isValidText,
  needsByteOrderMark,
  textToBytes,
} from '../../../text';
import { list, NULL, raws, RError, type RString, type RValue, strings, unsupported } from '../../../values';
import { flagArgument, stringArgument } from '../../support/arguments';
import { dressed, textOf } from './text-vectors';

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

function canEncode(target: Encoding, character: string): boolean {
  let isLacking = !isValidText(character);
  target.encode(character, () => {
    isLacking = true;
    return '';
  });
  return !isLacking;
}

type Repertoire = (character: string) => boolean;

/** Tries each character once, since setting up an encoder costs far more than a lookup. */
function repertoireOf(target: Encoding): Repertoire {
  const answers = new Map<string, boolean>();
  return (character) => {
    let answer = answers.get(character);
    if (answer === undefined) answers.set(character, (answer = canEncode(target, character)));
    return answer;
  };
}

/** `text` with what cannot be encoded replaced, or null if there is nothing to put in its place. */
function restrict(text: string, isEncodable: Repertoire, option: string, sub: RString): RString {
  let result = '';
  for (const character of text) {
    if (isEncodable(character)) result += character;
    else if (option.includes('TRANSLIT') && isValidText(character)) result += transliterate(character);
    else if (option.includes('IGNORE')) continue;
    else if (sub === null) return null;
    else result += substitute(character, sub);
  }
  return result;
}

/** Null for text that is not valid, where it cannot be told which of its bytes are at fault. */
function decodeOne(bytes: Uint8Array, source: Encoding, sub: RString): RString {
  const text = source.decode(bytes);
  if (source.keepsStrayBytes || !text.includes('\ufffd')) return text;
  if (sub !== null)
    throw unsupported("argument 'sub' of 'iconv' for bytes that are invalid in this encoding");
  return null;
}

function decodeAll(c: Invocation, x: RValue, source: Encoding, name: string, sub: RString): RString[] {
  if (x.type === 'list')
    return x.data.map((bytes) => (bytes.type === 'raw' ? decodeOne(bytes.data, source, sub) : null));
  // Text that R would mark as Latin-1 is held as its characters already.
  const isDecoded = (text: string): boolean => isLatin1Name(name) && /^[\0-\xff]*$/.test(text);
  return textOf(c, x).data.map((text) =>
    text === null || isDecoded(text) ? text : decodeOne(textToBytes(text), source, sub),
  );
}

function iconv(c: Invocation, x: RValue, from: RValue, to: RValue, ...settings: RValue[]): RValue {
  const [sub, mark, toRaw] = settings;
  const [fromName, toName] = [stringArgument(from, 'from'), stringArgument(to, 'to')];
  const [targetName, ...options] = toName.split('//');
  const [source, target] = [encodingNamed(fromName), encodingNamed(targetName)];
  if (source === null || target === null) {
    throw new RError(`unsupported conversion from '${fromName}' to '${toName}'`);
  }
  const replacement = asStrings(sub).at(0) ?? null;
  const isEncodable = repertoireOf(target);
  const texts = decodeAll(c, x, source, fromName, replacement).map(
    (text) => text && restrict(text, isEncodable, options.join().toUpperCase(), replacement),
  );
  const start = needsByteOrderMark(targetName) ? '\ufeff' : '';
  const encode = (text: string): Uint8Array => target.encode(text && start + text, () => '');
  if (flagArgument(toRaw, 'toRaw')) {
    return list(texts.map((text) => (text === null ? NULL : raws(Uint8Array.from(encode(text))))));
  }
  const staysDecoded = isLatin1Name(targetName) && flagArgument(mark, 'mark');
  const result = staysDecoded ? texts : texts.map((text) => text && bytesToText(encode(text)));
  if (result.some((text) => text?.includes('\0'))) throw new RError('embedded nul in string');
  return dressed(strings(result), x.type === 'character' ? x.attributes : null);
}

export const conversion: Definition[] = [
  builtin('iconv', 'x, from = "", to = "", sub = NA, mark = TRUE, toRaw = FALSE', iconv),
];
