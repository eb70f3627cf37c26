// What a launch runs.
import { runDocument } from '../../documents/run';
import { isDocument } from '../../documents/statements';
import type { Interpreter } from '../../runtime/eval/core/interpreter';
import { converse, revised, runSubmitted } from '../../runtime/eval/top-level/prompt';
import type { Task } from '../../runtime/eval/core/registers';
import {
  type Bookmark,
  endProgram,
  runStatements,
  type Statement,
} from '../../runtime/eval/top-level/script';
import { Source } from '../../runtime/values';
import type { Reloader } from '../fixing/reloader';
import { statementsAfter } from '../fixing/sequels';
import type { Launch } from '../link/messages';
import type { TestBulletin } from './testing/bulletin';
import { runTests } from './testing/run-tests';

/** What top level has left to do, beginning with the statement that is under way. */
export type Sequel = { readonly program: Readonly<Bookmark> } | { readonly submitted: readonly Statement[] };

/** Null where top level keeps more than its place, as it does in start-up files, documents and tests. */
export function sequelOf(
  r: Interpreter,
  { position }: Task,
  launch: Launch,
  { program }: Pick<Reloader, 'program'>,
): Sequel | null {
  const { submitted } = r.now;
  const index = submitted.findIndex((statement) => statement.position === position);
  if (index >= 0) return { submitted: submitted.slice(index) };
  if (program?.source !== position.source || launch.tests !== null || isDocument(program.source)) return null;
  return { program: { source: program.source, offset: position.start } };
}

/** Tells whether the program came to its end. An error has been reported by then. */
function runProgram(r: Interpreter, bookmark: Bookmark, launch: Launch, bulletin: TestBulletin): boolean {
  if (launch.tests !== null) return runTests(r, launch.tests, bookmark, statementsAfter, bulletin);
  if (isDocument(bookmark.source)) return runDocument(r, bookmark, launch.params);
  return runStatements(r, bookmark, statementsAfter);
}

function wholeSession(r: Interpreter, { program, text }: Launch): Sequel {
  if (program === null) return { submitted: [] };
  return { program: { source: revised(r, new Source(text, program)), offset: 0 } };
}

/** Runs the program, and in a live session whatever is submitted after it. Gives the exit status. */
export function runSession(
  r: Interpreter,
  launch: Launch,
  reloader: Pick<Reloader, 'program'>,
  bulletin: TestBulletin,
  sequel = wholeSession(r, launch),
): number {
  reloader.program = 'program' in sequel ? { ...sequel.program } : null;
  const hasSucceeded = reloader.program === null || runProgram(r, reloader.program, launch, bulletin);
  reloader.program = null;
  if (!launch.interactive) return endProgram(r, hasSucceeded);
  if ('submitted' in sequel) runSubmitted(r, sequel.submitted);
  converse(r);
  return 0;
}
