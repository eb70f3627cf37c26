// What a launch runs.
import type { Interpreter } from '../../runtime/eval/core/interpreter';
import { type Bookmark, runStatements } from '../../runtime/eval/top-level/script';
import { statementsOf } from '../inspection/sources/statements';

/** Tells whether the program came to its end. An error has been reported by then. */
export function runProgram(r: Interpreter, bookmark: Bookmark): boolean {
  return runStatements(r, bookmark, ({ source, offset }) =>
    statementsOf(source).filter(({ position }) => position.start >= offset),
  );
}
