// Functions that are closures to R code, and whose bodies are TypeScript kernels.
import { parseFormals } from '../../syntax/parsing/parser';
import {
  type Argument,
  type Arguments,
  box,
  Call,
  Closure,
  endLook,
  type Environment,
  FunctionCode,
  isEmptyArgument,
  isMissing,
  makeCall,
  MISSING,
  missingMessage,
  RError,
  RPromise,
  type RValue,
  symbol,
} from '../../values';
import { type Frame, frameOf } from '../core/frame';
import type { Interpreter } from '../core/interpreter';
import { forceArgument, peekArgument } from '../variables/promises';
import { type Body, type BuiltinDefinition, mayExpose, type Options } from './define';
import { functionInfo } from './function-info';
import { Invocation } from './invocation';

export interface Kernel {
  readonly definition: BuiltinDefinition;
  readonly formals: readonly string[];
  /** How each formal is passed to the body. */
  readonly modes: readonly ('required' | 'optional' | 'lazy' | 'inferred')[];
  readonly defaults: readonly RValue[];
}

/** The kernel behind each `.Internal(...)` body, so that it still runs in a copy with other formals. */
const kernelsByBody = new WeakMap<Call, Kernel>();

export function makeBuiltin(definition: BuiltinDefinition, namespace: Environment): Closure {
  const { names, defaults } = parseFormals(definition.signature);
  const { lazy = [], optional = [], inferred = [] } = definition.options;
  const modes = names.map((name) => {
    if (lazy.includes(name)) return 'lazy';
    if (inferred.includes(name)) return 'inferred';
    return optional.includes(name) ? 'optional' : 'required';
  });
  const body = makeCall('.Internal', new Call(symbol(definition.name), names.map(symbol)));
  const code = new FunctionCode(names, defaults, body);
  const kernel: Kernel = { definition, formals: names, modes, defaults };
  functionInfo(code, namespace.realm).kernel = kernel;
  kernelsByBody.set(body, kernel);
  return new Closure(code, namespace);
}

/** Forces the arguments bound in `frame` and hands them to the kernel. The frame signals what it throws. */
export function runKernel(
  r: Interpreter,
  { definition, formals, modes, defaults }: Kernel,
  frame: Frame,
): RValue {
  const { options } = definition;
  const { env } = frame;
  if (options.dispatch !== undefined && frame.args !== null && frame.dispatch === null) {
    const generic = options.generic ?? definition.name;
    const result = r.dispatch(generic, options.dispatch, frame.args, frame.call, frame.caller);
    if (result !== undefined) return box(result);
  }
  const c = new Invocation(r, frame.call, frame.caller, frame);
  const values: RValue[] = [];
  const read = options.isPure ? peekArgument : forceArgument;
  for (let i = 0; i < formals.length; i++) {
    const mode = modes[i];
    const binding = env.layout.names[i] === formals[i] ? env.slots[i] : env.binding(formals[i]);
    if (formals[i] === '...') {
      if (mode !== 'lazy') forceDots(c, binding as Arguments, options);
    } else if (mode === 'lazy' || (mode === 'optional' && isMissing(symbol(formals[i]), env))) {
      values.push(MISSING);
    } else if (mode === 'inferred' && binding instanceof RPromise && binding.expr === defaults[i]) {
      values.push(MISSING);
    } else if (binding === MISSING || binding === undefined) {
      throw new RError(missingMessage(formals[i]));
    } else {
      values.push(box(read(r, binding as Argument)));
    }
  }
  const result = runBody(c, definition.body, values, options);
  if (options.isPure) for (let i = 0; i < values.length; i++) endLook(values[i], result);
  return result;
}

/** Runs the `.Internal(...)` that is the body of a builtin. Undefined for any other call. */
export function runKernelBody(r: Interpreter, body: Call, env: Environment): RValue | undefined {
  const kernel = kernelsByBody.get(body);
  if (kernel === undefined) return undefined;
  const frame = frameOf(r.now.frame, env);
  if (frame !== null && frame.args !== null) return runKernel(r, kernel, frame);
  // The body is being evaluated on its own, with variables in place of the arguments.
  const bound = kernel.formals.filter((formal) => formal !== '...' && env.where(formal) !== null);
  return r.evaluate(new Call(makeBuiltin(kernel.definition, r.baseNamespace), bound.map(symbol), bound), env);
}

function forceDots(c: Invocation, dots: Arguments, { emptyDots }: Options): void {
  const values: RValue[] = [];
  for (const argument of dots.values) {
    if (emptyDots && isEmptyArgument(argument)) values.push(MISSING);
    else if (argument === MISSING) throw new RError('argument is missing, with no default');
    else values.push(box(forceArgument(c.r, argument)));
  }
  c.dots = values;
  c.dotNames = dots.names;
}

export function runBody(c: Invocation, body: Body, values: readonly RValue[], options: Options): RValue {
  const { visibility } = options;
  if (mayExpose(options)) c.r.loans.noteExposure();
  const result = callBody(c, body, values);
  if (visibility !== 'as-left') c.r.now.visible = visibility !== 'invisible';
  return result;
}

/** Spreading costs more than many a body does. */
function callBody(c: Invocation, body: Body, values: readonly RValue[]): RValue {
  switch (values.length) {
    case 0:
      return body(c);
    case 1:
      return body(c, values[0]);
    case 2:
      return body(c, values[0], values[1]);
    case 3:
      return body(c, values[0], values[1], values[2]);
    default:
      return body(c, ...values);
  }
}
