import type {
  Arguments,
  Call,
  ChangeListener,
  Environment,
  FunctionCode,
  Operand,
  Position,
  RPromise,
  RValue,
  Source,
} from '../../values';
import type { Frame, Results } from './frame';
import type { Tracer } from './tracer';

/** What the evaluator knew about an error, beyond its message. */
export type ErrorCause =
  | { readonly kind: 'not-found'; readonly name: string; readonly env: Environment }
  | { readonly kind: 'mismatch'; readonly code: FunctionCode; readonly args: Arguments }
  /** The condition is blank, and stands for an error that a package has printed by itself. */
  | { readonly kind: 'stand-in'; readonly meant: RValue };

/** A table that the program wants shown outside its output. */
export interface Display {
  readonly title: string;
  readonly value: RValue;
}

/**
 * All that the runtime knows of a debugger. Any method may block, evaluate R code, or throw a `Halt`.
 * `call`, `return`, `force` and `forced` run very often and must be cheap.
 */
export interface Observer extends ChangeListener {
  /**
   * Evaluation is about to enter `position`, which is armed, is a statement that has seldom run, or was reached with `clock >= alarm`.
   * For a pipe stage, `pipeValue` is the input that has just been computed.
   */
  stopPoint(position: Position, env: Environment, pipeValue?: RValue): void;
  /** A loop ended a pass in which it may have reached no statement, with `clock >= alarm`. */
  idlePass(env: Environment): void;

  /**
   * The clock that code may run up to without telling of statements that are not armed, and perhaps of calls
   * and forces. It may be past the alarm. Such code does not run under an observer that lacks this.
   */
  quietUntil?(makesCalls: boolean): number;
  /** Whether such code should let a statement be heard, if that wastes so many milliseconds of its work. */
  wantsStatement?(wasted: number): boolean;
  /** The pass with which a loop begins. For a later one than 0, it fills in the results of those before. */
  firstPass?(results: Results): number;

  /**
   * Whether it would act on this stop point just now. The companion tells only of such points in the code that it
   * evaluates. `isEntry` is set for the first of that code.
   */
  awaits?(position: Position, isEntry: boolean): boolean;
  /** Whether it would act on a call of the user's function of this name, which the companion has made from captured code. */
  awaitsFunction?(name: string): boolean;
  /** The companion passed this point without telling, in a run that is now being replayed. */
  missed?(position: Position): void;
  /** Whether it must hear of each call and assignment, so that no function may be left to the companion. */
  readonly followsCalls?: boolean;
  /** Whether it must hear of the conditions that a package would keep to itself. */
  readonly followsConditions?: boolean;
  /** Whether it must hear of a `testFailure` in a test that the companion evaluates, and which calls make tests. */
  readonly followsTestFailures?: boolean;
  isTest?(call: Call): boolean;

  /** Null while there is none. Code is compiled to tell of its loops if the observer may ever have one. */
  readonly tracer?: Tracer | null;

  /** The frame is on the stack with its arguments bound, and its body is next. */
  call(frame: Frame): void;
  /** The frame is still on the stack. There is no value if a jump is leaving it. */
  return(frame: Frame, value: Operand | undefined): void;

  /** `delayedAssign()` is about to bind this promise. */
  delay(promise: RPromise, name: string): void;
  /** The promise is at the top of `forcing`, and its code is next. */
  force(promise: RPromise): void;
  /** The promise is still at the top of `forcing`. It has no value if a jump is leaving it. */
  forced(promise: RPromise): void;

  /**
   * The library is about to change state that is neither an environment nor behind the host.
   * `serial` dates that state as it does an environment; 0 is as old as the session.
   */
  effect(description: string, serial: number): void;

  /** A condition is about to be offered to its handlers. */
  condition(condition: RValue, cause: ErrorCause | null): void;
  /** No handler took this error. The stack is still as it was when it was raised. */
  uncaught(condition: RValue, cause: ErrorCause | null): void;

  /** This failure or error has passed all of a test's own handlers. The stack is still as it was when it was raised. */
  testFailure?(condition: RValue): void;

  /** The program called `browser()` in `env`. An observer that is no debugger lacks these two. */
  browse?(env: Environment): void;
  display?(item: Display): void;

  /** The session is about to read a submission. */
  prompt?(): void;
  /** `print` prints the value of what the user has typed, which an observer may take for the answer. */
  answer?(print: () => void): void;
  /** What to parse in place of a source that has just been read. */
  revise?(source: Source): Source;
  /** The statements of a file that a package has opened, and may evaluate in the companion. */
  expect?(source: Source): readonly { readonly expr: RValue; readonly position: Position }[];
}
