// Calling a function of any kind.
import {
  type Arguments,
  box,
  Call,
  type Closure,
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
import { callInfo } from './call-info';
import { applyClosure } from './closures';
import { applyPrimitive, callPrimitive, EagerPrimitive, type Special } from './primitives';

/** Calls `fn` on the arguments written in `call`. */
export function callFunction(r: Interpreter, fn: RFunction, call: Call, env: Environment): Flow {
  if (fn.type === 'closure') return box(callClosure(r, fn, call, env));
  if (fn instanceof EagerPrimitive) return box(callPrimitive(r, fn, call, env));
  return runSpecial(r, fn as Special, call, env);
}

function callClosure(r: Interpreter, fn: Closure, call: Call, env: Environment): Operand {
  const { lent, exposures } = r.loans;
  const args = promiseArguments(r, call, env);
  const value = applyClosure(r, fn, args, call, env);
  // The promises in `...` belong to an outer call.
  if (!callInfo(call).hasDots) r.loans.settle(args.values, lent, exposures);
  return value;
}

function runSpecial(r: Interpreter, fn: Special, call: Call, env: Environment): Flow {
  if (fn.mayExpose) r.loans.noteExposure();
  return fn.body(r, call, env);
}

/** Calls `fn` on arguments that are already prepared. */
export function applyFunction(
  r: Interpreter,
  fn: RFunction,
  args: Arguments,
  call: Call,
  env: Environment,
): Operand {
  if (fn.type === 'closure') return applyClosure(r, fn, args, call, env);
  if (fn instanceof EagerPrimitive) return applyPrimitive(r, fn, args, call, env);
  return applySpecial(r, fn as Special, args, call, env);
}

/** A special reads its call, so it is given one that spells the arguments out. */
function applySpecial(r: Interpreter, fn: Special, args: Arguments, call: Call, env: Environment): RValue {
  const flow = runSpecial(
    r,
    fn,
    new Call(call.fn, args.values.map(expressionOf), args.names, call.position),
    env,
  );
  return flow.type === 'jump' ? throwJump(r, flow) : flow;
}
