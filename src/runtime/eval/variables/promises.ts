import {
  type Argument,
  type Environment,
  ForeignPromiseCode,
  type Operand,
  type RPromise,
  share,
} from '../../values';
import { fail, warn } from '../conditions/signalling';
import type { Interpreter } from '../core/interpreter';
import { mayRunCompiled } from '../core/stop-points';
import { isBareVariable, peekVariable } from './looking';

const RECURSIVE =
  'promise already under evaluation: recursive default argument reference or earlier problems?';

export function forceArgument(r: Interpreter, argument: Argument): Operand {
  return share(peekArgument(r, argument));
}

/** The value of an argument, which stays on loan if it is. */
export function peekArgument(r: Interpreter, argument: Argument): Operand {
  if (typeof argument === 'number' || argument.type !== 'promise') return argument;
  return argument.value ?? forcePromise(r, argument);
}

/** Runs a promise that has no value yet. */
export function forcePromise(r: Interpreter, promise: RPromise): Operand {
  if (promise.state !== 'pending') checkRestart(r, promise);
  const env = promise.env as Environment;
  if (r.now.observer !== null) return forceObserved(r, promise, env);
  promise.state = 'forcing';
  try {
    return fulfil(r, promise, env);
  } catch (jump) {
    promise.state = 'interrupted';
    throw jump;
  }
}

function checkRestart(r: Interpreter, promise: RPromise): void {
  const call = r.currentCall;
  if (promise.state === 'forcing') fail(r, RECURSIVE, call);
  warn(r, 'restarting interrupted promise evaluation', call);
}

function fulfil(r: Interpreter, promise: RPromise, env: Environment): Operand {
  const { code } = promise;
  const value =
    code.run !== null && mayRunCompiled(r, code.position) ? code.run(env, promise) : walk(r, promise, env);
  promise.value = value;
  promise.state = 'forced';
  promise.env = null;
  return value;
}

function walk(r: Interpreter, promise: RPromise, env: Environment): Operand {
  const { code } = promise;
  const { expr, position } = code;
  if (code instanceof ForeignPromiseCode) return code.fetch();
  return isBareVariable(r, expr, position)
    ? peekVariable(r, expr, position, env, promise)
    : r.evaluate(expr, env, position);
}

function forceObserved(r: Interpreter, promise: RPromise, env: Environment): Operand {
  const { position: origin, forcing: outer } = r.now;
  r.now.forcing = { promise, env, frame: r.now.frame, origin, outer, clock: r.now.clock };
  try {
    r.now.observer?.force(promise);
    // The user may have forced it by hand while the observer had the program stopped.
    if (promise.value !== undefined) return promise.value;
    promise.state = 'forcing';
    return fulfil(r, promise, env);
  } finally {
    if (promise.state === 'forcing') promise.state = 'interrupted';
    try {
      r.now.observer?.forced(promise);
    } finally {
      r.now.forcing = outer;
      r.now.position = origin;
    }
  }
}
