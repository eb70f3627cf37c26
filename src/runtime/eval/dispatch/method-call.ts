import {
  type Arguments,
  box,
  Call,
  type Environment,
  type Operand,
  type RFunction,
  type RValue,
  string,
  strings,
  symbol,
} from '../../values';
import { applyFunction } from '../calls/apply';
import { callInfo } from '../calls/call-info';
import { prepareFrame, runClosure, runFrame } from '../calls/closures';
import { functionInfo } from '../calls/function-info';
import { Invocation } from '../calls/invocation';
import { applyDefault, EagerPrimitive } from '../calls/primitives';
import type { Dispatch, Frame } from '../core/frame';
import type { Interpreter } from '../core/interpreter';
import type { FoundMethod } from './method-lookup';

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
  const frame = prepareFrame(r, fn, args, renamed(call, name), caller);
  frame.dispatch = dispatch;
  if (r.companion.claims(fn, dispatch.object)) return runFrame(r, frame, () => r.companion.call(frame));
  // The method of a whole group may leave it to a helper to look at `.Generic`.
  const servesGroup = dispatch.group !== null && name.startsWith(dispatch.group);
  if (servesGroup || functionInfo(fn.code, r.realm).readsDispatch)
    defineDispatchVariables(frame.env, dispatch);
  return runClosure(r, frame);
}

function defineDispatchVariables(env: Environment, { generic, remaining, methods, group }: Dispatch): void {
  env.define('.Generic', string(generic));
  env.define('.Class', strings(remaining));
  if (methods !== null) env.define('.Method', strings(methods));
  if (group !== null) env.define('.Group', string(group));
}

/** `call` under the method's name. */
function renamed(call: Call, name: string): Call {
  const info = callInfo(call);
  if (info.methodCall?.name !== name) {
    info.methodCall = new Call(symbol(name), call.args, call.names, call.position, call.argPositions);
  }
  return info.methodCall;
}

/** Calls an S4 method. `onFrame` is given the frame of a closure before its body runs. */
export function callFormalMethod(
  r: Interpreter,
  fn: RFunction,
  generic: string,
  args: Arguments,
  call: Call,
  caller: Environment,
  onFrame: (frame: Frame) => void,
): RValue {
  if (fn instanceof EagerPrimitive) return applyDefault(new Invocation(r, call, caller, null), fn, args);
  if (fn.type !== 'closure') return r.apply(fn, args, call, caller);
  const frame = prepareFrame(r, fn, args, call, caller);
  if (functionInfo(fn.code, r.realm).readsDispatch) frame.env.define('.Generic', string(generic));
  onFrame(frame);
  return box(runClosure(r, frame));
}
