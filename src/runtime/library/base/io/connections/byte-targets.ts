// The `con` of readBin() and its kin: a connection, the name of a file or a raw vector.
import type { Invocation } from '../../../../eval/native';
import { NULL, raws, RError, type RValue } from '../../../../values';
import { RawConnection } from './byte-connection';
import type { Connection } from './connection';
import { usingConnection } from './table';

export function usingBytes<T>(c: Invocation, con: RValue, action: (connection: Connection) => T): T {
  if (con.type !== 'raw') return usingConnection(c, con, 'con', 'rb', action);
  const connection = new RawConnection(c.r, 'rawConnection', 'raw');
  connection.open('rb', c.warn);
  connection.load(con.data);
  return action(connection);
}

/** Writes `bytes`, or for a raw vector gives them. */
export function deliverBytes(c: Invocation, con: RValue, bytes: Uint8Array, needsBinary: boolean): RValue {
  c.r.now.visible = con.type === 'raw';
  if (con.type === 'raw') return raws(new Uint8Array(bytes));
  usingConnection(c, con, 'con', 'wb', (connection) => {
    if (connection.isText && needsBinary) throw new RError('can only write to a binary connection');
    connection.writeBytes(bytes);
  });
  c.r.now.visible = false;
  return NULL;
}
