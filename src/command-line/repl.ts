import type { Interpreter } from '../runtime/eval/core/interpreter';
import { converse } from '../runtime/eval/top-level/prompt';
import { endProgram } from '../runtime/eval/top-level/script';
import { untilQuit } from '../runtime/eval/top-level/top-level';
import { startUp } from '../runtime/start-up/start-up';

/** Reads, evaluates and prints until `quit()` or the end of input, and gives the exit status. */
export function repl(r: Interpreter): number {
  return untilQuit(r, () => {
    startUp(r);
    converse(r);
    r.write('\n');
    return endProgram(r, true);
  });
}
