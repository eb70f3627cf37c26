// Reading and writing vectors as bytes: readBin() and writeBin().
import { numberOrNa } from '../../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../../eval/native';
import { bytesToText, textToBytes } from '../../../../text';
import {
  type AtomicVector,
  doubles,
  integers,
  isAtomic,
  logicals,
  raws,
  RError,
  type RValue,
  strings,
} from '../../../../values';
import { flagArgument, invalidArgument } from '../../../support/arguments';
import { deliverBytes, usingBytes } from './byte-targets';
import { complexFromParts, complexParts } from './complex-parts';
import type { Connection } from './connection';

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

function isSwapped(c: Invocation, endian: RValue): boolean {
  if (c.isMissing('endian')) return false;
  if (endian.type !== 'character' || !['big', 'little', 'swap'].includes(endian.at(0) ?? ''))
    throw invalidArgument('endian');
  return endian.at(0) !== 'little';
}

function swapInPlace(bytes: Uint8Array, size: number): Uint8Array {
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

/** The bytes up to and with the next nul, or else all that are left. */
function peekString(connection: Connection): Uint8Array {
  for (let least = 1; ;) {
    const bytes = connection.peekBytes(least);
    const end = bytes.indexOf(0);
    if (end >= 0) return bytes.subarray(0, end + 1);
    if (bytes.length < least) return bytes;
    least = bytes.length + 1;
  }
}

function readStrings(c: Invocation, connection: Connection, count: number): RValue {
  const texts: string[] = [];
  for (let bytes; texts.length < count && (bytes = peekString(connection)).length > 0;) {
    connection.skipBytes(bytes.length);
    if (bytes.at(-1) === 0) texts.push(bytesToText(bytes.subarray(0, -1)));
    else if (connection.description === 'raw') texts.push(bytesToText(bytes));
    else c.warn('incomplete string at end of file has been discarded');
  }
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
  return usingBytes(c, con, (connection) => {
    if (connection.isText) throw new RError('can only read from a binary connection');
    if (type === 'character') return readStrings(c, connection, count);
    const width = sizeOf(type, size);
    const isSigned = flagArgument(signed, 'signed');
    if (!isSigned && (type !== 'integer' || width > 2))
      c.warn("'signed = FALSE' is only valid for integers of sizes 1 and 2");
    const read = connection.peekBytes(count * width).subarray(0, count * width);
    connection.skipBytes(read.length);
    const bytes = new Uint8Array(read.subarray(0, read.length - (read.length % width)));
    if (isSwapped(c, endian)) swapInPlace(bytes, Math.min(width, 8));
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
    return deliverBytes(c, con, textToBytes(object.data.map((text) => `${text ?? 'NA'}\0`).join('')), true);
  const width = sizeOf(object.type, size);
  const bytes = new Uint8Array(encodeNumbers(object, width));
  return deliverBytes(c, con, isSwapped(c, endian) ? swapInPlace(bytes, Math.min(width, 8)) : bytes, true);
}

const ENDIAN = 'endian = .Platform$endian';

export const binary: Definition[] = [
  builtin('readBin', `con, what, n = 1L, size = NA_integer_, signed = TRUE, ${ENDIAN}`, readBin, {
    optional: ['endian'],
  }),
  // `useBytes` forbids re-encoding, and text is written as UTF-8 in any case.
  builtin('writeBin', `object, con, size = NA_integer_, ${ENDIAN}, useBytes = FALSE`, writeBin, {
    optional: ['endian'],
    visibility: 'as-left',
  }),
];
