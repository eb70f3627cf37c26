// Names that the user's own code can use at a stop, though the program has no such variables.
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import { Environment, type Position, type RValue } from '../../../runtime/values';
import { type Level, PIPE_INPUT } from '../../inspection/stack/level';

export type Extras = Map<string, RValue>;

/** At a pipe stage, `.` is the stage's input. */
export function extrasAt({ pipeValue }: Level): Extras {
  return new Map(pipeValue === undefined ? [] : [[PIPE_INPUT, pipeValue]]);
}

function mentionsAny(expr: RValue, extras: Extras): boolean {
  if (expr.type === 'language') return [expr.fn, ...expr.args].some((part) => mentionsAny(part, extras));
  return expr.type === 'symbol' && extras.has(expr.name);
}

export function evaluateWithExtras(
  r: Interpreter,
  { expr, position }: { expr: RValue; position: Position | null },
  scope: Environment,
  extras: Extras,
): RValue {
  if (!mentionsAny(expr, extras)) return r.evaluate(expr, scope, position);
  const overlay = Environment.create(scope).withRole('stage');
  for (const [name, extra] of extras) {
    overlay.define(name, extra);
    overlay.setBindingLocked(name, true);
  }
  const value = r.evaluate(expr, overlay, position);
  const { visible } = r.now;
  for (const name of overlay.names().filter((assigned) => !extras.has(assigned))) {
    r.assign(scope, name, r.get(overlay, name) as RValue);
    overlay.remove(name);
  }
  r.now.visible = visible;
  return value;
}
