import fs from 'node:fs';
import path from 'node:path';
import { SYSTEM } from './system';

/** What is in `folder`, with the highest version in its name first. */
function versionsIn(folder: string): string[] {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return names
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
    .map((name) => path.join(folder, name));
}

/** The folders in which the usual installers put R. */
export function usualHomes({ ProgramFiles, LOCALAPPDATA }: Readonly<Record<string, string>>): string[] {
  switch (SYSTEM) {
    case 'windows':
      return [ProgramFiles, LOCALAPPDATA && path.join(LOCALAPPDATA, 'Programs')].flatMap((folder) =>
        folder ? versionsIn(path.join(folder, 'R')) : [],
      );
    case 'darwin':
      return ['/Library/Frameworks/R.framework/Resources', '/opt/homebrew', '/usr/local', '/opt/local'];
    default:
      return ['/usr', '/usr/local', ...versionsIn('/opt/R')];
  }
}

/** Where the R that a real `Rscript` belongs to may be: above it, or in the same prefix. */
export function homesAround(rscript: string): string[] {
  return ['..', '../lib/R', '../lib64/R', '../..'].map((way) => path.join(path.dirname(rscript), way));
}
