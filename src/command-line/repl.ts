import type { Interpreter } from '../runtime/eval/core/interpreter';
import { converse } from '../runtime/eval/top-level/prompt';
import { untilQuit } from '../runtime/eval/top-level/top-level';

/** Reads, evaluates and prints until `quit()` or the end of input, and gives the exit status. */
export function repl(r: Interpreter): number {
  return untilQuit(r, () => {
    converse(r);
    r.write('\n');
    return 0;
  });
}
