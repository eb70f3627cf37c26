// Working out how the JavaScript stack could be built again. It goes by R's own stack, so any tier may have built it.
import type { Kernel } from '../../../runtime/eval/calls/builtins';
import { functionInfo } from '../../../runtime/eval/calls/function-info';
import { EagerPrimitive } from '../../../runtime/eval/calls/primitives';
import { type Forcing, Frame, type Passes } from '../../../runtime/eval/core/frame';
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import type { Task } from '../../../runtime/eval/core/registers';
import {
  type Argument,
  Arguments,
  type Closure,
  DOTS,
  type Environment,
  expressionOf,
  isCallTo,
  Position,
  RObject,
  type RPromise,
  type RValue,
  symbol,
} from '../../../runtime/values';
import { argumentsIn } from '../../inspection/promises/ledger';
import {
  type FrameState,
  functionNamed,
  type Leg,
  legsToArgument,
  passOf,
  settled,
  skip,
  skipStatements,
} from './legs';
import {
  type Activation,
  activationsOf,
  type Code,
  only,
  type Place,
  placeInStatement,
  placesOf,
} from './levels';
import type { Operands } from './operands';
import { stepsOf, type Way } from './syntax-ways';

/** These do nothing that can be seen before they force an argument, or begin the call or the loop that they are for. */
const REPEATABLE_KERNELS: ReadonlySet<string> = new Set([
  ...['tryCatch', 'withCallingHandlers', 'withVisible', 'eval', 'evalq', 'do.call'],
  ...['lapply', 'vapply', 'mapply', '.mapply', 'Reduce'],
]);

const USE_METHOD = symbol('UseMethod');

export interface Route {
  readonly legs: readonly Leg[];
  /** The statement that is about to begin. */
  readonly destination: Position;
}

/** There is no route until this frame has returned, or at least until another statement if it is null. */
export interface Obstacle {
  readonly obstacle: Frame | null;
}

export function stateOf({ fn, args, env, dispatch, onExit, mark, clock }: FrameState): FrameState {
  return { fn, args, env, dispatch, onExit: onExit?.slice() ?? null, mark, clock };
}

class RouteFinder {
  readonly legs: Leg[] = [];
  /** The loops under way that have yet to be accounted for, outermost first. */
  private readonly loops: Passes[] = [];
  private frame: Frame | null = null;
  private forcing: Forcing | null = null;
  /** The call that the level being crossed is making. */
  private callee: Frame | null = null;

  constructor(
    private readonly r: Interpreter,
    private readonly task: Task,
    private readonly operands: Operands,
  ) {
    for (let { passes } = r.now; passes !== null; passes = passes.outer) this.loops.push(passes);
    this.loops.reverse();
  }

  /** Adds the legs from one level to the next, or to the destination. Gives whether there are such. */
  cross(level: Activation | null, next: Activation | Position): boolean {
    if (level instanceof Frame) this.frame = level;
    else this.forcing = level;
    this.callee = next instanceof Frame ? next : null;
    const outside = this.loops.findIndex(
      ({ frame, forcing }) => frame !== this.frame || forcing !== this.forcing,
    );
    const loops = this.loops.splice(0, outside < 0 ? Infinity : outside);
    const code = this.codeOf(level);
    const isOpen =
      code === null ? this.crossKernel(level as Frame, next, loops) : this.crossCode(code, next, loops);
    if (next instanceof Position) return isOpen && loops.length + this.loops.length === 0;
    this.addActivation(next);
    return isOpen && loops.length === 0;
  }

  private addActivation(next: Activation): void {
    if (next instanceof Frame) {
      if (!this.isOnlyShown(next)) this.legs.push({ kind: 'call', frame: stateOf(next) });
    } else if (this.legs.at(-1)?.kind !== 'subject') {
      this.legs.push({ kind: 'force', promise: next.promise, clock: next.clock });
    }
  }

  private kernelOf({ fn }: Frame): Kernel | null {
    return fn.type === 'closure' ? functionInfo(fn.code, this.r.realm).kernel : null;
  }

  /** Empty unless it is one of base. */
  private kernelName(frame: Frame): string {
    const isOfBase = (frame.fn as Closure).env === this.r.baseNamespace;
    return (isOfBase ? this.kernelOf(frame)?.definition.name : undefined) ?? '';
  }

  private isOnlyShown(frame: Frame): boolean {
    return frame.args === null && this.kernelName(frame) === 'tryCatch';
  }

  /** Null for a function that is not written in R. */
  private codeOf(level: Activation | null): Code | null {
    if (level === null)
      return { exprs: [this.task.code], position: this.task.position, env: this.r.globalEnv };
    const { env } = level;
    if (!(level instanceof Frame))
      return { exprs: [level.promise.expr], position: level.promise.code.position, env };
    if (level.args === null) {
      const expr = this.evaluatedBy(level.previous);
      return expr && { exprs: expr.type === 'expression' ? expr.data : [expr], position: null, env };
    }
    if (level.fn.type !== 'closure' || this.kernelOf(level) !== null) return null;
    return { exprs: [level.fn.code.body], position: level.fn.code.bodyPosition, env };
  }

  private evaluatedBy(frame: Frame | null): RValue | null {
    const name = frame?.args ? this.kernelName(frame) : '';
    const argument = frame?.env.binding('expr');
    if (name === 'evalq') return expressionOf(argument as Argument);
    const value = settled(argument);
    return name === 'eval' && value instanceof RObject ? (value as RValue) : null;
  }

  /** A kernel is run again from its start. The arguments that it had forced have their values. */
  private crossKernel(frame: Frame, next: Activation | Position, loops: Passes[]): boolean {
    // Compiled code keeps the arguments of its own calls to itself.
    if (next instanceof Position || this.kernelOf(frame) === null || frame.env === this.r.emptyEnv)
      return false;
    if (!(next instanceof Frame)) return this.mayForce(frame, next.promise);
    const name = this.kernelName(frame);
    if (!REPEATABLE_KERNELS.has(name) || next.dispatch !== null) return false;
    if (next.args === null)
      return next.fn === frame.fn && (this.isOnlyShown(next) || name.startsWith('eval'));
    if (name === 'do.call') return this.isCalledBy(frame, next);
    return this.crossElementLoop(loops, next, frame.env);
  }

  private mayForce(frame: Frame, promise: RPromise): boolean {
    const { formals, modes } = this.kernelOf(frame) as Kernel;
    const isRepeatable = REPEATABLE_KERNELS.has(this.kernelName(frame));
    return formals.some((formal, i) => {
      const binding = frame.env.binding(formal);
      const isIt = binding instanceof Arguments ? binding.values.includes(promise) : binding === promise;
      return isIt && (isRepeatable || modes[i] === 'required');
    });
  }

  /** As against a call that is one of the arguments which `do.call` gives to a primitive. */
  private isCalledBy({ env }: Frame, { call }: Frame): boolean {
    const what = settled(env.binding('what'));
    if (typeof what !== 'object' || call.position !== null) return false;
    return what.type === 'character' ? what.at(0) === call.name : what === call.fn;
  }

  private crossElementLoop(loops: Passes[], next: Activation | Position, env: Environment): boolean {
    const passes = loops.shift();
    if (passes === undefined || !(next instanceof Frame)) return false;
    this.legs.push(passOf(passes));
    return next.args !== null && next.dispatch === null && next.caller === env;
  }

  private crossCode(code: Code, next: Activation | Position, loops: Passes[]): boolean {
    const { env } = code;
    const innermost = loops.at(-1);
    // The loop of a primitive, as in `apply()`.
    if (innermost?.sequence === null)
      return this.enter(code, innermost.loop, loops) && this.crossElementLoop(loops, next, env);
    if (next instanceof Position)
      return next === code.position || this.approach(code, only(placesOf(code, next)), loops);
    const dispatcher = this.dispatcherFor(code, next);
    if (dispatcher !== null) return this.enter(code, dispatcher, loops);
    if (!(next instanceof Frame)) return this.enterPromise(code, next, loops);
    const { call, fn } = next;
    if (next.args === null || next.dispatch !== null || next.caller !== env) return false;
    if (!this.enter(code, call, loops)) return false;
    if (call.name === null) this.legs.push(skip(fn));
    return call.name === null || functionNamed(call.name, env) === fn;
  }

  /** The call of `UseMethod()` that has called this method, or that is forcing the object to dispatch on. */
  private dispatcherFor(code: Code, next: Activation): RValue | null {
    const { frame } = this;
    const call = only(placesOf(code, USE_METHOD))?.way?.call;
    if (!frame?.args || frame.env !== code.env || call === undefined || !isCallTo(call, 'UseMethod'))
      return null;
    if (call.args.length !== 1 || call.args[0].type !== 'character') return null;
    if (next instanceof Frame) return next.dispatch !== null && next.args === frame.args ? call : null;
    const isThere = call.position !== null && call.position.statement === next.origin?.statement;
    return isThere && frame.args.values.includes(next.promise) ? call : null;
  }

  private enterPromise(code: Code, next: Forcing, loops: Passes[]): boolean {
    const written = next.env === code.env ? placeInStatement(code, next.promise.expr, next.origin) : null;
    if (written?.way?.call.name === '$')
      return this.approach(code, written, loops) && this.legs.at(-1)?.kind === 'subject';
    const dots = code.env.binding('...');
    const isInDots = dots instanceof Arguments && dots.values.includes(next.promise);
    return isInDots ? this.enterDots(code, next, loops) : this.enterVariable(code, next, loops);
  }

  /** Only for a statement such as `values <- list(...)`, in which nothing else can have come to the promise first. */
  private enterDots(code: Code, { origin }: Forcing, loops: Passes[]): boolean {
    const isWhole = ({ call, outer }: Way): boolean =>
      call.position === origin?.statement ||
      (outer?.index === 1 && outer.call.name === '<-' && outer.call.position === origin?.statement);
    const call = only(placesOf(code, DOTS).filter(({ way }) => way !== null && isWhole(way)))?.way?.call;
    if (call?.args.length !== 1 || !(functionNamed(call.name, code.env) instanceof EagerPrimitive))
      return false;
    return this.enter(code, call, loops);
  }

  private enterVariable(code: Code, { promise, origin }: Forcing, loops: Passes[]): boolean {
    const isBound = (name: string): boolean => code.env.where(name)?.binding(name) === promise;
    const [root] = code.exprs;
    if (code.exprs.length === 1 && root.type === 'symbol')
      return isBound(root.name) && this.enter(code, root, loops);
    for (let home: Environment | null = code.env; home !== null && !home.isTopLevel; home = home.parent) {
      const [name] = [...argumentsIn(home)].find(([, bound]) => bound === promise) ?? [];
      if (name === undefined) continue;
      const place = placeInStatement(code, symbol(name), origin);
      return isBound(name) && this.enter(code, symbol(name), loops, place);
    }
    return false;
  }

  private enter(code: Code, expr: RValue, loops: Passes[], place = only(placesOf(code, expr))): boolean {
    if (!this.approach(code, place, loops)) return false;
    this.legs.push({ kind: 'enter', expr });
    return true;
  }

  /** Goes up to a place, and not into it. */
  private approach({ env }: Code, place: Place | null, loops: Passes[]): boolean {
    if (place === null) return false;
    const add = (leg: Leg): unknown => this.legs.push(leg);
    const valueOf = (earlier: RValue): RValue | undefined =>
      this.callee === null ? undefined : this.operands.valueBefore(this.callee, earlier);
    skipStatements(place.root).forEach(add);
    return stepsOf(place.way).every((step) => {
      const legs = legsToArgument(step, env, loops, valueOf);
      add({ kind: 'enter', expr: step.call });
      legs?.forEach(add);
      return legs !== null;
    });
  }
}

/** Call it when the statement at `destination` has been reached, in the course of a task of top level. */
export function findRoute(
  r: Interpreter,
  task: Task,
  destination: Position,
  operands: Operands,
): Route | Obstacle {
  // The value or the jump that is leaving the frame is only on the JavaScript stack.
  if (r.now.exitCode !== null) return { obstacle: null };
  const finder = new RouteFinder(r, task, operands);
  const activations = activationsOf(r.now);
  for (let i = 0; i <= activations.length; i++) {
    if (finder.cross(activations[i - 1] ?? null, activations[i] ?? destination)) continue;
    return { obstacle: activations.slice(i).find((each) => each instanceof Frame) ?? null };
  }
  return { legs: finder.legs, destination };
}
