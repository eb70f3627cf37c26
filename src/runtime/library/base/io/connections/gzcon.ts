// gzcon(), which puts compression around another connection.
import { builtin, type Definition, type Interpreter, type Invocation } from '../../../../eval/native';
import { RError, type RValue } from '../../../../values';
import { flagArgument, integerArgument } from '../../../support/arguments';
import type { ByteSource } from '../bytes/byte-source';
import { compress, compressionAtStart, decompressed } from '../compression/formats';
import { ByteConnection } from './byte-connection';
import type { Connection } from './connection';
import { connectionArgument, ConnectionTable, connectionValue } from './table';

/** The compressed stream reaches the inner connection on closing. */
class GzipWriter extends ByteConnection {
  constructor(
    r: Interpreter,
    private readonly inner: Connection,
    private readonly level: number,
  ) {
    super(r, 'gzcon', `gzcon(${inner.description})`);
  }

  override close(): void {
    this.inner.writeBytes(compress(this.contents.bytes, 'gzip', this.level));
    this.inner.close();
    super.close();
  }
}

function writerAround(c: Invocation, inner: Connection, level: number, isText: boolean): Connection {
  if (level < 0 || level > 9) throw new RError("'level' must be one of 0 ... 9");
  if (!(inner instanceof ByteConnection)) throw new RError('can only use read- or write- binary connections');
  const writer = new GzipWriter(c.r, inner, level);
  writer.open(isText ? 'w' : 'wb', c.warn);
  writer.load(new Uint8Array());
  return writer;
}

/** What is left to read of a connection. */
class RestOf implements ByteSource {
  constructor(private readonly connection: Connection) {}

  from(position: number, least: number): Uint8Array {
    return this.connection.peekBytes(position + least).subarray(position);
  }

  size(): number {
    return this.connection.peekBytes(Infinity).length;
  }

  close(): void {
    this.connection.close();
  }
}

function readerAround(c: Invocation, inner: Connection, allowsPlain: boolean, isText: boolean): Connection {
  if (inner.isOpen) inner.noteChange();
  else inner.open('rb', c.warn);
  const stored = new RestOf(inner);
  const compression = compressionAtStart(stored);
  if (compression === 'none' && !allowsPlain) throw new RError('file stream does not have gzip magic number');
  const reader = new ByteConnection(c.r, 'gzcon', `gzcon(${inner.description})`);
  reader.open(isText ? 'r' : 'rb', c.warn);
  reader.readFrom(decompressed(c.r, stored, compression));
  return reader;
}

function wrap(c: Invocation, con: RValue, level: RValue, allowNonCompressed: RValue, text: RValue): RValue {
  const inner = connectionArgument(c.r, con);
  const isText = flagArgument(text, 'text');
  const outer = inner.canRead
    ? readerAround(c, inner, flagArgument(allowNonCompressed, 'allowNonCompressed'), isText)
    : writerAround(c, inner, integerArgument(level, 'level'), isText);
  const table = c.r.state.part(ConnectionTable);
  table.connections[inner.id] = undefined;
  return connectionValue(table.add(outer));
}

export const gzcon: Definition = builtin(
  'gzcon',
  'con, level = 6, allowNonCompressed = TRUE, text = FALSE',
  wrap,
);
