// Reading `.Renviron`, and what a companion that starts later must know of that.
import type { Interpreter } from '../eval/core/interpreter';
import { applyEnviron, invalidLinesReport, StartingVariables } from '../library/base/session/environ';
import { type Assignment, parseEnviron } from '../syntax/environ';
import { ENVIRON_FILES, type FileKind, findStartUpFile } from './files';

/** How the session began. */
export class Beginning {
  /** The working folder and the environment variables before any file was read. Null if there was no start-up. */
  surroundings: { readonly cwd: string; readonly env: Readonly<Record<string, string>> } | null = null;
  /** Those of the environment files, in order. */
  readonly assignments: Assignment[] = [];
}

function readEnvironFile(r: Interpreter, kind: FileKind): void {
  const file = findStartUpFile(r, kind);
  if (file === null) return;
  const environ = parseEnviron(file.text);
  applyEnviron(r, environ);
  r.cached(Beginning).assignments.push(...environ.assignments);
  if (environ.invalidLines.length > 0) r.write(`${invalidLinesReport(file.path, environ.invalidLines)}\n`);
}

export function readEnvironFiles(r: Interpreter): void {
  const { host } = r;
  r.cached(Beginning).surroundings = { cwd: host.workingDirectory(), env: host.environmentVariables() };
  for (const kind of ENVIRON_FILES) readEnvironFile(r, kind);
  r.cached(StartingVariables).values = host.environmentVariables();
}
