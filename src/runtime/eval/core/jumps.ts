// The ways in which control leaves an expression early. None is a JavaScript Error: they need no stack trace.
import type { Environment, Operand, RValue } from '../../values';

export abstract class Jump {
  readonly type = 'jump';
}

/** Passed up as a result through braces, branches and loops, and thrown only from anywhere else. */
export class Return extends Jump {
  constructor(
    readonly env: Environment,
    readonly value: Operand,
  ) {
    super();
  }
}

export const NO_LOOP = 'no loop for break/next, jumping to top level';

/** `break` or `next`. It travels as a `Return` does. */
export class LoopJump extends Jump {
  constructor(
    readonly env: Environment,
    readonly kind: 'break' | 'next',
  ) {
    super();
  }
}

/** Leaves for the exiting handler or restart that holds `target`. */
export class Unwind<T = unknown> extends Jump {
  constructor(
    readonly target: object,
    readonly payload: T,
  ) {
    super();
  }
}

/** Abandons the current top-level expression, after an error has been reported. */
export class Abort extends Jump {}

/** Leaves a top-level statement that has not begun, because a debugger has a newer text for it. */
export class Withdrawal extends Jump {}

/** Ends the program at a debugger's wish. No handler sees it, and `on.exit` and `finally` code runs but cannot stop it. */
export class Termination extends Jump {}

/** Ends evaluation at once: no handler sees it, and no `on.exit` or `finally` code runs. */
export class Halt extends Jump {}

export class Quit extends Halt {
  constructor(readonly status: number) {
    super();
  }
}

/** What goes on when exit code throws `later` while `earlier` is passing. */
export function prevailing(earlier: unknown, later: unknown): unknown {
  return earlier instanceof Termination && !(later instanceof Halt) ? earlier : later;
}

/** A value, or a `return`, `break` or `next` on its way out. */
export type Flow = RValue | Jump;
