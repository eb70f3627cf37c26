import { type Call, Closure, type Environment, FunctionCode, namesOf } from '../../values';
import { callInfo } from '../calls/call-info';
import { fail } from '../conditions/signalling';
import type { Interpreter } from '../core/interpreter';

export function codeOfLiteral(r: Interpreter, call: Call): FunctionCode {
  const [formals, body] = call.args;
  const names = formals.type === 'NULL' ? [] : namesOf(formals);
  if (names === null || (formals.type !== 'NULL' && formals.type !== 'pairlist')) {
    return fail(r, 'invalid formal argument list for "function"', r.currentCall);
  }
  const defaults = formals.type === 'NULL' ? [] : formals.data;
  return new FunctionCode(names as string[], defaults, body, call.argPosition(1), call.position);
}

/** Evaluates a `function` expression. */
export function closureFor(r: Interpreter, call: Call, env: Environment): Closure {
  const closure = new Closure((callInfo(call).functionCode ??= codeOfLiteral(r, call)), env);
  const srcref = call.args[2];
  r.now.visible = true;
  return srcref === undefined || srcref.type === 'NULL' ? closure : closure.withAttr('srcref', srcref);
}
