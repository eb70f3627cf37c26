// The records on the stacks of handlers and restarts.
import type { RValue } from '../../values';
import type { Frame } from './frame';

/** How a condition came to be signalled, which decides the frames that a calling handler sees below it. */
export type Route = 'errorText' | 'warningText' | 'warningObject' | 'message' | 'direct';

export interface Handler {
  readonly className: string;
  /** Runs where the condition is signalled. An exiting handler throws an `Unwind` from here. */
  readonly handle: (condition: RValue, route: Route) => void;
  readonly isExiting: boolean;
  /** For a debugger: the R function that it runs, if any, and the call that it was given to, unless it is global. */
  readonly given?: { readonly fn: RValue; readonly to: Frame | null };
  readonly next: Handler | null;
  /** The handlers in force while this one runs. */
  readonly outer: Handler | null;
}

/** Invoking a restart throws an `Unwind` whose target is this record and whose payload is the arguments. */
export interface Restart {
  readonly name: string;
  readonly next: Restart | null;
  /** The object that R code sees, once it has asked for one. */
  object: RValue | null;
}

export interface PendingWarning {
  readonly message: string;
  readonly call: RValue;
}
