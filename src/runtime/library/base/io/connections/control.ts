// Opening, closing, positioning and describing connections.
import { numberOrNa } from '../../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../../eval/native';
import {
  double,
  integer,
  integers,
  logical,
  namedList,
  NULL,
  RError,
  type RValue,
  string,
} from '../../../../values';
import { choiceArgument, flagArgument, invalidArgument, stringArgument } from '../../../support/arguments';
import type { Connection } from './connection';
import { FileConnection } from './file-connection';
import { connectionArgument, ConnectionTable, connectionValue } from './table';
import { Terminal } from './text-connections';

const INVISIBLE = { visibility: 'invisible' } as const;

function toChange(c: Invocation, con: RValue, formal = 'con'): Connection {
  const connection = connectionArgument(c.r, con, formal);
  connection.noteChange();
  return connection;
}

function open(c: Invocation, con: RValue, mode: RValue, blocking: RValue): RValue {
  const connection = toChange(c, con);
  if (connection instanceof Terminal) throw new RError('cannot open standard connections');
  if (connection.isOpen) {
    c.warn('connection is already open');
    return NULL;
  }
  connection.blocking = flagArgument(blocking, 'blocking');
  connection.open(stringArgument(mode, 'open') || connection.mode, c.warn);
  return NULL;
}

function close(c: Invocation, con: RValue): RValue {
  const table = c.r.state.part(ConnectionTable);
  const connection = toChange(c, con);
  if (connection instanceof Terminal) throw new RError('cannot close standard connections');
  if (table.diversions.slice(0, -1).some((diversion) => diversion.connection === connection)) {
    throw new RError("cannot close 'output' sink connection");
  }
  if (table.messageDiversion?.connection === connection) {
    throw new RError("cannot close 'message' sink connection");
  }
  const hasStatus =
    connection.isOpen && connection instanceof FileConnection && connection.className === 'file';
  table.destroy(connection);
  return hasStatus ? integer(0) : NULL;
}

function isOpen(c: Invocation, con: RValue, rw: RValue): RValue {
  const connection = connectionArgument(c.r, con);
  const side = stringArgument(rw, 'rw');
  if (side !== '' && 'read'.startsWith(side)) return logical(connection.isOpen && connection.canRead);
  if (side !== '' && 'write'.startsWith(side)) return logical(connection.isOpen && connection.canWrite);
  return logical(connection.isOpen);
}

function seek(c: Invocation, con: RValue, where: RValue, origin: RValue, rw: RValue): RValue {
  const connection = toChange(c, con);
  if (!connection.isOpen) throw new RError('connection is not open');
  const side = stringArgument(rw, 'rw') === '' ? '' : choiceArgument(rw, ['read', 'write']);
  return double(
    connection.seek(numberOrNa(where), choiceArgument(origin, ['start', 'current', 'end']), side),
  );
}

function pushBack(c: Invocation, data: RValue, con: RValue, newLine: RValue, encoding: RValue): RValue {
  // All text is Unicode, so each choice means the same.
  choiceArgument(encoding, ['', 'bytes', 'UTF-8']);
  if (data.type !== 'character') throw invalidArgument('data');
  const connection = toChange(c, con, 'connection');
  if (!connection.isOpen || !connection.canRead) {
    throw new RError('can only push back on open readable connections');
  }
  if (!connection.isText) throw new RError('can only push back on text-mode connections');
  const ending = flagArgument(newLine, 'newLine') ? '\n' : '';
  connection.reader.pushBack(data.data.map((line) => (line ?? 'NA') + ending));
  return NULL;
}

function summary(c: Invocation, object: RValue): RValue {
  const connection = c.r.state.part(ConnectionTable).get(numberOrNa(object));
  return namedList({
    description: string(connection.description),
    class: string(connection.className),
    mode: string(connection.mode),
    text: string(connection.isText ? 'text' : 'binary'),
    opened: string(connection.isOpen ? 'opened' : 'closed'),
    'can read': string(connection.canRead ? 'yes' : 'no'),
    'can write': string(connection.canWrite ? 'yes' : 'no'),
  });
}

function command(name: string, signature: string, action: (connection: Connection) => void): Definition {
  const body = (c: Invocation, con: RValue): RValue => {
    action(toChange(c, con));
    return NULL;
  };
  return builtin(name, signature, body, INVISIBLE);
}

export const control: Definition[] = [
  builtin('open.connection', 'con, open = "r", blocking = TRUE, ...', open, INVISIBLE),
  builtin('close.connection', 'con, type = "rw", ...', close, INVISIBLE),
  command('flush.connection', 'con', (connection) => connection.flush()),
  command('truncate.connection', 'con, ...', (connection) => connection.truncate()),
  command('clearPushBack', 'connection', (connection) => connection.reader.clearPushBack()),
  builtin('seek.connection', 'con, where = NA, origin = "start", rw = "", ...', seek),
  builtin('summary.connection', 'object, ...', summary),
  builtin('isOpen', 'con, rw = ""', isOpen),
  builtin('isIncomplete', 'con', (c, con) => logical(connectionArgument(c.r, con).isIncomplete)),
  builtin('isSeekable', 'con', (c, con) => logical(connectionArgument(c.r, con).isSeekable)),
  builtin('isatty', 'con', (c, con) => logical(c.r.interactive && con.inherits('terminal'))),
  builtin(
    'pushBack',
    'data, connection, newLine = TRUE, encoding = c("", "bytes", "UTF-8")',
    pushBack,
    INVISIBLE,
  ),
  builtin('pushBackLength', 'connection', (c, con) =>
    integer(connectionArgument(c.r, con, 'connection').reader.pushBackLength),
  ),
  builtin('getAllConnections', '', (c) =>
    integers(c.r.state.part(ConnectionTable).connections.flatMap((connection) => connection?.id ?? [])),
  ),
  builtin('getConnection', 'what', (c, what) => {
    const connection = c.r.state.part(ConnectionTable).connections[numberOrNa(what)];
    if (connection === undefined) throw new RError(`there is no connection ${numberOrNa(what)}`);
    return connectionValue(connection);
  }),
];
