import type { Host } from '../../host/host';
import type {
  Argument,
  Arguments,
  Binding,
  Call,
  Environment,
  Loans,
  Operand,
  Position,
  Realm,
  RFunction,
  RValue,
} from '../../values';
import type { Companion } from './companion';
import type { ExecutionState, PerSession } from './execution-state';
import type { Flow } from './jumps';
import type { ErrorCause, Observer } from './observer';
import type { Registers } from './registers';
import type { Tiers } from './tiers';

export type Group = 'Ops' | 'matrixOps' | 'Math' | 'Summary' | 'Complex';

/** Evaluation is recursive. This is how its lower folders call back into the higher ones. */
export interface Walker {
  /** `position` matters only for a symbol or constant, since a call carries its own. */
  evaluate(expr: RValue, env: Environment, position?: Position | null): RValue;
  evaluateArgument(call: Call, index: number, env: Environment): RValue;
  /** For a statement: it hands a jump back in place of throwing it. */
  evaluateFlow(expr: RValue, position: Position | null, env: Environment): Flow;
  /** Calls a function on prepared arguments. `call` is what `sys.call()` and error messages show. */
  apply(fn: RFunction, args: Arguments, call: Call, env: Environment): RValue;
  /** For an internal generic: the result of the method that the arguments select, or undefined if there is none. */
  dispatch(
    generic: string,
    kind: 'first' | Group,
    args: Arguments,
    call: Call,
    env: Environment,
  ): Operand | undefined;
}

/** One R session. What changes as it runs is in `now`, in `state` and in its environments, and nowhere else. */
export interface Interpreter extends Walker {
  readonly now: Registers;
  readonly state: ExecutionState;
  readonly realm: Realm;
  readonly loans: Loans;

  readonly emptyEnv: Environment;
  readonly baseEnv: Environment;
  readonly globalEnv: Environment;
  readonly baseNamespace: Environment;
  // These are environments so that the side-effect guard sees changes to them.
  readonly namespaces: Environment;
  readonly s3Methods: Environment;
  readonly options: Environment;

  readonly host: Host;
  readonly companion: Companion;
  /** Null while only the tree walker may run. */
  readonly tiers: Tiers | null;
  /** What `commandArgs()` gives. */
  readonly commandArgs: readonly string[];
  readonly interactive: boolean;
  /** Whether there is a user to answer `readline()` and `menu()`. */
  readonly isAttended: boolean;
  /** The call of the innermost frame, which R blames for most errors. */
  readonly currentCall: Call | null;

  /** Null detaches the observer. */
  attach(observer: Observer | null): void;
  /** Runs `action` with other registers. Afterwards they are all as they were, and so is the realm's oversight. */
  aside<T>(registers: Partial<Registers>, action: () => T): T;
  /** Like `aside`, and the state is put back too. Changes to environments are for an observer to refuse. */
  isolated<T>(registers: Partial<Registers>, action: () => T): T;
  /** For what is worked out once, and that no program can tell from new. The rest is a `state.part`. */
  cached<T extends object>(Cache: PerSession<T>): T;
  /**
   * Announces a change to the state, so that the side-effect guard can refuse it. `description` is for the user.
   * `serial` is the number of the thing changed, by which the guard knows what the guarded code made itself.
   */
  noteEffect(description: string, serial?: number): void;

  force(argument: Argument): RValue;
  /** The value that a binding stands for. A missing argument gives `MISSING`. */
  read(binding: Binding): RValue;
  /** The value of `name` in `env` alone. */
  get(env: Environment, name: string): RValue | undefined;
  /** The value of `name` in `env` or the nearest enclosure that has it. */
  lookup(env: Environment, name: string): RValue | undefined;
  /** `name <- value` in `env`. */
  assign(env: Environment, name: string, value: RValue): void;
  findFunction(name: string, env: Environment): RFunction | undefined;
  option(name: string): RValue | undefined;
  /** Calls a function on values. A name is looked up from `env`, which by default sees base first. */
  call(
    fn: RFunction | string,
    values: readonly RValue[],
    names?: readonly string[] | null,
    env?: Environment,
  ): RValue;

  /** Signals an error with a chosen call. Within a builtin, throwing an `RError` is simpler. */
  fail(message: string, call: RValue | null, cause?: ErrorCause): never;
  warn(message: string, call: RValue | null): void;
  /** Writes to standard output, or to where it is diverted. */
  write(text: string): void;
  writeError(text: string): void;
}
