import type { Host } from '../../host/host';
import type { Operand, Position, RValue } from '../../values';
import type { Forcing, Frame, Passes } from './frame';
import type { Handler, PendingWarning, Restart } from './handlers';
import type { Observer } from './observer';

/** A statement of top level, as it is being evaluated. */
export interface Task {
  readonly code: RValue;
  readonly position: Position;
}

/** Where evaluation is just now. `Interpreter.aside` puts every field back, whatever is added here. */
export class Registers {
  /** The innermost frame, or null at top level. */
  frame: Frame | null = null;
  /** Whether the last value would be printed at top level. */
  visible = true;
  /** What the innermost frame that is running its `on.exit` code will return. */
  returning: Operand | null = null;
  /** The piece of `on.exit` code that the innermost such frame is running. */
  exitCode: RValue | null = null;
  handlers: Handler | null = null;
  restarts: Restart | null = null;
  pendingWarnings: PendingWarning[] = [];
  /** A debugger that must hear of every write clears this, since compiled code does not tell. */
  mayCompile = true;
  task: Task | null = null;
  /** The statements of the last submission to a prompt. */
  submitted: readonly { readonly expr: RValue; readonly position: Position }[] = [];

  /** The fields below are kept up only while there is an observer. */
  observer: Observer | null = null;
  /** The number of statements begun. */
  clock = 0;
  /** From this count on, the observer hears of every stop point and not just the armed ones. */
  alarm = 0;
  /** The expression being evaluated. */
  position: Position | null = null;
  forcing: Forcing | null = null;
  passes: Passes | null = null;

  constructor(public host: Host) {}
}
