// The session's numbered connections, and how builtins get at them.
import { numberOrNa } from '../../../../coercion';
import type { Interpreter, Invocation, Sink } from '../../../../eval/native';
import {
  type Call,
  ExternalPointer,
  heldByCompanion,
  integer,
  makeCall,
  RError,
  type RValue,
  string,
  symbol,
  withClass,
} from '../../../../values';
import type { Connection } from './connection';
import { Terminal } from './text-connections';

export interface Diversion {
  readonly connection: Connection;
  readonly serial: number;
  /** What to do with the connection when the diversion ends. */
  readonly ending: 'leave' | 'close' | 'destroy';
  readonly previous: Sink | null;
}

export class ConnectionTable {
  readonly connections: (Connection | undefined)[] = [];
  /** The stack of `sink()`. */
  readonly diversions: Diversion[] = [];
  messageDiversion: Diversion | null = null;
  /** By serial number, those that have moved to the companion, as it has them. */
  readonly moved = new Map<number, RValue>();

  constructor(private readonly r: Interpreter) {
    this.add(new Terminal(r, 'stdin', null));
    this.add(new Terminal(r, 'stdout', (text) => this.writeUndiverted(text)));
    this.add(new Terminal(r, 'stderr', (text) => r.writeError(text)));
  }

  add(connection: Connection): Connection {
    const free = this.connections.indexOf(undefined);
    connection.id = free < 0 ? this.connections.length : free;
    return (this.connections[connection.id] = connection);
  }

  destroy(connection: Connection): void {
    this.connections[connection.id] = undefined;
    if (connection.isOpen) connection.close();
  }

  get(id: number): Connection {
    const connection = this.connections[id];
    if (connection === undefined) throw new RError('invalid connection');
    return connection;
  }

  /** Where standard output goes now. */
  get output(): Connection {
    return this.diversions.at(-1)?.connection ?? this.get(1);
  }

  private writeUndiverted(text: string): void {
    const sink = this.diversions.length === 0 ? this.r.state.outputSink : this.diversions[0].previous;
    if (sink === null) this.r.host.write('stdout', text);
    else sink(text);
  }
}

/** The R object for a connection. */
export function connectionValue(connection: Connection): RValue {
  const { id, className, serial } = connection;
  const value = withClass(integer(id), className, 'connection');
  return connection instanceof Terminal
    ? value
    : value.withAttr('conn_id', new ExternalPointer(null, serial));
}

export function connectionArgument(r: Interpreter, value: RValue, formal = 'con'): Connection {
  if (!value.inherits('connection')) throw new RError(`'${formal}' is not a connection`);
  const table = r.state.part(ConnectionTable);
  const pointer = value.attr('conn_id');
  const isForeign =
    pointer?.type === 'externalptr' && (pointer.target !== null || table.moved.has(pointer.serial));
  if (isForeign) throw heldByCompanion('a connection');
  return table.get(numberOrNa(value));
}

/**
 * Runs `action` on the connection that the argument `formal` is, or on the file that it names.
 * What is not open is opened in `mode` for the duration.
 */
export function usingConnection<T>(
  c: Invocation,
  value: RValue,
  formal: string,
  mode: string,
  action: (connection: Connection) => T,
): T {
  if (value.type === 'character') return usingFile(c, makeCall('file', symbol(formal), string(mode)), action);
  return whileOpen(c, connectionArgument(c.r, value, formal), mode, action);
}

/** Runs `action` on the connection that `opening` makes. It is R code since errors and warnings show it. */
export function usingFile<T>(c: Invocation, opening: Call, action: (connection: Connection) => T): T {
  const file = connectionArgument(c.r, c.r.evaluate(opening, c.ownEnv));
  try {
    return action(file);
  } finally {
    c.r.state.part(ConnectionTable).destroy(file);
  }
}

export function whileOpen<T>(
  c: Invocation,
  connection: Connection,
  mode: string,
  action: (connection: Connection) => T,
): T {
  const isReading = mode.startsWith('r');
  connection.warn = c.warn;
  if (connection.isOpen) {
    if (isReading && !connection.canRead) throw new RError('cannot read from this connection');
    if (!isReading && !connection.canWrite) throw new RError('cannot write to this connection');
    connection.noteChange();
    return action(connection);
  }
  const usualMode = connection.mode;
  connection.open(mode, c.warn);
  try {
    return action(connection);
  } finally {
    connection.mode = usualMode;
    connection.close();
  }
}

/** Writes text, which a split `sink()` also shows if this is its connection. */
export function writeTo(c: Invocation, connection: Connection, text: string): void {
  if (connection === c.r.state.part(ConnectionTable).output) c.r.write(text);
  else connection.writeText(text, c.warn);
}
