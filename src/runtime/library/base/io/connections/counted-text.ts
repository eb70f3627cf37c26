// Reading and writing strings of given lengths: readChar() and writeChar().
import { Buffer } from 'node:buffer';
import { asDoubles } from '../../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../../eval/native';
import { bytesToText, characterCount, textToBytes } from '../../../../text';
import { MISSING, NULL, RError, type RValue, strings } from '../../../../values';
import { flagArgument, invalidArgument } from '../../../support/arguments';
import { deliverBytes, usingBytes } from './byte-targets';

const MAX_BYTES_PER_CHARACTER = 4;

/** How many bytes the first `count` characters take. */
function utf8Length(bytes: Uint8Array, count: number): number {
  let end = 0;
  for (let left = count; left > 0 && end < bytes.length; left--) {
    end++;
    while ((bytes[end] & 0xc0) === 0x80) end++;
  }
  return end;
}

function readChar(c: Invocation, con: RValue, nchars: RValue, useBytes: RValue): RValue {
  const counts = asDoubles(nchars).data;
  if (counts.length === 0 || !counts.every((count) => count >= 0)) throw invalidArgument('nchars');
  return usingBytes(c, con, (connection) => {
    const texts: string[] = [];
    for (const count of counts) {
      const bytes = connection.peekBytes(MAX_BYTES_PER_CHARACTER * Math.trunc(count));
      if (bytes.length === 0 && count > 0) break;
      const used = flagArgument(useBytes, 'useBytes')
        ? Math.min(Math.trunc(count), bytes.length)
        : utf8Length(bytes, Math.trunc(count));
      connection.skipBytes(used);
      const nul = bytes.subarray(0, used).indexOf(0);
      if (nul >= 0) c.warn('truncating string with embedded nuls');
      texts.push(bytesToText(bytes.subarray(0, nul < 0 ? used : nul)));
    }
    return strings(texts);
  });
}

function writeChar(
  c: Invocation,
  object: RValue,
  con: RValue,
  nchars: RValue,
  eos: RValue,
  useBytes: RValue,
): RValue {
  if (object.type !== 'character') throw new RError('can only write character objects');
  if (eos !== NULL && (eos.type !== 'character' || eos.length !== 1)) throw invalidArgument('eos');
  const ending = textToBytes(eos.type === 'character' ? `${eos.at(0)}\0` : '');
  const counts = nchars === MISSING ? null : asDoubles(nchars).data;
  if (counts !== null && counts.length > object.length) throw new RError("'object' is too short");
  const pieces = object.data.slice(0, counts?.length).flatMap((text, i) => {
    const bytes = textToBytes(text ?? 'NA');
    if (counts === null) return [bytes, ending];
    if (!(counts[i] >= 0)) throw invalidArgument('nchars');
    const inBytes = flagArgument(useBytes, 'useBytes');
    const padding = Math.max(0, counts[i] - (inBytes ? bytes.length : characterCount(text ?? 'NA')));
    if (padding > 0) c.warn('writeChar: more characters requested than are in the string - will zero-pad');
    return [
      bytes.subarray(0, inBytes ? counts[i] : utf8Length(bytes, counts[i])),
      Buffer.alloc(padding),
      ending,
    ];
  });
  return deliverBytes(c, con, Buffer.concat(pieces), false);
}

export const countedText: Definition[] = [
  builtin('readChar', 'con, nchars, useBytes = FALSE', readChar),
  builtin(
    'writeChar',
    'object, con, nchars = nchar(object, type = "chars"), eos = "", useBytes = FALSE',
    writeChar,
    { optional: ['nchars'], visibility: 'as-left' },
  ),
];
