import { ExitActions, type Interpreter } from '../../../../eval/native';
import type { Host } from '../../../../host/host';
import type { Connection } from './connection';

/** The open files that hold bytes which the disk lacks. */
export class PendingWrites {
  readonly connections = new Set<Connection>();

  constructor(r: Interpreter) {
    // First in the list is last to run, so it sees what the other exit actions write.
    r.state.part(ExitActions).actions.unshift(() => {
      for (const connection of this.connections) connection.close();
    });
  }

  flush(): void {
    for (const connection of this.connections) connection.flush();
  }
}

/** The host, once the disk shows all that the program has written. Use it for any access to files. */
export function settledHost(r: Interpreter): Host {
  r.state.part(PendingWrites).flush();
  return r.host;
}
