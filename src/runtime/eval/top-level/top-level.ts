// What R does around each top-level expression.
import {
  Call,
  Environment,
  MISSING,
  type Position,
  resolvedPromise,
  type RValue,
  symbol,
} from '../../values';
import { flushWarnings } from '../conditions/reports';
import { fail, raiseThrown } from '../conditions/signalling';
import { evaluateAt } from '../control/evaluate';
import { ExitActions } from '../core/exit-actions';
import type { Interpreter } from '../core/interpreter';
import { Abort, LoopJump, NO_LOOP, Quit, Withdrawal } from '../core/jumps';

function printerFor(value: RValue): string {
  if (value.isS4) return 'show';
  return value.isObject || value.type === 'closure' ? 'print' : 'print.default';
}

export class AutoPrintCall extends Call {}

/** Prints a value as the prompt does. */
export function autoPrint(r: Interpreter, value: RValue, env: Environment): void {
  const printer = printerFor(value);
  const scope = Environment.create(env);
  // A promise can hold the empty symbol, which a plain variable would take for a missing argument.
  scope.define('x', value === MISSING ? resolvedPromise(symbol('x'), value) : value);
  // methods need not be attached.
  const home = printer === 'show' ? (r.get(r.namespaces, 'methods') as Environment) : r.baseNamespace;
  const fn = r.findFunction(printer, home);
  if (fn !== undefined) scope.define(printer, fn);
  r.evaluate(new AutoPrintCall(symbol(printer), [symbol('x')]), scope);
}

/** Runs `action`, and tells whether it ended without an error. The error has been reported by then. */
export function atTopLevel(r: Interpreter, action: () => void): boolean {
  const { frame, task } = r.now;
  try {
    try {
      action();
    } catch (thrown) {
      if (thrown instanceof LoopJump) fail(r, NO_LOOP, null);
      raiseThrown(r, thrown, null);
    }
    return true;
  } catch (jump) {
    if (jump instanceof Abort) return false;
    if (jump instanceof Withdrawal) return true;
    throw jump;
  } finally {
    r.now.frame = frame;
    r.now.task = task;
    flushWarnings(r);
  }
}

export function setLastValue(r: Interpreter, value: RValue): void {
  for (const env of [r.baseEnv, r.baseNamespace]) env.defineDespiteLocks('.Last.value', value);
}

/** Evaluates an expression and prints its value if it is visible. */
export function evaluateAndShow(
  r: Interpreter,
  expr: RValue,
  position: Position | null,
  env: Environment,
  print = autoPrint,
): { value: RValue; visible: boolean } {
  const code = r.state.keepSource !== null && position !== null ? r.state.keepSource(expr, position) : expr;
  const { task } = r.now;
  if (r.now.frame === null && position !== null) r.now.task = { code, position };
  const value = evaluateAt(r, code, position, env);
  r.now.task = task;
  r.now.position = position;
  if (r.now.frame === null) setLastValue(r, value);
  const { visible } = r.now;
  if (visible) print(r, value, env);
  return { value, visible };
}

/** The same, for a statement of the program or the prompt, which task callbacks hear of. */
export function evaluateAndPrint(
  r: Interpreter,
  expr: RValue,
  position: Position | null,
  env: Environment,
  print = autoPrint,
): void {
  const { value, visible } = evaluateAndShow(r, expr, position, env, print);
  if (r.now.frame === null) r.state.afterTask?.(expr, value, visible);
}

/** Calls the function that a script has left to be run at its end, if there is one. */
export function runLast(r: Interpreter): void {
  if (r.findFunction('.Last', r.globalEnv) !== undefined)
    r.evaluate(new Call(symbol('.Last'), []), r.globalEnv);
}

/** Runs a whole session, which `quit()` may cut short, and gives its exit status. */
export function untilQuit(r: Interpreter, session: () => number): number {
  let status = 0;
  const unlessQuit = (action: () => unknown): void => {
    try {
      action();
    } catch (jump) {
      if (!(jump instanceof Quit)) throw jump;
      status = jump.status;
    }
  };
  unlessQuit(() => (status = session()));
  for (const action of r.state.part(ExitActions).actions.reverse()) unlessQuit(() => atTopLevel(r, action));
  return status;
}
