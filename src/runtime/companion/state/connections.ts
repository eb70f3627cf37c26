// A connection that is given to a package moves to the companion for good, since compiled code may use it there.
// From then on, so does each call that uses it.
import type { Interpreter } from '../../eval/native';
import { connectionArgument, ConnectionTable } from '../../library/base/io/connections/table';
import { double, NULL, RError, type RValue } from '../../values';
import { reference, type Sender } from '../wire/steps';

/** What to send in place of a connection's value. */
export function moveConnection(r: Interpreter, sender: Sender, value: RValue): RValue {
  const table = r.state.part(ConnectionTable);
  const pointer = value.attr('conn_id');
  if (pointer?.type !== 'externalptr' || pointer.target !== null) return value;
  const moved = table.moved.get(pointer.serial);
  if (moved !== undefined) return moved;
  // One that is closed must not come to mean a connection that the companion has under its number.
  if (!table.connections.some((open) => open?.serial === pointer.serial)) return reference('closed', 0);
  const connection = connectionArgument(r, value);
  if (connection === table.output) return reference('stdout', 0);
  const sequel = connection.handOver();
  if (sequel === null)
    throw new RError(`giving a '${connection.className}' connection to a package is not supported by rscope`);
  table.destroy(connection);
  const { opening, env = r.baseEnv, written = NULL, position, text = '' } = sequel;
  const reopened = sender.request(
    'reopenConnection',
    opening,
    env,
    written,
    position === undefined ? NULL : double(position),
    text,
  );
  table.moved.set(pointer.serial, reopened);
  return reopened;
}
