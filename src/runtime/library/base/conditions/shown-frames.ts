// Frames that GNU R has on its stack while it handles a condition. Scripts print them and count them.
import {
  callOf,
  Frame,
  type Interpreter,
  type Invocation,
  messageOf,
  type Route,
} from '../../../eval/native';
import { parse } from '../../../syntax/parsing/parser';
import {
  Arguments,
  Call,
  Environment,
  makeCall,
  resolvedPromise,
  type RFunction,
  type RValue,
  Source,
  string,
  symbol,
} from '../../../values';

/** A call with no position, since it was written nowhere. */
export function fixedCall(text: string): Call {
  const { fn, args, names } = parse(new Source(text, null, true)).exprs[0] as Call;
  return new Call(fn, args, names);
}

/** Adds a frame that only shows on the stack. The builtin's own frame removes it. */
export function showFrame(c: Invocation, call: Call, env = c.ownEnv, caller = env): Frame {
  const frame = new Frame(call, (c.frame as Frame).fn, null, env, caller, c.r.now.frame);
  frame.noteOrigin(c.r.now);
  return (c.r.now.frame = frame);
}

export class ShownCalls {
  readonly restarts = fixedCall('withRestarts(expr, ...)');
  readonly oneRestart = fixedCall('withOneRestart(expr, restarts[[1L]])');
  readonly restartBody = fixedCall('doWithOneRestart(return(expr), restart)');
  readonly signal = fixedCall('signalCondition(cond)');
  readonly errorHandler = fixedCall('h(simpleError(msg, call))');
}

function callsBelowHandler(r: Interpreter, handler: RFunction, condition: RValue, route: Route): Call[] {
  const { restarts, oneRestart, restartBody, signal } = r.cached(ShownCalls);
  const parts = (): RValue[] => [
    string(messageOf(r, condition)),
    new Call(makeCall('::', symbol('base'), symbol('quote')), [callOf(r, condition)]),
  ];
  switch (route) {
    case 'errorText':
      return [makeCall('.handleSimpleError', handler, ...parts())];
    case 'warningText':
      return [makeCall('.signalSimpleWarning', ...parts()), restarts, oneRestart, restartBody];
    case 'warningObject':
      return [restarts, oneRestart, restartBody];
    case 'message':
      return [restarts, oneRestart, restartBody, signal];
    case 'direct':
      return [];
  }
}

/** Calls a calling handler that `c` established. */
export function callHandler(c: Invocation, handler: RFunction, condition: RValue, route: Route): void {
  const { r } = c;
  const { frame } = r.now;
  let env = frame?.env ?? r.globalEnv;
  try {
    for (const call of callsBelowHandler(r, handler, condition, route))
      env = showFrame(c, call, Environment.create(r.baseNamespace), env).env;
    if (route !== 'errorText') return void r.call(handler, [condition], null, r.globalEnv);
    const call = r.cached(ShownCalls).errorHandler;
    r.apply(handler, new Arguments([resolvedPromise(call.args[0], condition)]), call, env);
  } finally {
    r.now.frame = frame;
  }
}
