// Calling the library's TypeScript functions with no promises and no matching at run time.
import {
  argumentNames,
  type ArgumentNames,
  Arguments,
  type Call,
  DOTS,
  type Environment,
} from '../../../values';
import { isCode, MISSING, NO_ARGUMENTS, type Operand, type RFunction, type RValue } from '../../../values';
import { applyFunction } from '../../apply';
import { runBody } from '../../builtins';
import { prepareFrame } from '../../closures';
import { raiseThrown } from '../../conditions';
import type { Body, BuiltinOptions, PrimitiveOptions } from '../../define';
import { Frame } from '../../frame';
import { functionInfo } from '../../function-info';
import type { Interpreter } from '../../interpreter';
import { type DirectCall, Invocation } from '../../invocation';
import { matchNames, UNUSED } from '../../match-arguments';
import { box } from '../../operands';
import { EagerPrimitive, withValues } from '../../primitives';

/** What primitives and kernels have in common. */
interface Native {
  readonly body: Body;
  readonly options: BuiltinOptions & PrimitiveOptions;
  readonly formals: readonly string[];
  /** For each formal, what the body gets when it is not supplied, or null if that takes evaluation. */
  readonly fallbacks: readonly (RValue | null)[];
}

function nativeOf(r: Interpreter, fn: RFunction): Native | null {
  if (fn instanceof EagerPrimitive) return fn.type === 'builtin' ? fn : null;
  const kernel = fn.type === 'closure' ? functionInfo(fn.code, r.realm).kernel : null;
  if (kernel === null || fn.type !== 'closure') return null;
  const fallbacks = fn.code.defaults.map((value, i) => {
    if (kernel.modes[i] !== 'required') return MISSING;
    return value === MISSING ? null : value;
  });
  return { ...kernel.definition, formals: kernel.formals, fallbacks };
}

/** The formal that takes each argument, or null if the call is wrong or needs more than that. */
function targetsOf({ formals, options }: Native, call: Call): number[] | null {
  if (options.emptyDots || call.args.includes(DOTS) || call.args.includes(MISSING)) return null;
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
  private readonly inputs: readonly (number | RValue | null)[];
  private readonly dotIndices: readonly number[];
  private readonly dotNames: ArgumentNames;

  private constructor(
    private readonly r: Interpreter,
    private readonly fn: RFunction,
    private readonly call: Call,
    private readonly native: Native,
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
    return this.native.options.optional?.includes(this.native.formals[this.targets[index]]) ?? false;
  }

  /** A kernel's frame goes on the stack before its arguments are evaluated. It gets an environment on demand. */
  enter(env: Environment): Frame {
    const { r } = this;
    const frame = new Frame(this.call, this.fn, NO_ARGUMENTS, r.emptyEnv, env, r.frame);
    if (r.observer !== null) frame.noteOrigin(r);
    return (r.frame = frame);
  }

  /** `frame` is null for a primitive. */
  invoke(operands: Operand[], env: Environment, frame: Frame | null): Operand {
    const { r, call } = this;
    const { body, options } = this.native;
    const values = new Array<RValue>(operands.length);
    let hasObject = false;
    for (let i = 0; i < values.length; i++) {
      const operand = operands[i];
      hasObject ||=
        typeof operand !== 'number' && operand.attributes !== null && operand.attributes.classes !== null;
      values[i] = box(operand);
    }
    if (hasObject && options.dispatch !== undefined) {
      if (frame !== null) r.frame = frame.previous;
      return applyFunction(r, this.fn, withValues(r, call, env, values), call, env);
    }
    const c = new Invocation(r, call, env, frame);
    if (frame !== null) {
      c.direct = this;
      frame.args = new Arguments(values, call.names);
    }
    try {
      const result = runBody(c, body, this.parameters(c, values), options);
      if (frame !== null) r.frame = frame.previous;
      return result;
    } catch (thrown) {
      return raiseThrown(r, thrown, call);
    }
  }

  private parameters(c: Invocation, values: RValue[]): RValue[] {
    const { inputs, dotIndices } = this;
    if (dotIndices.length > 0) {
      c.dots = dotIndices.length === values.length ? values : dotIndices.map((index) => values[index]);
      c.dotNames = this.dotNames;
    }
    const parameters = new Array<RValue>(inputs.length);
    for (let i = 0; i < inputs.length; i++) {
      const input = inputs[i];
      parameters[i] = typeof input === 'number' ? values[input] : (input as RValue);
    }
    return parameters;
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
