// Code to run when a function ends.
import { builtin, type Definition, type Interpreter, special } from '../../../eval';
import { raiseThrown } from '../../../eval/conditions';
import { frameOf } from '../../../eval/frame';
import { box } from '../../../eval/operands';
import { type Placement, Placements } from '../../../eval/placement';
import {
  Arguments,
  type Call,
  type Environment,
  makeCall,
  MISSING,
  NULL,
  type RValue,
} from '../../../values';
import { flagOrNa } from '../../support/arguments';
import { callingFrame } from './frames';

const ON_EXIT = new Placements(['expr', 'add', 'after']);

function onExit(r: Interpreter, call: Call, env: Environment): RValue {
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
  const frame = frameOf(r.frame, env);
  if (frame !== null) {
    if (!adds || frame.onExit === null) frame.onExit = [];
    if (expr !== MISSING && isLast) frame.onExit.push(expr);
    else if (expr !== MISSING) frame.onExit.unshift(expr);
  }
  r.visible = false;
  return NULL;
}

export const exitCode: Definition[] = [
  special('on.exit', 'expr = NULL, add = FALSE, after = TRUE', onExit),

  builtin('sys.on.exit', '', (c) => {
    const exprs = callingFrame(c)?.onExit ?? [];
    return exprs.length > 1 ? makeCall('{', ...exprs) : (exprs[0] ?? NULL);
  }),

  builtin('returnValue', 'default = NULL', (c, fallback) => box(c.r.returning ?? fallback)),
];
