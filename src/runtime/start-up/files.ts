// Finding the files that R reads as it starts.
import type { Interpreter } from '../eval/core/interpreter';
import { expandPath } from '../library/support/home-folder';
import { environmentVariable } from '../library/support/variables';
import { decodeScript } from '../syntax/decode';
import { Beginning } from './beginning';

export interface StartUpFile {
  readonly path: string;
  readonly text: string;
}

export interface FileKind {
  /** The environment variable that names the file. */
  readonly variable: string;
  /** What is looked for if that is not set. */
  readonly usualName: string;
  /** The site's lies in R's own folder. The user's lies in the working folder, or else at home. */
  readonly whose: 'site' | 'user';
}

export const SITE_ENVIRON: FileKind = { variable: 'R_ENVIRON', usualName: 'Renviron.site', whose: 'site' };
export const USER_ENVIRON: FileKind = { variable: 'R_ENVIRON_USER', usualName: '.Renviron', whose: 'user' };
export const SITE_PROFILE: FileKind = { variable: 'R_PROFILE', usualName: 'Rprofile.site', whose: 'site' };
export const USER_PROFILE: FileKind = { variable: 'R_PROFILE_USER', usualName: '.Rprofile', whose: 'user' };

function candidates(r: Interpreter, { variable, usualName, whose }: FileKind): string[] {
  const named = environmentVariable(r.host, variable);
  if (named !== undefined) return [named];
  if (whose === 'user') return [usualName, `~/${usualName}`];
  const { siteFolder } = r.cached(Beginning);
  return siteFolder === null ? [] : [`${siteFolder}/${usualName}`];
}

/** A file that cannot be read is passed over in silence. */
export function findStartUpFile(r: Interpreter, kind: FileKind): StartUpFile | null {
  for (const name of candidates(r, kind)) {
    const path = expandPath(r, name);
    const contents = r.host.readFile(path);
    if ('value' in contents) return { path, text: decodeScript(contents.value) };
  }
  return null;
}
