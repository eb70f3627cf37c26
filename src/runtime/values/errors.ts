import type { RValue } from './types';

/**
 * An R error that has not been signalled yet. Any code may throw one: the evaluator catches it at the
 * nearest builtin call, while R's frames are intact, and signals it with that call.
 */
export class RError {
  constructor(
    readonly message: string,
    /** Condition classes to put before `error`, in place of `simpleError`. */
    readonly classes: readonly string[] = [],
    /** What a condition with such classes holds beside its message and call. */
    readonly fields: Readonly<Record<string, RValue>> = {},
  ) {}
}

/** The library declines a call that GNU R could make. If there is a companion, the call is made there. */
export class Declined extends RError {
  constructor(
    message: string,
    /**
     * Which call that is: the nearest of a function that GNU R has, or the one by which the library was entered.
     * The latter is for what the companion holds, such as a connection, which each inner call would meet anew.
     */
    readonly extent: 'nearest' | 'whole',
  ) {
    super(message);
  }
}

/** The error for something that R has and rscope lacks. `what` reads like `'glm'` or `argument 'x' of 'f'`. */
export function unsupported(what: string): RError {
  return new Declined(`${what} is not supported by rscope`, 'nearest');
}

/** For a call that needs something of the companion's. `what` reads like `this connection`. */
export function heldByCompanion(what: string): RError {
  return new Declined(`using ${what} of GNU R's in this way is not supported by rscope`, 'whole');
}

/** Receives the warnings of code that does not know the interpreter. */
export type Warn = (message: string) => void;
