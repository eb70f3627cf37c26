// Calling a function of any kind.
import {
  type Arguments,
  box,
  Call,
  type Environment,
  expressionOf,
  type Operand,
  type RFunction,
  type RValue,
} from '../../values';
import { throwJump } from '../conditions/overruns';
import type { Interpreter } from '../core/interpreter';
import type { Flow } from '../core/jumps';
import { promiseArguments } from './arguments';
import { applyClosure } from './closures';
import { applyPrimitive, callPrimitive, EagerPrimitive, type Special } from './primitives';

/** Calls `fn` on the arguments written in `call`. */
export function callFunction(r: Interpreter, fn: RFunction, call: Call, env: Environment): Flow {
  r.loans.noteExposure();
  if (fn.type === 'closure') return box(applyClosure(r, fn, promiseArguments(r, call, env), call, env));
  if (fn instanceof EagerPrimitive) return box(callPrimitive(r, fn, call, env));
  return (fn as Special).body(r, call, env);
}

/** Calls `fn` on arguments that are already prepared. */
export function applyFunction(
  r: Interpreter,
  fn: RFunction,
  args: Arguments,
  call: Call,
  env: Environment,
): Operand {
  r.loans.noteExposure();
  if (fn.type === 'closure') return applyClosure(r, fn, args, call, env);
  if (fn instanceof EagerPrimitive) return applyPrimitive(r, fn, args, call, env);
  return applySpecial(r, fn as Special, args, call, env);
}

/** A special reads its call, so it is given one that spells the arguments out. */
function applySpecial(r: Interpreter, fn: Special, args: Arguments, call: Call, env: Environment): RValue {
  const flow = fn.body(r, new Call(call.fn, args.values.map(expressionOf), args.names, call.position), env);
  return flow.type === 'jump' ? throwJump(r, flow) : flow;
}
