// The folders that R takes for the user's home and for temporary files.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { registryStrings } from './registry';
import { IS_WINDOWS } from './system';
import { mergeVariables, type VariableChanges, variableIn, type Variables } from './variables';

const SHELL_FOLDERS = 'HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Explorer\\Shell Folders';

/** Asking starts a process, and each replay has a host of its own. */
let documents: string | undefined;

/** OneDrive often moves it, so its place cannot be told from that of the profile. */
function documentsFolder(): string {
  return (documents ??=
    registryStrings(SHELL_FOLDERS, 'Personal')[0] ?? path.join(os.homedir(), 'Documents'));
}

/** What `~` stands for. */
export function homeFolder(variables: VariableChanges): string {
  if (!IS_WINDOWS) return variables.HOME ?? os.homedir();
  return variableIn(variables, 'R_USER') || variableIn(variables, 'HOME') || documentsFolder();
}

/** The variables of an R that is started with `inherited`. On Windows it notes its home among them. */
export function startingVariables(inherited: VariableChanges): Variables {
  if (!IS_WINDOWS) return mergeVariables(inherited);
  const home = homeFolder(inherited);
  return mergeVariables(inherited, { R_USER: home, HOME: variableIn(inherited, 'HOME') || home });
}

/** Where the session's temporary folder is made. */
export function temporaryRoot(variables: Variables): string {
  const named = ['TMPDIR', 'TMP', 'TEMP'].flatMap((name) => variableIn(variables, name) ?? []);
  return named.find((folder) => fs.existsSync(folder)) ?? os.tmpdir();
}
