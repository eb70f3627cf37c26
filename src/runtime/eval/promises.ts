import {
  type Argument,
  Arguments,
  type Call,
  DOTS,
  type Environment,
  isCode,
  MISSING,
  type Operand,
  PromiseCode,
  RPromise,
  type RValue,
} from '../values';
import { callInfo } from './call-info';
import { fail, warn } from './conditions';
import { evaluateAt } from './evaluate';
import type { Interpreter } from './interpreter';
import { box } from './operands';
import { mayRunCompiled } from './stop-points';
import { findDots } from './variables';

const RECURSIVE =
  'promise already under evaluation: recursive default argument reference or earlier problems?';

export function forceArgument(r: Interpreter, argument: Argument): Operand {
  if (typeof argument === 'number' || argument.type !== 'promise') return argument;
  return argument.value ?? forcePromise(r, argument);
}

/** Runs a promise that has no value yet. */
export function forcePromise(r: Interpreter, promise: RPromise): Operand {
  if (promise.state !== 'pending') checkRestart(r, promise);
  const env = promise.env as Environment;
  if (r.observer !== null) return forceObserved(r, promise, env);
  promise.state = 'forcing';
  try {
    return fulfil(r, promise, env);
  } catch (jump) {
    promise.state = 'interrupted';
    throw jump;
  }
}

function checkRestart(r: Interpreter, promise: RPromise): void {
  const call = r.frame?.call ?? null;
  if (promise.state === 'forcing') fail(r, RECURSIVE, call);
  warn(r, 'restarting interrupted promise evaluation', call);
}

function fulfil(r: Interpreter, promise: RPromise, env: Environment): Operand {
  const { code } = promise;
  const value =
    code.run !== null && mayRunCompiled(r, code.position)
      ? code.run(env)
      : evaluateAt(r, code.expr, code.position, env);
  promise.value = value;
  promise.state = 'forced';
  promise.env = null;
  return value;
}

function forceObserved(r: Interpreter, promise: RPromise, env: Environment): Operand {
  const { position: origin, forcing: outer } = r;
  r.forcing = { promise, env, frame: r.frame, origin, outer, clock: r.clock };
  try {
    r.observer?.force(promise);
    // The user may have forced it by hand while the observer had the program stopped.
    if (promise.value !== undefined) return promise.value;
    promise.state = 'forcing';
    return fulfil(r, promise, env);
  } finally {
    if (promise.state === 'forcing') promise.state = 'interrupted';
    try {
      r.observer?.forced(promise);
    } finally {
      r.forcing = outer;
      r.position = origin;
    }
  }
}

/** A promise of `value` in which `substitute()` finds `expr`. */
export function resolvedPromise(expr: RValue, value: Operand): RPromise {
  return RPromise.resolved(new PromiseCode(expr, null, 'argument'), value);
}

/** The arguments of `call` as a closure receives them, with `...` spliced in. */
export function promiseArguments(r: Interpreter, call: Call, env: Environment): Arguments {
  const { codes, hasDots } = callInfo(call);
  const promise = (index: number): Argument => {
    const arg = call.args[index];
    const isLazy = isCode(arg) ? arg !== MISSING : codes[index].position?.feeds && r.observer !== null;
    return isLazy ? new RPromise(codes[index], env) : arg;
  };
  if (hasDots) return spliceDots(r, call, env, promise, (element) => element);
  const values: Argument[] = [];
  for (let i = 0; i < codes.length; i++) values.push(promise(i));
  return new Arguments(values, call.names);
}

/** Builds the arguments of a call that mentions `...`, from each argument written and each one passed on. */
export function spliceDots(
  r: Interpreter,
  call: Call,
  env: Environment,
  written: (index: number) => Argument,
  passedOn: (element: Argument) => Argument,
): Arguments {
  const values: Argument[] = [];
  const names: string[] = [];
  let hasNames = false;
  const add = (name: string, value: Argument): void => {
    values.push(value);
    names.push(name);
    hasNames ||= name !== '';
  };
  for (let i = 0; i < call.args.length; i++) {
    if (call.args[i] !== DOTS) {
      add(call.argName(i), written(i));
      continue;
    }
    const dots = findDots(env) ?? fail(r, "'...' used in an incorrect context", r.frame?.call ?? null);
    for (let j = 0; j < dots.length; j++) add(dots.nameAt(j), passedOn(dots.values[j]));
  }
  return new Arguments(values, hasNames ? names : null);
}

/** What `substitute()` gives for an argument. */
export function expressionOf(argument: Argument): RValue {
  if (typeof argument === 'number') return box(argument);
  return argument.type === 'promise' ? argument.expr : argument;
}
