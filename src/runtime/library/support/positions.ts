// A debugger can step only through code that has positions, which a function made at run time lacks.
import type { Interpreter } from '../../eval/native';
import { codeWithPositions } from '../../syntax/function-text';
import { type Closure, isCallTo, type RValue } from '../../values';

const isDebugged = (r: Interpreter): boolean => r.now.observer?.browse !== undefined;

function callsBrowser(expr: RValue): boolean {
  return expr.type === 'language' && (expr.name === 'browser' || expr.args.some(callsBrowser));
}

export function givePositions(r: Interpreter, fn: Closure): void {
  const isWrittenInR = !isCallTo(fn.code.body, '.Internal') && !r.companion.isForeign(fn);
  if (isDebugged(r) && isWrittenInR) fn.code = codeWithPositions(fn);
}

/** For a function that has just been built or read from a file. */
export function readyForBrowser(r: Interpreter, fn: Closure): Closure {
  if (isDebugged(r) && callsBrowser(fn.code.body)) givePositions(r, fn);
  return fn;
}
