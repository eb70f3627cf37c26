// Strings as bytes and as code points. All text is held as Unicode, so a string carries no encoding mark.
import { asIntegers } from '../../../coercion';
import { builtin, type Definition, type Invocation, primitive } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import { escapeString } from '../../../syntax/spelling/string-literal';
import {
  bytesToText,
  characterCount,
  isAscii,
  isValidText,
  textOfCodePoints,
  textToBytes,
  toByteString,
} from '../../../text';
import {
  integer,
  integers,
  logicals,
  newIntegers,
  raws,
  RError,
  type RString,
  type RValue,
  string,
  strings,
} from '../../../values';
import { flagArgument, invalidArgument } from '../../support/arguments';
import { mapText, measureText, requireText } from './text-vectors';

function onlyString(c: Invocation, x: RValue): RString {
  if (x.type !== 'character' || x.length === 0) {
    throw new RError('argument must be a character vector of length 1');
  }
  if (x.length > 1) {
    c.warn('argument should be a character vector of length 1\nall but the first element will be ignored');
  }
  return x.at(0);
}

export function codePointsOf(text: string): Int32Array {
  const codes = newIntegers(characterCount(text));
  for (let i = 0, offset = 0; i < codes.length; i++) {
    codes[i] = text.codePointAt(offset) as number;
    offset += codes[i] > 0xffff ? 2 : 1;
  }
  return codes;
}

function utf8ToInt(c: Invocation, x: RValue): RValue {
  const text = onlyString(c, x);
  if (text === null || !isValidText(text)) return integer(NA_INTEGER);
  return text.length === 1 ? integer(text.charCodeAt(0)) : integers(codePointsOf(text));
}

const isCharacter = (code: number): boolean =>
  code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);

/** Zeros are dropped, and any code that is no character makes the text NA. */
function spelledBy(codes: ArrayLike<number>): RString {
  for (let i = 0; i < codes.length; i++) if (!isCharacter(codes[i])) return null;
  const text = textOfCodePoints(codes);
  return text.includes('\0') ? text.replaceAll('\0', '') : text;
}

function joinSurrogates(codes: Int32Array): number[] {
  const joined: number[] = [];
  for (let i = 0; i < codes.length; i++) {
    const isPair = codes[i] >> 10 === 0x36 && codes[i + 1] >> 10 === 0x37;
    joined.push(isPair ? 0x10000 + ((codes[i] & 0x3ff) << 10) + (codes[++i] & 0x3ff) : codes[i]);
  }
  return joined;
}

function intToUtf8(c: Invocation, x: RValue, multiple: RValue, allowPairs: RValue): RValue {
  const { data } = asIntegers(x, c.warn);
  if (flagArgument(multiple, 'multiple')) return strings(Array.from(data, (code) => spelledBy([code])));
  return string(spelledBy(flagArgument(allowPairs, 'allow_surrogate_pairs') ? joinSurrogates(data) : data));
}

function rawToChar(_c: Invocation, x: RValue, multiple: RValue): RValue {
  if (x.type !== 'raw') throw new RError("argument 'x' must be a raw vector");
  if (flagArgument(multiple, 'multiple')) {
    return strings(Array.from(x.data, (byte) => (byte === 0 ? '' : bytesToText(Uint8Array.of(byte)))));
  }
  const length = x.data.findLastIndex((byte) => byte !== 0) + 1;
  const text = bytesToText(length === x.length ? x.data : x.data.subarray(0, length));
  if (!text.includes('\0')) return string(text);
  throw new RError(`embedded nul in string: '${escapeString(text, '').replaceAll('\\000', '\\0')}'`);
}

function encodingOf(text: RString): string {
  return text === null || isAscii(text) || !isValidText(text) ? 'unknown' : 'UTF-8';
}

/** Declaring bytes to be Latin-1 turns them into its characters. No other mark changes the text. */
function setEncoding(_c: Invocation, x: RValue, value: RValue): RValue {
  const texts = requireText(x, 'a character vector argument expected');
  const marks = requireText(value, "a character vector 'value' expected");
  if (marks.length === 0) throw new RError("'value' must be of positive length");
  return mapText(texts, (text, i) => (marks.at(i % marks.length) === 'latin1' ? toByteString(text) : text));
}

function validity(_c: Invocation, x: RValue): RValue {
  if (x.type !== 'character') throw invalidArgument('x');
  return logicals(measureText(x, (text) => Number(isValidText(text)), 1));
}

const alreadyUtf8 = (_c: Invocation, x: RValue): RValue =>
  requireText(x, 'argument is not a character vector');

export const encodings: Definition[] = [
  builtin('utf8ToInt', 'x', utf8ToInt),
  builtin('intToUtf8', 'x, multiple = FALSE, allow_surrogate_pairs = FALSE', intToUtf8),
  builtin('charToRaw', 'x', (c, x) => raws(textToBytes(onlyString(c, x) ?? 'NA'))),
  builtin('rawToChar', 'x, multiple = FALSE', rawToChar),
  builtin('Encoding', 'x', (_c, x) =>
    strings(requireText(x, 'a character vector argument expected').data.map(encodingOf)),
  ),
  builtin('Encoding<-', 'x, value', setEncoding),
  primitive('enc2utf8', 'x', alreadyUtf8),
  primitive('enc2native', 'x', alreadyUtf8),
  builtin('validUTF8', 'x', validity),
  builtin('validEnc', 'x', validity),
];
