// Which R a program would have as its companion.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { Worker } from 'node:worker_threads';
import type { FoundR } from '../../runtime/host/companion/messages';

export type Variables = Readonly<Record<string, string | undefined>>;

export type Survey = { readonly rscript: string; readonly version: string } | { readonly reason: string };

const PATIENCE_MILLISECONDS = 30_000;
const ASK_VERSION = ['--vanilla', '--default-packages=base', '-e', 'cat(format(getRversion()))'];

function failureText({
  code,
  killed,
  stderr,
}: {
  code?: unknown;
  killed?: boolean;
  stderr?: string;
}): string {
  if (code === 'ENOENT') return 'there is no such program';
  return killed ? 'it does not answer' : stderr?.trim().split('\n')[0] || `it fails with ${String(code)}`;
}

async function surveyFound({ rscript, isChosen }: FoundR, env: Variables): Promise<Survey> {
  if (rscript === null)
    return {
      reason: isChosen ? 'R is set to "none".' : 'No R was found in R_HOME, the PATH or the usual places.',
    };
  const unusable = (why: string): Survey => ({ reason: `${rscript} cannot be used: ${why}.` });
  try {
    const options = { env, timeout: PATIENCE_MILLISECONDS, windowsHide: true };
    const { stdout } = await promisify(execFile)(rscript, ASK_VERSION, options);
    const version = /\d+\.\d+\.\d+$/.exec(stdout)?.[0];
    if (version === undefined) return unusable('it does not answer as Rscript does');
    const isOld = version.localeCompare('4.2', 'en', { numeric: true }) < 0;
    return isOld ? unusable(`it is R ${version}, and rscope needs 4.2 or later`) : { rscript, version };
  } catch (error) {
    return unusable(failureText(error as object));
  }
}

/** `finder` is the path of the bundle of find-worker.ts. */
export async function survey(finder: string, env: Variables): Promise<Survey> {
  const [found] = await once(new Worker(finder, { workerData: env }), 'message');
  return surveyFound(found, env);
}
