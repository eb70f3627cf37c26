// Where the user's GNU R is.
import fs from 'node:fs';
import path from 'node:path';
import type Which from 'which';
import type { FoundR } from '../host';

type Variables = Readonly<Record<string, string>>;

/** Loaded on first use, since a script in base R must start no slower. */
function which(program: string, folders?: string): string | null {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (require('which') as typeof Which).sync(program, { path: folders, nothrow: true });
}

/** What is in `folder`, with the highest version in its name first. */
function versionsIn(folder: string): string[] {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return names
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
    .map((name) => path.join(folder, name));
}

function usualHomes({ ProgramFiles, LOCALAPPDATA }: Variables): string[] {
  switch (process.platform) {
    case 'win32':
      return [ProgramFiles, LOCALAPPDATA && path.join(LOCALAPPDATA, 'Programs')].flatMap((folder) =>
        folder ? versionsIn(path.join(folder, 'R')) : [],
      );
    case 'darwin':
      return ['/Library/Frameworks/R.framework/Resources', '/opt/homebrew', '/usr/local', '/opt/local'];
    default:
      return ['/usr', '/usr/local', ...versionsIn('/opt/R')];
  }
}

function rscriptIn(home: string): string | null {
  return which(path.join(home, 'bin', 'Rscript'));
}

/** The launch attribute and the setting arrive as `RSCOPE_R`. */
export function findR(variables: Variables): FoundR {
  const { RSCOPE_R: chosen, R_HOME: home } = variables;
  if (chosen === 'none') return { rscript: null, isChosen: true };
  if (chosen) return { rscript: chosen, isChosen: true };
  const rscript =
    (home ? rscriptIn(home) : null) ??
    which('Rscript', variables.PATH) ??
    usualHomes(variables).map(rscriptIn).find(Boolean) ??
    null;
  return { rscript, isChosen: false };
}
