import { type Arguments, Call, type Environment, type Operand, string, strings, symbol } from '../values';
import { applyFunction } from './apply';
import { prepareFrame, runClosure } from './closures';
import type { Dispatch } from './frame';
import type { Interpreter } from './interpreter';
import { Invocation } from './invocation';
import { applyDefault, EagerPrimitive } from './primitives';
import type { FoundMethod } from './s3';

/** Calls an S3 method in place of the generic that `call` names. */
export function callMethod(
  r: Interpreter,
  { fn, name }: FoundMethod,
  dispatch: Dispatch,
  args: Arguments,
  call: Call,
  caller: Environment,
): Operand {
  if (fn instanceof EagerPrimitive) return applyDefault(new Invocation(r, call, caller, null), fn, args);
  if (fn.type !== 'closure') return applyFunction(r, fn, args, call, caller);
  const methodCall = new Call(symbol(name), call.args, call.names, call.position, call.argPositions);
  const frame = prepareFrame(r, fn, args, methodCall, caller);
  frame.dispatch = dispatch;
  frame.env.define('.Generic', string(dispatch.generic));
  frame.env.define('.Class', strings(dispatch.remaining));
  if (dispatch.methods !== null) frame.env.define('.Method', strings(dispatch.methods));
  if (dispatch.group !== null) frame.env.define('.Group', string(dispatch.group));
  return runClosure(r, frame);
}
