import { homesAround } from '../../platform/r-homes';
import type { Interpreter } from '../eval/core/interpreter';
import type { FoundR } from '../host/companion/messages';
import type { Assignment } from '../syntax/environ';

/** How the session began, which a companion that starts later must know. */
export class Beginning {
  /** The working folder and the environment variables before any file was read. Null if there was no start-up. */
  surroundings: { readonly cwd: string; readonly env: Readonly<Record<string, string>> } | null = null;
  /** It is chosen before any file is read, since `.Renviron` may change the PATH. */
  foundR: FoundR | null = null;
  /** The folder of that R's site files. Null if it cannot be told without starting R, as behind a wrapper. */
  siteFolder: string | null = null;
  /** Those of the environment files, in order. */
  readonly assignments: Assignment[] = [];
}

function siteFolderOf({ host }: Interpreter, rscript: string): string | null {
  const real = host.realPath(rscript);
  if ('error' in real) return null;
  const home = homesAround(real.value).find((folder) => 'value' in host.fileInfo(`${folder}/library/base`));
  return home === undefined ? null : `${home}/etc`;
}

export function noteBeginning(r: Interpreter): void {
  const { host } = r;
  const beginning = r.cached(Beginning);
  beginning.surroundings = { cwd: host.workingDirectory(), env: host.environmentVariables() };
  const { rscript } = (beginning.foundR = host.findR());
  if (rscript !== null) beginning.siteFolder = siteFolderOf(r, rscript);
}
