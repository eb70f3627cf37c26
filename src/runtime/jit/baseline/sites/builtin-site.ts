// Calling the library's TypeScript functions with no promises and no matching at run time.
import { applyFunction } from '../../../eval/calls/apply';
import { withValues } from '../../../eval/calls/arguments';
import { prepareFrame } from '../../../eval/calls/closures';
import type { Body, BuiltinOptions, PrimitiveOptions } from '../../../eval/calls/define';
import { functionInfo } from '../../../eval/calls/function-info';
import { type DirectCall, Invocation } from '../../../eval/calls/invocation';
import { matchNames, UNUSED } from '../../../eval/calls/match-arguments';
import { EagerPrimitive } from '../../../eval/calls/primitives';
import { raiseThrown } from '../../../eval/conditions/signalling';
import { Frame } from '../../../eval/core/frame';
import type { Interpreter } from '../../../eval/core/interpreter';
import { Return } from '../../../eval/core/jumps';
import { mayHaveMethod } from '../../../eval/dispatch/internal-dispatch';
import {
  type ArgumentNames,
  argumentNames,
  Arguments,
  type Call,
  Declined,
  DOTS,
  double,
  type Environment,
  integer,
  isCallTo,
  isCode,
  MISSING,
  NO_ARGUMENTS,
  type Operand,
  type RFunction,
  type RValue,
  share,
} from '../../../values';

/** What primitives and kernels have in common. */
interface Native {
  readonly name: string;
  readonly body: Body;
  readonly options: BuiltinOptions & PrimitiveOptions;
  readonly formals: readonly string[];
  /** For each formal, what the body gets when it is not supplied, or null if that takes evaluation. */
  readonly fallbacks: readonly (RValue | null)[];
}

/** A default such as `-1L` is a call to R, and a constant to us. */
function folded(expr: RValue): RValue {
  const operand = isCallTo(expr, '-') && expr.args.length === 1 ? expr.args[0] : MISSING;
  if (operand.type === 'integer' && operand.plainNumber > 0) return integer(-operand.plainNumber);
  return operand.type === 'double' && operand.plainNumber > 0 ? double(-operand.plainNumber) : expr;
}

function nativeOf(r: Interpreter, fn: RFunction): Native | null {
  if (fn instanceof EagerPrimitive) return fn.options.isSyntax && fn.type === 'special' ? null : fn;
  const kernel = fn.type === 'closure' ? functionInfo(fn.code, r.realm).kernel : null;
  if (kernel === null || fn.type !== 'closure') return null;
  const fallbacks = fn.code.defaults.map((value, i) => {
    if (kernel.modes[i] !== 'required') return MISSING;
    return value === MISSING ? null : folded(value);
  });
  return { ...kernel.definition, formals: kernel.formals, fallbacks };
}

/** The formal that takes each argument, or null if the call is wrong or needs more than that. */
function targetsOf({ formals, options }: Native, call: Call): number[] | null {
  if (call.args.includes(DOTS) || call.args.includes(MISSING)) return null;
  try {
    const targets = matchNames(formals, options.positional ? null : call.names, call.args.length);
    return targets.some((target) => target === UNUSED || options.lazy?.includes(formals[target]))
      ? null
      : targets;
  } catch {
    return null;
  }
}

/** One call of one such function, whose arguments compiled code evaluates itself. */
export class BuiltinSite implements DirectCall {
  readonly hasFrame: boolean;
  /** For each parameter of the body, the index of its argument or else its value. */
  readonly inputs: readonly (number | RValue | null)[];
  readonly dotIndices: readonly number[];
  readonly dotNames: ArgumentNames;

  private constructor(
    private readonly r: Interpreter,
    private readonly fn: RFunction,
    readonly call: Call,
    readonly native: Native,
    readonly targets: readonly number[],
  ) {
    const { formals, fallbacks } = native;
    this.hasFrame = fn.type === 'closure';
    this.inputs = formals.flatMap((formal, i) => {
      if (formal === '...') return [];
      return targets.includes(i) ? targets.indexOf(i) : fallbacks[i];
    });
    this.dotIndices = targets.flatMap((target, i) => (formals[target] === '...' ? i : []));
    this.dotNames = native.options.positional
      ? null
      : argumentNames(this.dotIndices.map((i) => call.argName(i)));
  }

  /** Null for a call that has to be made in the general way. */
  static plan(r: Interpreter, fn: RFunction, call: Call): BuiltinSite | null {
    const native = nativeOf(r, fn);
    const targets = native === null ? null : targetsOf(native, call);
    if (native === null || targets === null) return null;
    const site = new BuiltinSite(r, fn, call, native, targets);
    const isReady = (input: number | RValue | null): boolean =>
      typeof input === 'number' || input === MISSING || (input !== null && !isCode(input));
    return site.inputs.every(isReady) ? site : null;
  }

  /** Whether the argument at `index` may be a missing one that is passed on. */
  isOptional(index: number): boolean {
    const { options, formals } = this.native;
    // The first argument of `log` or `rep` is needed anyway.
    if (options.emptyDots) return index > 0 || !options.isSpecial;
    return this.hasFrame && (options.optional?.includes(formals[this.targets[index]]) ?? false);
  }

  /** A kernel's frame goes on the stack before its arguments are evaluated. It gets an environment on demand. */
  enter(env: Environment): Frame {
    const { r } = this;
    const frame = new Frame(this.call, this.fn, NO_ARGUMENTS, r.emptyEnv, env, r.now.frame);
    if (r.now.observer !== null) frame.noteOrigin(r.now);
    return (r.now.frame = frame);
  }

  /** For a call that has an object where it might select a method. */
  mayDispatch(first: RValue, env: Environment): boolean {
    const { dispatch, generic = this.native.name } = this.native.options;
    return dispatch !== 'first' || mayHaveMethod(this.r, generic, first, env);
  }

  /** Makes the call in the general way, since an argument may have a method. */
  dispatch(values: RValue[], env: Environment, frame: Frame | null): Operand {
    const { r, call } = this;
    if (frame !== null) r.now.frame = frame.previous;
    return applyFunction(r, this.fn, withValues(r, call, env, values), call, env);
  }

  /** For a call that has no frame. */
  invocation(env: Environment): Invocation {
    const c = new Invocation(this.r, this.call, env, null);
    c.direct = this;
    return c;
  }

  /** Gives a kernel's frame its arguments. */
  begin(values: RValue[], frame: Frame): Invocation {
    const c = new Invocation(this.r, this.call, frame.caller, frame);
    c.direct = this;
    frame.args = new Arguments(values, this.call.names);
    return c;
  }

  /** Signals what the body threw. There is a value only if the companion has taken the call over. */
  recover(thrown: unknown, c: Invocation, lookedAt: readonly RValue[]): Operand {
    lookedAt.forEach(share);
    const { r, call } = this;
    const { frame } = c;
    if (frame !== null && thrown instanceof Declined) {
      frame.env = c.ownEnv;
      frame.args = withValues(r, call, frame.caller, frame.args?.values as readonly RValue[]);
    }
    try {
      return raiseThrown(r, thrown, call);
    } catch (jump) {
      if (jump instanceof Return && jump.env === frame?.env) return jump.value;
      throw jump;
    }
  }

  isSupplied(formal: string): boolean {
    return this.targets.includes(this.native.formals.indexOf(formal));
  }

  makeEnvironment({ args, caller }: Frame): Environment {
    const { r, call } = this;
    const promises = withValues(r, call, caller, args?.values as readonly RValue[]);
    return prepareFrame(r, this.fn as RFunction & { type: 'closure' }, promises, call, caller).env;
  }
}
