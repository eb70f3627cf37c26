// Diverting standard output and messages to connections.
import { builtin, type Definition, type Invocation } from '../../../../eval/native';
import { heldByCompanion, integer, NULL, RError, type RValue } from '../../../../values';
import { choiceArgument, flagArgument } from '../../../support/arguments';
import type { Connection } from './connection';
import { connectionArgument, ConnectionTable, type Diversion } from './table';

const MAX_DIVERSIONS = 20;

function divertOutput(c: Invocation, connection: Connection, isOwned: boolean, split: boolean): void {
  const { r } = c;
  const table = r.state.part(ConnectionTable);
  if (table.diversions.length >= MAX_DIVERSIONS) throw new RError('sink stack is full');
  const wasOpen = connection.isOpen;
  if (!wasOpen) connection.open('wt', c.warn);
  if (!connection.canWrite) throw new RError('cannot write to the connection');
  const previous = r.state.outputSink;
  const ending: Diversion['ending'] = wasOpen ? 'leave' : 'close';
  const serial = r.realm.serials.next();
  table.diversions.push({ connection, previous, serial, ending: isOwned ? 'destroy' : ending });
  r.state.outputSink = (text): void => {
    if (!connection.isOpen) throw new RError('invalid connection');
    connection.noteChange();
    connection.writeText(text);
    if (split && previous === null) r.host.write('stdout', text);
    else if (split) previous?.(text);
  };
}

function restoreOutput(c: Invocation): void {
  const table = c.r.state.part(ConnectionTable);
  const diversion = table.diversions.at(-1);
  if (diversion === undefined) return c.warn('no sink to remove');
  if (diversion.connection.isForeign) throw heldByCompanion('a sink');
  c.r.noteEffect('end a sink', diversion.serial);
  table.diversions.pop();
  c.r.state.outputSink = diversion.previous;
  if (diversion.ending === 'destroy') table.destroy(diversion.connection);
  else if (diversion.ending === 'close') diversion.connection.close();
}

/** Messages have no stack: there is one diversion or none. */
function divertMessages(c: Invocation, connection: Connection | null): void {
  const { r } = c;
  const table = r.state.part(ConnectionTable);
  const current = table.messageDiversion;
  if (current?.connection.isForeign) throw heldByCompanion('a sink');
  if (current !== null) r.noteEffect('end a sink', current.serial);
  const previous = current === null ? r.state.messageSink : current.previous;
  if (connection === null || connection.id === 2) {
    table.messageDiversion = null;
    r.state.messageSink = previous;
    return;
  }
  if (!connection.isOpen || !connection.canWrite) throw new RError('cannot write to the connection');
  table.messageDiversion = { connection, previous, serial: r.realm.serials.next(), ending: 'leave' };
  r.state.messageSink = (text): void => {
    connection.noteChange();
    connection.writeText(text);
  };
}

/** `temporary` promises that the caller ends the diversion before it returns, so it is no side effect. */
function divert(
  c: Invocation,
  file: RValue,
  type: RValue,
  split: RValue,
  owned: RValue,
  temporary: RValue,
): RValue {
  const connection = file === NULL ? null : connectionArgument(c.r, file, 'file');
  if (connection !== null && !flagArgument(temporary, 'temporary')) c.r.noteEffect('start a sink');
  if (choiceArgument(type, ['output', 'message']) === 'message') divertMessages(c, connection);
  else if (connection === null) restoreOutput(c);
  else divertOutput(c, connection, flagArgument(owned, 'owned'), flagArgument(split, 'split'));
  return NULL;
}

export const sinks: Definition[] = [
  builtin('.divert', 'file, type, split = FALSE, owned = FALSE, temporary = FALSE', divert, {
    visibility: 'invisible',
  }),
  builtin('sink.number', 'type = c("output", "message")', (c, type) => {
    const table = c.r.state.part(ConnectionTable);
    const isOutput = choiceArgument(type, ['output', 'message']) === 'output';
    return integer(isOutput ? table.diversions.length : (table.messageDiversion?.connection.id ?? 2));
  }),
];
