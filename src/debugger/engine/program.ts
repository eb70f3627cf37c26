// What a launch runs.
import { runDocument } from '../../documents/run';
import { isDocument } from '../../documents/statements';
import type { Interpreter } from '../../runtime/eval/core/interpreter';
import { converse, revised } from '../../runtime/eval/top-level/prompt';
import { type Bookmark, endProgram, runStatements } from '../../runtime/eval/top-level/script';
import { Source } from '../../runtime/values';
import type { Reloader } from '../fixing/reloader';
import { statementsAfter } from '../fixing/sequels';
import type { Launch } from '../link/messages';
import type { TestBulletin } from './testing/bulletin';
import { runTests } from './testing/run-tests';

/** Tells whether the program came to its end. An error has been reported by then. */
function runProgram(r: Interpreter, bookmark: Bookmark, launch: Launch, bulletin: TestBulletin): boolean {
  if (launch.tests !== null) return runTests(r, launch.tests, bookmark, statementsAfter, bulletin);
  if (isDocument(bookmark.source)) return runDocument(r, bookmark, launch.params);
  return runStatements(r, bookmark, statementsAfter);
}

/** Runs the program, and in a live session whatever is submitted after it. Gives the exit status. */
export function runSession(
  r: Interpreter,
  launch: Launch,
  reloader: Pick<Reloader, 'program'>,
  bulletin: TestBulletin,
): number {
  const { program, text } = launch;
  reloader.program = program === null ? null : { source: revised(r, new Source(text, program)), offset: 0 };
  const hasSucceeded = reloader.program === null || runProgram(r, reloader.program, launch, bulletin);
  reloader.program = null;
  if (!launch.interactive) return endProgram(r, hasSucceeded);
  converse(r);
  return 0;
}
