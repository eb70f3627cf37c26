// Where the user's GNU R is.
import path from 'node:path';
import type Which from 'which';
import { usualHomes } from '../../../platform/r-homes';
import type { FoundR } from './messages';

type Variables = Readonly<Record<string, string>>;

/** Loaded on first use, since it is not needed where R has been chosen. */
function which(program: string, folders?: string): string | null {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (require('which') as typeof Which).sync(program, { path: folders, nothrow: true });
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
