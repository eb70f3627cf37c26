import fs from 'node:fs';
import path from 'node:path';
import { registryStrings } from './registry';
import { IS_WINDOWS, SYSTEM } from './system';
import { type VariableChanges, variableIn } from './variables';

const newestFirst = (a: string, b: string): number => b.localeCompare(a, 'en', { numeric: true });

/** What is in `folder`, with the highest version in its name first. */
function versionsIn(folder: string): string[] {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return names.sort(newestFirst).map((name) => path.join(folder, name));
}

/** R's installer notes the current version in its key, and each version in a key within. */
function registeredHomes(hive: string): string[] {
  const homes = registryStrings(`${hive}\\Software\\R-core\\R`, 'InstallPath');
  return [...homes.slice(0, 1), ...homes.slice(1).sort(newestFirst)];
}

function homesInProgramFolders(variables: VariableChanges): string[] {
  const ownData = variableIn(variables, 'LOCALAPPDATA');
  const folders = [variableIn(variables, 'ProgramFiles'), ownData && path.join(ownData, 'Programs')];
  return folders.flatMap((folder) => (folder ? versionsIn(path.join(folder, 'R')) : []));
}

/** The folders in which the usual installers put R. */
export function usualHomes(variables: VariableChanges): string[] {
  switch (SYSTEM) {
    case 'windows':
      return [...['HKCU', 'HKLM'].flatMap(registeredHomes), ...homesInProgramFolders(variables)];
    case 'darwin':
      return ['/Library/Frameworks/R.framework/Resources', '/opt/homebrew', '/usr/local', '/opt/local'];
    default:
      return ['/usr', '/usr/local', ...versionsIn('/opt/R')];
  }
}

/** On Windows the name has its extension, since a batch file of that name could be run only through a shell. */
export const RSCRIPT = IS_WINDOWS ? 'Rscript.exe' : 'Rscript';

/** On Windows, the one in `bin` only starts another through the shell, and that R would outlive it. */
export function withoutLauncher(rscript: string): string {
  const inner = path.join(path.dirname(rscript), 'x64', RSCRIPT);
  return IS_WINDOWS && fs.existsSync(inner) ? inner : rscript;
}

/** Where the R that a real `Rscript` belongs to may be: above it, or in the same prefix. */
export function homesAround(rscript: string): string[] {
  return ['..', '../lib/R', '../lib64/R', '../..'].map((way) => path.join(path.dirname(rscript), way));
}
