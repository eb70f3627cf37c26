// Running code at a stop so that nothing it does can leave the stop.
import { errorPrefix } from '../../../runtime/eval/conditions/reports';
import { callOf, messageOf, raiseThrown } from '../../../runtime/eval/conditions/signalling';
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import { Halt, Jump, Termination, Unwind } from '../../../runtime/eval/core/jumps';
import { parse, ParseError } from '../../../runtime/syntax/parsing/parser';
import { type RValue, Source } from '../../../runtime/values';
import { withPlainLineEnds } from '../../inspection/sources/files';

export type Result<T> = { readonly value: T } | { readonly failure: string };

export function parseCode(code: string): Result<{ exprs: RValue[] }> {
  try {
    return { value: parse(new Source(withPlainLineEnds(code))) };
  } catch (error) {
    if (error instanceof ParseError) return { failure: `Error: ${error.consoleMessage()}` };
    throw error;
  }
}

function errorText(r: Interpreter, condition: RValue): string {
  const message = messageOf(r, condition);
  const call = callOf(r, condition);
  // R blames the innermost frame, which is here the one that is stopped.
  const isStopped = call === r.currentCall;
  return (isStopped ? 'Error: ' : errorPrefix(message, call)) + message;
}

/** Any jump out of `action` is a failure. An error that nothing catches is to be unwound to `catcher`, with its condition. */
export function attempt<T>(r: Interpreter, catcher: object, action: () => T): Result<T> {
  try {
    try {
      return { value: action() };
    } catch (thrown) {
      return raiseThrown(r, thrown, null);
    }
  } catch (jump) {
    if (!(jump instanceof Jump) || jump instanceof Halt || jump instanceof Termination) throw jump;
    const condition =
      jump instanceof Unwind && jump.target === catcher ? (jump.payload as RValue | null) : null;
    if (condition === null)
      return { failure: 'This code cannot leave the function or loop that is stopped.' };
    const described = attempt(r, catcher, () => errorText(r, condition));
    return { failure: 'value' in described ? described.value : 'Error' };
  }
}
