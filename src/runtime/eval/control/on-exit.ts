import { flagOrNa } from '../../coercion';
import { Arguments, type Call, type Environment, MISSING, NULL, type RValue } from '../../values';
import { type Placement, Placements } from '../calls/placement';
import { raiseThrown } from '../conditions/signalling';
import { frameOf } from '../core/frame';
import type { Interpreter } from '../core/interpreter';

const ON_EXIT = new Placements(['expr', 'add', 'after']);

export function onExit(r: Interpreter, call: Call, env: Environment): RValue {
  const args = new Arguments(call.args, call.names);
  let placement: Placement;
  try {
    placement = ON_EXIT.known(args) ?? ON_EXIT.match(args);
  } catch (thrown) {
    return raiseThrown(r, thrown, call);
  }
  const flag = (formal: number, name: string, fallback: boolean): boolean => {
    const code = placement.argumentFor(formal, args) as RValue;
    if (code === MISSING) return fallback;
    return flagOrNa(r.evaluate(code, env)) ?? r.fail(`invalid '${name}' argument`, call);
  };
  const expr = placement.argumentFor(0, args) as RValue;
  const adds = flag(1, 'add', false);
  const isLast = flag(2, 'after', true);
  const frame = frameOf(r.now.frame, env);
  if (frame !== null) {
    if (!adds || frame.onExit === null) frame.onExit = [];
    if (expr !== MISSING && isLast) frame.onExit.push(expr);
    else if (expr !== MISSING) frame.onExit.unshift(expr);
  }
  r.now.visible = false;
  return NULL;
}
