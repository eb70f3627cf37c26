// The R functions that read and write serialized objects.
import { Buffer } from 'node:buffer';
import { asStrings, coerce, flagOrNa, numberOrNa } from '../../../../coercion';
import { builtin, type Definition, type Invocation, raiseThrown } from '../../../../eval/native';
import { bytesToText, textToBytes } from '../../../../text';
import {
  type Binding,
  type Closure,
  isFunction,
  NULL,
  raws,
  RError,
  type RValue,
  strings,
} from '../../../../values';
import { environmentArgument, flagArgument } from '../../../support/arguments';
import { ByteConnection } from '../connections/byte-connection';
import type { Connection } from '../connections/connection';
import { connectionArgument, whileOpen } from '../connections/table';
import type { StreamFormat } from './format';
import type { Refill } from './input';
import { portableClosure } from './library-closures';
import { Reader, type RestoreHook } from './reader';
import { type PersistHook, Writer } from './writer';

const CONNECTION_SHORTAGE = 'error reading from connection';
const MAGIC_LENGTH = 5;
const NEWLINE = 10;

export function restoreHook(c: Invocation, refhook: RValue): RestoreHook | null {
  return isFunction(refhook) ? (names): RValue => c.r.call(refhook, [names]) : null;
}

function persistHook(c: Invocation, refhook: RValue): PersistHook | null {
  if (!isFunction(refhook)) return null;
  return (value) => {
    const names = c.r.call(refhook, [value]);
    if (names !== NULL && names.type !== 'character')
      throw new RError('persistent hook must return a character vector');
    return names.type === 'character' ? names.data : null;
  };
}

function versionOf(version: RValue): 2 | 3 {
  const number = version === NULL ? 3 : numberOrNa(version);
  if (number === 2 || number === 3) return number;
  throw new RError(number > 0 ? `version ${number} not supported` : 'bad version value');
}

function storingWriter(c: Invocation, format: StreamFormat, version: RValue, refhook: RValue): Writer {
  const rewrite = (fn: Closure): Closure => portableClosure(c.r, fn);
  return new Writer(c.r, { format, version: versionOf(version), hook: persistHook(c, refhook), rewrite });
}

function formatOf(ascii: RValue, isXdr: boolean): StreamFormat {
  const isAscii = flagOrNa(ascii);
  if (isAscii === null) return 'hex';
  if (isAscii) return 'ascii';
  return isXdr ? 'xdr' : 'binary';
}

function writeStream(c: Invocation, con: RValue, format: StreamFormat, bytes: Uint8Array): RValue {
  const isBinary = format === 'xdr' || format === 'binary';
  whileOpen(c, connectionArgument(c.r, con), isBinary ? 'wb' : 'w', (connection) => {
    if (isBinary && connection.isText)
      throw new RError('only ascii format can be written to text mode connections');
    if (connection instanceof ByteConnection) connection.writeBytes(bytes);
    else connection.writeText(bytesToText(bytes));
  });
  return NULL;
}

/** Lets `read` look at what is left, and leaves the connection just after the bytes that it used. */
function readStream<T>(c: Invocation, con: RValue, read: (peek: Refill) => [T, number]): T {
  return whileOpen(c, connectionArgument(c.r, con), 'rb', (connection: Connection) => {
    if (connection instanceof ByteConnection) {
      const [result, used] = read((least) => connection.peekBytes(least));
      connection.skipBytes(used);
      return result;
    }
    const bytes = textToBytes(connection.reader.readRest());
    const [result, used] = read(() => bytes);
    connection.reader.pushBack([bytesToText(bytes.subarray(used))]);
    return result;
  });
}

/** `isOnly` tells that the connection holds nothing else, and so is best read at once. */
function readObject(c: Invocation, con: RValue, refhook: RValue, isOnly: boolean): RValue {
  return readStream(c, con, (refill) => {
    const settings = { hook: restoreHook(c, refhook), shortage: CONNECTION_SHORTAGE, refill };
    const reader = new Reader(c.r, refill(isOnly ? Infinity : MAGIC_LENGTH), settings);
    return [reader.read(), reader.bytesRead];
  });
}

function serialize(
  c: Invocation,
  object: RValue,
  con: RValue,
  ascii: RValue,
  xdr: RValue,
  version: RValue,
  refhook: RValue,
): RValue {
  if (con !== NULL && !con.inherits('connection')) throw new RError("'connection' must be a connection");
  const target = con === NULL ? null : connectionArgument(c.r, con);
  const wantsText = c.isMissing('ascii') && target !== null && target.isText;
  const format = wantsText ? 'ascii' : formatOf(ascii, flagArgument(xdr, 'xdr'));
  const bytes = storingWriter(c, format, version, refhook).write(object);
  return target === null ? raws(bytes) : writeStream(c, con, format, bytes);
}

function unserialize(c: Invocation, source: RValue, refhook: RValue): RValue {
  if (source.type === 'raw') return new Reader(c.r, source.data, { hook: restoreHook(c, refhook) }).read();
  if (source.type === 'character')
    throw new RError('character vectors are no longer accepted by unserialize()');
  if (!source.inherits('connection')) throw new RError("'connection' must be a connection");
  return readObject(c, source, refhook, false);
}

/** The contents of a `save()` file, made before the file is touched. */
function savedVariables(
  c: Invocation,
  list: RValue,
  envir: RValue,
  ascii: RValue,
  version: RValue,
  evalPromises: RValue,
): RValue {
  const env = environmentArgument(envir, 'environment');
  const names = asStrings(list).data.map((name) => name ?? 'NA');
  const bindings = names.map((name): Binding => {
    const binding = env.where(name)?.binding(name);
    if (binding === undefined) throw new RError(`object ‘${name}’ not found`);
    const staysLazy =
      typeof binding !== 'number' &&
      binding.type === 'promise' &&
      !flagArgument(evalPromises, 'eval.promises');
    return staysLazy ? binding : (c.r.lookup(env, name) ?? NULL);
  });
  const format = formatOf(ascii, true);
  const magic = textToBytes(`RD${format === 'xdr' ? 'X' : 'A'}${versionOf(version)}\n`);
  const stream = storingWriter(c, format, version, NULL).writeCells(bindings, names);
  return raws(new Uint8Array(Buffer.concat([magic, stream])));
}

function loadVariables(c: Invocation, con: RValue, envir: RValue): RValue {
  const env = environmentArgument(envir, 'envir');
  const cells = readStream(c, con, (peek) => {
    const bytes = peek(Infinity);
    if (bytes.length === 0) throw new RError('empty (zero-byte) input file');
    if (!/^RD[ABX][23]/.test(bytesToText(bytes.subarray(0, MAGIC_LENGTH)))) {
      throw new RError('bad restore file magic number (file may be corrupted) -- no data loaded');
    }
    const start = bytes.indexOf(NEWLINE) + 1;
    const reader = new Reader(c.r, bytes.subarray(start), { shortage: CONNECTION_SHORTAGE });
    return [reader.readCells(), start + reader.bytesRead];
  });
  for (const { tag, item } of cells) {
    if (item.type === 'promise' || item.type === '...') env.define(tag, item);
    else c.r.assign(env, tag, item);
  }
  return strings(cells.map((cell) => cell.tag));
}

/** Runs `body` as if it were part of the calling function, which errors then name. */
function onBehalfOfCaller(body: (c: Invocation, ...args: RValue[]) => RValue): typeof body {
  return (c, ...args) => {
    try {
      return body(c, ...args);
    } catch (thrown) {
      if (thrown instanceof RError) raiseThrown(c.r, thrown, c.frame?.previous?.call ?? null);
      throw thrown;
    }
  };
}

export const serialization: Definition[] = [
  builtin(
    'serialize',
    'object, connection, ascii = FALSE, xdr = TRUE, version = NULL, refhook = NULL',
    serialize,
  ),
  builtin('unserialize', 'connection, refhook = NULL', unserialize),
  builtin(
    '.readObject',
    'con, refhook, isOnly',
    onBehalfOfCaller((c, con, refhook, isOnly) =>
      readObject(c, con, refhook, flagArgument(isOnly, 'isOnly')),
    ),
  ),
  builtin('.savedVariables', 'list, envir, ascii, version, eval.promises', onBehalfOfCaller(savedVariables)),
  builtin('.loadVariables', 'con, envir', onBehalfOfCaller(loadVariables)),
  builtin(
    '.writeStream',
    'bytes, con, ascii',
    onBehalfOfCaller((c, bytes, con, ascii) =>
      writeStream(c, con, formatOf(ascii, true), coerce(bytes, 'raw').data),
    ),
  ),
];
