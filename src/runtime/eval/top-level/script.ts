// Running a file from the top, as Rscript does.
import { commandFlags } from '../../host/command-flags';
import { ParseError } from '../../syntax/parsing/parse-error';
import { parseEach } from '../../syntax/parsing/parser';
import { NULL, type Position, type RValue, type Source, string } from '../../values';
import { reportError } from '../conditions/reports';
import type { Interpreter } from '../core/interpreter';
import { ScriptEcho } from './script-echo';
import { atTopLevel, evaluateAndPrint, runLast, untilQuit } from './top-level';

export interface Statement {
  readonly expr: RValue;
  readonly position: Position;
}

/** How far a file has been run. During a statement, a debugger may change both fields to go on in a newer text. */
export interface Bookmark {
  source: Source;
  /** The next statement begins here or later. It is moved past a statement before that runs. */
  offset: number;
}

export type StatementReader = (from: Readonly<Bookmark>) => Iterable<Statement>;

/** Parses each statement only when its turn comes, so that those before a syntax error run. */
export function readLazily(r: Interpreter): StatementReader {
  return ({ source, offset }) =>
    parseEach(source, (message) => r.now.pendingWarnings.push({ message, call: NULL }), offset);
}

/** The statements from a bookmark on, which it follows if it is moved. */
export function* followBookmark(bookmark: Bookmark, read: StatementReader): Generator<Statement> {
  for (let source: Source | null = null; source !== bookmark.source;) {
    source = bookmark.source;
    for (const statement of read(bookmark)) {
      bookmark.offset = statement.position.end;
      yield statement;
      if (bookmark.source !== source) break;
    }
  }
}

/** Runs statements until one fails or cannot be read, and tells whether none did. */
function runUntilError(r: Interpreter, bookmark: Bookmark, read: StatementReader, echo: ScriptEcho): boolean {
  try {
    for (const { expr, position } of followBookmark(bookmark, read)) {
      echo.beforeStatement(position);
      if (!atTopLevel(r, () => evaluateAndPrint(r, expr, position, r.globalEnv))) return false;
    }
    return true;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    echo.beforeSyntaxError(error);
    atTopLevel(r, () => reportError(r, error.consoleMessage(), NULL));
    bookmark.offset = error.end;
    return false;
  }
}

/** Tells whether it came to the end of the file. */
export function runStatements(r: Interpreter, bookmark: Bookmark, read = readLazily(r)): boolean {
  const echo = new ScriptEcho(r);
  while (!runUntilError(r, bookmark, read, echo)) {
    if (r.option('error') === undefined) return false;
    // R goes on, but has lost the rest of the line that it was reading.
    const { text } = bookmark.source;
    bookmark.offset = text.indexOf('\n', bookmark.offset - 1) + 1 || text.length;
  }
  echo.atEnd();
  return true;
}

/** What Rscript does after its program. Gives the exit status. */
export function endProgram(r: Interpreter, hasSucceeded: boolean): number {
  const end = (): void => {
    runLast(r);
    if (commandFlags(r.commandArgs).saves) r.call('sys.save.image', [string('.RData')]);
  };
  if (hasSucceeded && atTopLevel(r, end)) return 0;
  r.writeError('Execution halted\n');
  return 1;
}

/** Runs a whole session that has this script for its program, unless `startUp` fails, and gives the exit status. */
export function runScript(
  r: Interpreter,
  source: Source,
  startUp: (r: Interpreter) => boolean = () => true,
): number {
  return untilQuit(r, () => endProgram(r, startUp(r) && runStatements(r, { source, offset: 0 })));
}
