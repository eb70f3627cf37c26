import {
  type Argument,
  Arguments,
  type Call,
  DOTS,
  type Environment,
  ForeignPromiseCode,
  isCode,
  MISSING,
  newArray,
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
    code.run !== null && mayRunCompiled(r, code.position) ? code.run(env) : evaluateCode(r, code, env);
  promise.value = value;
  promise.state = 'forced';
  promise.env = null;
  return value;
}

function evaluateCode(r: Interpreter, code: PromiseCode, env: Environment): Operand {
  return code instanceof ForeignPromiseCode ? code.fetch() : evaluateAt(r, code.expr, code.position, env);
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
  if (hasDots)
    return spliceDots(
      r,
      call,
      env,
      (index) => argumentFor(r, codes[index], env),
      (element) => element,
    );
  const values = new Array<Argument>(codes.length);
  for (let i = 0; i < values.length; i++) values[i] = argumentFor(r, codes[i], env);
  return new Arguments(values, call.names);
}

/** A constant needs no promise, unless it is the input of a pipe that the observer may stop at. */
function argumentFor(r: Interpreter, code: PromiseCode, env: Environment): Argument {
  const { expr } = code;
  const isLazy = isCode(expr) ? expr !== MISSING : r.observer !== null && code.position?.feeds;
  return isLazy ? new RPromise(code, env) : expr;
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
  let names: string[] | null = null;
  for (let i = 0; i < call.args.length; i++) {
    if (call.args[i] !== DOTS) {
      names = withName(names, values.length, call.argName(i));
      values.push(written(i));
      continue;
    }
    const dots = findDots(env) ?? fail(r, "'...' used in an incorrect context", r.frame?.call ?? null);
    for (let j = 0; j < dots.length; j++) {
      names = withName(names, values.length, dots.nameAt(j));
      values.push(passedOn(dots.values[j]));
    }
  }
  return new Arguments(values, names);
}

/** Adds the name of the argument at `index`. There is no list until the first name. */
function withName(names: string[] | null, index: number, name: string): string[] | null {
  if (names === null && name === '') return null;
  const list = names ?? newArray(index, '');
  list.push(name);
  return list;
}

/** What `substitute()` gives for an argument. */
export function expressionOf(argument: Argument): RValue {
  if (typeof argument === 'number') return box(argument);
  return argument.type === 'promise' ? argument.expr : argument;
}
