// Running a profile. Unlike a script's, its lines are not echoed, and no task callback hears of them.
import { reportError } from '../eval/conditions/reports';
import type { Interpreter } from '../eval/core/interpreter';
import { revised } from '../eval/top-level/prompt';
import { followBookmark, readLazily } from '../eval/top-level/script';
import { atTopLevel, evaluateAndShow } from '../eval/top-level/top-level';
import { ParseError } from '../syntax/parsing/parse-error';
import { NULL, Source } from '../values';
import { type FileKind, findStartUpFile, type StartUpFile } from './files';

function sourceOf({ host }: Interpreter, { path, text }: StartUpFile): Source {
  const realPath = host.realPath(path);
  return new Source(text, 'value' in realPath ? realPath.value : path);
}

/** Runs it if there is one, and tells whether that went without an error. */
export function runProfile(r: Interpreter, kind: FileKind): boolean {
  const file = findStartUpFile(r, kind);
  if (file === null) return true;
  const bookmark = { source: revised(r, sourceOf(r, file)), offset: 0 };
  try {
    for (const { expr, position } of followBookmark(bookmark, readLazily(r))) {
      if (!atTopLevel(r, () => evaluateAndShow(r, expr, position, r.globalEnv))) return false;
    }
    return true;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    // R takes an expression that is cut short for the end of the file.
    if (!error.incomplete)
      atTopLevel(r, () => reportError(r, error.parseMessage('', error.expressionStart), NULL));
    return error.incomplete;
  }
}
