// At a pipe stage, `.` in the user's own code is the stage's input. The program has no such variable yet.
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import { Environment, type RValue } from '../../../runtime/values';
import { PIPE_INPUT } from '../../inspection/stack/level';

function mentionsInput(expr: RValue): boolean {
  if (expr.type === 'language') return mentionsInput(expr.fn) || expr.args.some(mentionsInput);
  return expr.type === 'symbol' && expr.name === PIPE_INPUT;
}

/** Evaluates `expr` in `scope`, where it sees `input`, if there is one, as `.`. */
export function evaluateWithInput(
  r: Interpreter,
  expr: RValue,
  scope: Environment,
  input: RValue | undefined,
): RValue {
  if (input === undefined || !mentionsInput(expr)) return r.evaluate(expr, scope);
  const overlay = Environment.create(scope).withRole('stage');
  overlay.define(PIPE_INPUT, input);
  overlay.setBindingLocked(PIPE_INPUT, true);
  const value = r.evaluate(expr, overlay);
  const { visible } = r.now;
  for (const name of overlay.names().filter((assigned) => assigned !== PIPE_INPUT)) {
    r.assign(scope, name, r.get(overlay, name) as RValue);
    overlay.remove(name);
  }
  r.now.visible = visible;
  return value;
}
