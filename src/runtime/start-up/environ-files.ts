// Reading `.Renviron` and the site's file of that kind.
import type { Interpreter } from '../eval/core/interpreter';
import { applyEnviron, invalidLinesReport, StartingVariables } from '../library/base/session/environ';
import { parseEnviron } from '../syntax/environ';
import { Beginning } from './beginning';
import { type FileKind, findStartUpFile, SITE_ENVIRON, USER_ENVIRON } from './files';

function readEnvironFile(r: Interpreter, kind: FileKind): void {
  const file = findStartUpFile(r, kind);
  if (file === null) return;
  const environ = parseEnviron(file.text);
  applyEnviron(r, environ);
  r.cached(Beginning).assignments.push(...environ.assignments);
  if (environ.invalidLines.length > 0) r.write(`${invalidLinesReport(file.path, environ.invalidLines)}\n`);
}

export function readEnvironFiles(r: Interpreter): void {
  readEnvironFile(r, SITE_ENVIRON);
  readEnvironFile(r, USER_ENVIRON);
  r.cached(StartingVariables).values = r.host.environmentVariables();
}
