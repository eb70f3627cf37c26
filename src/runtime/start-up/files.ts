// Finding the files that R reads as it starts.
import type { Interpreter } from '../eval/core/interpreter';
import { expandPath } from '../library/support/home-folder';
import { decodeScript } from '../syntax/decode';

export interface StartUpFile {
  readonly path: string;
  readonly text: string;
}

export interface FileKind {
  /** The environment variable that names the file. */
  readonly variable: string;
  /** If that is not set, this is looked for in the working folder, and then at home. */
  readonly usualName?: string;
}

// The site's file, and then the user's. Those that lie in R's own folder are left to the companion.
export const ENVIRON_FILES: readonly FileKind[] = [
  { variable: 'R_ENVIRON' },
  { variable: 'R_ENVIRON_USER', usualName: '.Renviron' },
];
export const PROFILES: readonly FileKind[] = [
  { variable: 'R_PROFILE' },
  { variable: 'R_PROFILE_USER', usualName: '.Rprofile' },
];

/** A file that cannot be read is passed over in silence. */
export function findStartUpFile(r: Interpreter, { variable, usualName }: FileKind): StartUpFile | null {
  const chosen = r.host.environmentVariables()[variable] as string | undefined;
  const usual = usualName === undefined ? [] : [usualName, `~/${usualName}`];
  for (const name of chosen === undefined ? usual : [chosen]) {
    const path = expandPath(r, name);
    const contents = r.host.readFile(path);
    if ('value' in contents) return { path, text: decodeScript(contents.value) };
  }
  return null;
}
