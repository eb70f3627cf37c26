// Reading and writing vectors as bytes.
import { Buffer } from 'node:buffer';
import { builtin, type Definition, type Invocation } from '../../../../eval';
import {
  asDoubles,
  type AtomicVector,
  doubles,
  integers,
  isAtomic,
  logicals,
  MISSING,
  NULL,
  raws,
  RError,
  type RValue,
  string,
  strings,
} from '../../../../values';
import { choiceArgument, flagArgument, invalidArgument, numberOrNa } from '../../../arguments';
import { RawConnection } from './byte-connection';
import { complexFromParts, complexParts } from './complex-parts';
import { compress, compressionOf, decompress } from './compression';
import type { Connection } from './connection';
import { bytesToText, textToBytes } from '../../text/characters';
import { usingConnection } from './table';
import { zlib } from '../../../zlib';

const TYPE_NAMES = new Map(
  Object.entries({
    numeric: 'double',
    double: 'double',
    integer: 'integer',
    int: 'integer',
    logical: 'logical',
    complex: 'complex',
    character: 'character',
    raw: 'raw',
  }),
);
const INTEGER_ARRAYS = new Map([
  [1, Int8Array],
  [2, Int16Array],
  [4, Int32Array],
] as [number, Int8ArrayConstructor | Int16ArrayConstructor | Int32ArrayConstructor][]);

/** Runs `action` on a connection, a file or a raw vector. */
function usingBytes<T>(
  c: Invocation,
  con: RValue,
  mode: 'rb' | 'wb',
  action: (connection: Connection) => T,
): T {
  if (con.type !== 'raw') return usingConnection(c, con, 'con', mode, action);
  const connection = new RawConnection(c.r, 'rawConnection', 'raw');
  connection.open(mode, c.warn);
  connection.load(con.data);
  return action(connection);
}

function deliver(c: Invocation, con: RValue, bytes: Uint8Array, needsBinary: boolean): RValue {
  c.r.visible = con.type === 'raw';
  if (con.type === 'raw') return raws(new Uint8Array(bytes));
  usingConnection(c, con, 'con', 'wb', (connection) => {
    if (connection.isText && needsBinary) throw new RError('can only write to a binary connection');
    connection.writeBytes(bytes);
  });
  c.r.visible = false;
  return NULL;
}

function isSwapped(c: Invocation, endian: RValue): boolean {
  if (c.isMissing('endian')) return false;
  if (endian.type !== 'character' || !['big', 'little', 'swap'].includes(endian.at(0) ?? ''))
    throw invalidArgument('endian');
  return endian.at(0) !== 'little';
}

function swapped(bytes: Uint8Array, size: number): Uint8Array {
  for (let at = 0; at < bytes.length; at += size) bytes.subarray(at, at + size).reverse();
  return bytes;
}

/** The bytes in each number. */
function sizeOf(type: string, size: RValue): number {
  const usual = { raw: 1, double: 8, complex: 16 }[type] ?? 4;
  const chosen = Number.isNaN(numberOrNa(size)) ? usual : numberOrNa(size);
  if (chosen !== usual && type === 'raw') throw new RError('raw is always of size 1');
  if (chosen !== usual && type === 'complex')
    throw new RError('size changing is not supported for complex vectors');
  if (chosen === usual || (type === 'double' ? [4] : [1, 2, 8]).includes(chosen)) return chosen;
  throw new RError(`size ${chosen} is unknown on this machine`);
}

function decodeNumbers(
  type: string,
  { buffer }: Uint8Array<ArrayBuffer>,
  size: number,
  signed: boolean,
): RValue {
  if (type === 'raw') return raws(new Uint8Array(buffer));
  if (type === 'double')
    return doubles(size === 4 ? Float64Array.from(new Float32Array(buffer)) : new Float64Array(buffer));
  if (type === 'complex') return complexFromParts(new Float64Array(buffer));
  let data = new Int32Array(new (INTEGER_ARRAYS.get(size) ?? Int32Array)(buffer));
  if (size === 8) data = data.filter((_, i) => i % 2 === 0);
  if (!signed && size < 4) data = data.map((value) => value & (2 ** (8 * size) - 1));
  return type === 'logical' ? logicals(data) : integers(data);
}

function readStrings(c: Invocation, connection: Connection, count: number): RValue {
  const bytes = connection.readBytes(Infinity);
  const texts: string[] = [];
  let start = 0;
  while (texts.length < count && start < bytes.length) {
    const end = bytes.indexOf(0, start);
    if (end >= 0 || connection.description === 'raw')
      texts.push(bytesToText(bytes.subarray(start, end < 0 ? undefined : end)));
    else c.warn('incomplete string at end of file has been discarded');
    start = end + 1 || bytes.length;
  }
  connection.unreadBytes(bytes.length - start);
  return strings(texts);
}

function readBin(
  c: Invocation,
  con: RValue,
  what: RValue,
  n: RValue,
  size: RValue,
  signed: RValue,
  endian: RValue,
): RValue {
  const named = what.type === 'character' && what.length === 1 ? TYPE_NAMES.get(what.at(0) ?? '') : undefined;
  const type = named ?? TYPE_NAMES.get(what.type);
  if (type === undefined) throw invalidArgument('what');
  const count = Math.trunc(numberOrNa(n));
  if (!(count >= 0)) throw invalidArgument('n');
  return usingBytes(c, con, 'rb', (connection) => {
    if (connection.isText) throw new RError('can only read from a binary connection');
    if (type === 'character') return readStrings(c, connection, count);
    const width = sizeOf(type, size);
    const isSigned = flagArgument(signed, 'signed');
    if (!isSigned && (type !== 'integer' || width > 2))
      c.warn("'signed = FALSE' is only valid for integers of sizes 1 and 2");
    const read = connection.readBytes(count * width);
    const bytes = new Uint8Array(read.subarray(0, read.length - (read.length % width)));
    if (isSwapped(c, endian)) swapped(bytes, Math.min(width, 8));
    return decodeNumbers(type, bytes, width, isSigned);
  });
}

function encodeNumbers(x: Exclude<AtomicVector, { type: 'character' }>, size: number): ArrayBuffer {
  if (x.type === 'raw') return new Uint8Array(x.data).buffer;
  if (x.type === 'double') return (size === 4 ? new Float32Array(x.data) : new Float64Array(x.data)).buffer;
  if (x.type === 'complex') return complexParts(x).buffer;
  if (size === 8) return BigInt64Array.from(x.data, BigInt).buffer;
  return new (INTEGER_ARRAYS.get(size) ?? Int32Array)(x.data).buffer;
}

function writeBin(c: Invocation, object: RValue, con: RValue, size: RValue, endian: RValue): RValue {
  if (!isAtomic(object) || object.attributes?.names.some((name) => name !== 'names'))
    throw new RError('can only write vector objects');
  if (object.type === 'character')
    return deliver(c, con, textToBytes(object.data.map((text) => `${text ?? 'NA'}\0`).join('')), true);
  const width = sizeOf(object.type, size);
  const bytes = new Uint8Array(encodeNumbers(object, width));
  return deliver(c, con, isSwapped(c, endian) ? swapped(bytes, Math.min(width, 8)) : bytes, true);
}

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
  return usingBytes(c, con, 'rb', (connection) => {
    const texts: string[] = [];
    for (const count of counts) {
      const bytes = connection.readBytes(4 * Math.trunc(count));
      if (bytes.length === 0 && count > 0) break;
      const used = flagArgument(useBytes, 'useBytes')
        ? Math.min(count, bytes.length)
        : utf8Length(bytes, count);
      connection.unreadBytes(bytes.length - used);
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
    const padding = Math.max(0, counts[i] - (inBytes ? bytes.length : Array.from(text ?? 'NA').length));
    if (padding > 0) c.warn('writeChar: more characters requested than are in the string - will zero-pad');
    return [
      bytes.subarray(0, inBytes ? counts[i] : utf8Length(bytes, counts[i])),
      Buffer.alloc(padding),
      ending,
    ];
  });
  return deliver(c, con, Buffer.concat(pieces), false);
}

function memCompress(_c: Invocation, from: RValue, type: RValue): RValue {
  if (from.type !== 'raw' && from.type !== 'character') throw new RError("'from' must be raw or character");
  const bytes = from.type === 'raw' ? from.data : textToBytes(from.data.join('\n'));
  const method = choiceArgument(type, ['gzip', 'bzip2', 'xz', 'none']);
  // What R calls gzip here is zlib's own format.
  return raws(new Uint8Array(method === 'gzip' ? zlib().deflateSync(bytes) : compress(bytes, method, 9)));
}

function memDecompress(c: Invocation, from: RValue, type: RValue, asChar: RValue): RValue {
  if (from.type !== 'raw') throw new RError("'from' must be raw or character");
  const chosen = choiceArgument(type, ['unknown', 'gzip', 'bzip2', 'xz', 'none']);
  const method = chosen === 'unknown' ? compressionOf(from.data) : chosen;
  if (chosen === 'unknown' && method === 'none') c.warn('unknown compression, assuming none');
  const bytes = decompress(from.data, method);
  return flagArgument(asChar, 'asChar') ? string(bytesToText(bytes)) : raws(new Uint8Array(bytes));
}

const ENDIAN = 'endian = .Platform$endian';

export const binary: Definition[] = [
  builtin('readBin', `con, what, n = 1L, size = NA_integer_, signed = TRUE, ${ENDIAN}`, readBin, {
    optional: ['endian'],
  }),
  builtin('writeBin', `object, con, size = NA_integer_, ${ENDIAN}, useBytes = FALSE`, writeBin, {
    optional: ['endian'],
    visibility: 'as-left',
  }),
  builtin('readChar', 'con, nchars, useBytes = FALSE', readChar),
  builtin(
    'writeChar',
    'object, con, nchars = nchar(object, type = "chars"), eos = "", useBytes = FALSE',
    writeChar,
    { optional: ['nchars'], visibility: 'as-left' },
  ),
  builtin('memCompress', 'from, type = c("gzip", "bzip2", "xz", "none")', memCompress),
  builtin(
    'memDecompress',
    'from, type = c("unknown", "gzip", "bzip2", "xz", "none"), asChar = FALSE',
    memDecompress,
  ),
];
