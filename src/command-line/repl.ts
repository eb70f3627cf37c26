import type { Interpreter } from '../runtime/eval/core/interpreter';
import { promptText } from '../runtime/eval/top-level/script-echo';
import { atTopLevel, evaluateAndPrint, untilQuit } from '../runtime/eval/top-level/top-level';
import { parse, ParseError } from '../runtime/syntax/parsing/parser';
import { type RValue, Source } from '../runtime/values';

/** Reads lines until they make whole expressions. Null at the end of input. */
function readExpressions(r: Interpreter): RValue[] | null {
  for (let text = ''; ;) {
    const line = r.host.readLine(promptText(r, text !== ''));
    if (line === null) return null;
    text += `${line}\n`;
    try {
      return parse(new Source(text)).exprs;
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      if (error.incomplete) continue;
      r.writeError(`Error: ${error.consoleMessage()}\n`);
      return [];
    }
  }
}

/** Ctrl+C drops an expression that is half typed. */
function readUnlessInterrupted(r: Interpreter): RValue[] | null {
  let exprs: RValue[] | null = [];
  atTopLevel(r, () => (exprs = readExpressions(r)));
  return exprs;
}

/** Reads, evaluates and prints until `quit()` or the end of input, and gives the exit status. */
export function repl(r: Interpreter): number {
  return untilQuit(r, () => {
    for (let exprs: RValue[] | null = []; exprs !== null;) {
      for (const expr of exprs) {
        if (!atTopLevel(r, () => evaluateAndPrint(r, expr, null, r.globalEnv))) break;
      }
      exprs = readUnlessInterrupted(r);
    }
    r.write('\n');
    return 0;
  });
}
