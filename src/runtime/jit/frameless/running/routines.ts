// A routine is a function as JavaScript with no frame, for calls of one shape.
import { dispatchClasses } from '../../../eval/core/classes';
import type { Interpreter } from '../../../eval/core/interpreter';
import { chooseMethod } from '../../../eval/dispatch/use-method';
import { type ArgumentNames, box, type Environment, type Operand, type RFunction } from '../../../values';
import type { Speculation } from './speculation';

/** A call that meets more functions than this is not worth compiling each for. */
const MOST_LINKED = 32;

/** How many arguments there are, and their names. */
export interface Shape {
  readonly count: number;
  readonly names: ArgumentNames;
}

/** `env` encloses the function, and `caller` stands for the frame that calls it. `depth` counts down. */
export type RoutineCode = (
  env: Environment,
  caller: Environment,
  depth: number,
  ...args: Operand[]
) => Operand;

export interface Routine {
  /** For each argument, whether a call with frames would surely evaluate it. */
  readonly forced: readonly boolean[];
  /** It is compiled when it is first asked for. */
  code(): RoutineCode;
}

export interface Routines {
  readonly r: Interpreter;
  readonly speculation: Speculation;
  /** Null if the function cannot do without a frame. */
  routineFor(fn: RFunction, shape: Shape): Routine | null;
}

/** What tells the routine of one function from that of another. */
export function identityOf(fn: RFunction): object {
  return fn.type === 'closure' ? fn.code : fn;
}

/** One call in frameless code, whose arguments have been evaluated already. */
export class RoutineSite {
  private identity: object | null = null;
  private code: RoutineCode | null = null;
  private readonly linked = new Map<object, RoutineCode>();

  constructor(
    protected readonly routines: Routines,
    private readonly shape: Shape,
    /** The arguments that the function must be sure to evaluate. */
    private readonly needed: readonly boolean[],
  ) {}

  accepts(fn: RFunction): boolean {
    return this.routineOf(fn) !== null;
  }

  codeOf(fn: RFunction): RoutineCode {
    if (fn.type === 'closure' && fn.debugMode !== 'off') this.routines.speculation.giveUp();
    const identity = identityOf(fn);
    if (identity !== this.identity) {
      this.code = this.linked.get(identity) ?? this.link(fn);
      this.identity = identity;
    }
    return this.code as RoutineCode;
  }

  private link(fn: RFunction): RoutineCode {
    const routine = this.linked.size < MOST_LINKED ? this.routineOf(fn) : null;
    const code = routine?.code() ?? this.routines.speculation.giveUp();
    this.linked.set(identityOf(fn), code);
    return code;
  }

  private routineOf(fn: RFunction): Routine | null {
    const routine = this.routines.routineFor(fn, this.shape);
    return this.needed.every((isNeeded, i) => !isNeeded || routine?.forced[i]) ? routine : null;
  }
}

/** `UseMethod()` in frameless code. */
export class MethodSite extends RoutineSite {
  constructor(
    routines: Routines,
    shape: Shape,
    private readonly generic: string,
  ) {
    super(routines, shape, []);
  }

  methodFor(operand: Operand, caller: Environment): RFunction {
    const { r, speculation } = this.routines;
    const object = box(operand);
    const fn = chooseMethod(r, this.generic, dispatchClasses(r, object), caller)?.fn;
    return fn === undefined || (fn.type === 'closure' && r.companion.claims(fn, object))
      ? speculation.giveUp()
      : fn;
  }
}
