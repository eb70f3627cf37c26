// Where the user's packages are installed.
import { execFile } from 'node:child_process';
import os from 'node:os';
import { promisify } from 'node:util';
import { globSync } from 'tinyglobby';
import { findR } from '../../runtime/host/companion/find-r';

const PATIENCE_MILLISECONDS = 10_000;

/** A profile may be the workspace's code, so none is read. */
const ASK_FOLDERS = [
  ...['--no-init-file', '--no-site-file', '--default-packages=base'],
  ...['-e', 'writeLines(.libPaths())'],
];

/** The library of the R that would run the packages, or null if there is no such R. */
export async function foldersOfR(env: NodeJS.ProcessEnv): Promise<string[] | null> {
  const { rscript } = findR(env);
  if (rscript === null) return null;
  const options = { env, cwd: os.homedir(), timeout: PATIENCE_MILLISECONDS, windowsHide: true };
  return promisify(execFile)(rscript, ASK_FOLDERS, options).then(
    ({ stdout }) => stdout.split(/\r?\n/).filter(Boolean),
    () => null,
  );
}

/** renv puts these first from the project's profile. Newer versions add a level for the system. */
export function renvFolders(root: string): string[] {
  const patterns = ['renv/library/R-*/*', 'renv/library/*/R-*/*'];
  return globSync(patterns, { cwd: root, absolute: true, onlyDirectories: true, expandDirectories: false });
}
