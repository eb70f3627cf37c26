// Where the user's GNU R is.
import path from 'node:path';
import { isProgram } from '../../../platform/files';
import { RSCRIPT, usualHomes, withoutLauncher } from '../../../platform/r-homes';
import { type VariableChanges, variableIn } from '../../../platform/variables';
import type { FoundR } from './messages';

function rscriptAmong(folders: readonly string[]): string | null {
  const paths = folders.filter(Boolean).map((folder) => path.resolve(folder, RSCRIPT));
  return paths.find(isProgram) ?? null;
}

const binOf = (home: string): string => path.join(home, 'bin');

/** The launch attribute and the setting arrive as `RSCOPE_R`. */
export function findR(variables: VariableChanges): FoundR {
  const [chosen, home, searched = ''] = ['RSCOPE_R', 'R_HOME', 'PATH'].map((name) =>
    variableIn(variables, name),
  );
  if (chosen === 'none') return { rscript: null, isChosen: true };
  if (chosen) return { rscript: withoutLauncher(chosen), isChosen: true };
  const found =
    rscriptAmong([home ? binOf(home) : '', ...searched.split(path.delimiter)]) ??
    rscriptAmong(usualHomes(variables).map(binOf));
  return { rscript: found && withoutLauncher(found), isChosen: false };
}
