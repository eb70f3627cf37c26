// What R does around each top-level expression.
import { ParseError } from '../../syntax/parsing/parse-error';
import { parseEach } from '../../syntax/parsing/parser';
import {
  Call,
  Environment,
  MISSING,
  NULL,
  type Position,
  resolvedPromise,
  type RValue,
  type Source,
  symbol,
} from '../../values';
import { flushWarnings, reportError } from '../conditions/reports';
import { fail, raiseThrown } from '../conditions/signalling';
import { evaluateAt } from '../control/evaluate';
import { ExitActions } from '../core/exit-actions';
import type { Interpreter } from '../core/interpreter';
import { Abort, LoopJump, NO_LOOP, Quit } from '../core/jumps';
import { ScriptEcho } from './script-echo';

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
  const fn = r.findFunction(printer, r.baseNamespace);
  if (fn !== undefined) scope.define(printer, fn);
  r.evaluate(new AutoPrintCall(symbol(printer), [symbol('x')]), scope);
}

/** Runs `action`, and tells whether it ended without an error. The error has been reported by then. */
export function atTopLevel(r: Interpreter, action: () => void): boolean {
  const { frame } = r.now;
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
    throw jump;
  } finally {
    r.now.frame = frame;
    flushWarnings(r);
  }
}

function setLastValue(r: Interpreter, value: RValue): void {
  for (const env of [r.baseEnv, r.baseNamespace]) env.defineDespiteLocks('.Last.value', value);
}

/** Evaluates an expression and prints its value if it is visible. */
export function evaluateAndPrint(
  r: Interpreter,
  expr: RValue,
  position: Position | null,
  env: Environment,
): void {
  const code = r.state.keepSource !== null && position !== null ? r.state.keepSource(expr, position) : expr;
  const value = evaluateAt(r, code, position, env);
  r.now.position = position;
  if (r.now.frame === null) setLastValue(r, value);
  const { visible } = r.now;
  if (visible) autoPrint(r, value, env);
  if (r.now.frame === null) r.state.afterTask?.(expr, value, visible);
}

export interface Statement {
  readonly expr: RValue;
  readonly position: Position;
}

type Script = Source | readonly Statement[];
type Place = Pick<Position, 'source' | 'end'>;

/** The statements that begin at `offset` or later. */
function statementsFrom(r: Interpreter, script: Script, offset: number): Iterable<Statement> {
  if (Symbol.iterator in script) return script.filter(({ position }) => position.start >= offset);
  return parseEach(script, (message) => r.now.pendingWarnings.push({ message, call: NULL }), offset);
}

/** Runs statements until one fails or cannot be read, and gives that place. */
function runUntilError(r: Interpreter, statements: Iterable<Statement>, echo: ScriptEcho): Place | null {
  try {
    for (const { expr, position } of statements) {
      echo.beforeStatement(position);
      if (!atTopLevel(r, () => evaluateAndPrint(r, expr, position, r.globalEnv))) return position;
    }
    return null;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    echo.beforeSyntaxError(error);
    atTopLevel(r, () => reportError(r, error.consoleMessage(), NULL));
    return error;
  }
}

function startOfNextLine({ source, end }: Place): number {
  return source.text.indexOf('\n', end - 1) + 1 || source.text.length;
}

/** Runs a script as Rscript does, and gives its exit status. */
export function runScript(r: Interpreter, script: Script): number {
  const echo = new ScriptEcho(r);
  return untilQuit(r, () => {
    let failure = runUntilError(r, statementsFrom(r, script, 0), echo);
    while (failure !== null) {
      if (r.option('error') === undefined) return halt(r);
      // R goes on, but has lost the rest of the line that it was reading.
      failure = runUntilError(r, statementsFrom(r, script, startOfNextLine(failure)), echo);
    }
    echo.atEnd();
    return atTopLevel(r, () => runLast(r)) ? 0 : halt(r);
  });
}

/** Calls the function that a script has left to be run at its end, if there is one. */
export function runLast(r: Interpreter): void {
  if (r.findFunction('.Last', r.globalEnv) !== undefined)
    r.evaluate(new Call(symbol('.Last'), []), r.globalEnv);
}

function halt(r: Interpreter): number {
  r.writeError('Execution halted\n');
  return 1;
}

/** Runs a whole session, which `quit()` may cut short, and gives its exit status. */
export function untilQuit(r: Interpreter, session: () => number): number {
  let status: number;
  try {
    status = session();
  } catch (jump) {
    if (!(jump instanceof Quit)) throw jump;
    status = jump.status;
  }
  for (const action of r.state.part(ExitActions).actions.reverse()) atTopLevel(r, action);
  return status;
}
