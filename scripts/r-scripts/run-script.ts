import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { withoutNativeLineEnds } from '../../src/platform/line-ends';

export interface ScriptResult {
  /** Standard output without addresses, then `[exit N]` if the script failed. */
  readonly output: string;
  readonly stderr: string;
}

/** Keeps a developer's own `~/.Renviron` and `~/.Rprofile` out of a run. */
export const NO_START_UP_FILES = { R_ENVIRON_USER: '', R_PROFILE_USER: '' };

export const R_ENVIRONMENT = {
  ...process.env,
  ...NO_START_UP_FILES,
  LANG: 'en_US.UTF-8',
  LC_ALL: 'en_US.UTF-8',
  TZ: 'UTC',
};

/** A script that starts with this line has its standard error compared as well. */
const WITH_STDERR = '# Compares stderr too.';

const withoutAddresses = (text: string): string =>
  text.replace(/^<bytecode: .*>\n/gm, '').replace(/0x[0-9a-f]{6,}/g, '0x0');

/** Runs an R script in a scratch folder, with a fixed locale and time zone. `FIXTURES` names test/fixtures. */
export function runScript(
  [command, ...args]: readonly string[],
  script: string,
  variables: Readonly<Record<string, string>> = {},
): Promise<ScriptResult> {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-'));
  const name = path.basename(script);
  fs.copyFileSync(script, path.join(cwd, name));
  const withStderr = fs.readFileSync(script, 'utf8').startsWith(WITH_STDERR);
  const env = { ...R_ENVIRONMENT, FIXTURES: path.resolve('test/fixtures'), ...variables };
  return new Promise((resolve) => {
    const options = { cwd, env, timeout: 100_000, maxBuffer: 2 ** 26 };
    const child = execFile(command, [...args, name], options, (error, stdout, stderr) => {
      fs.rmSync(cwd, { recursive: true, force: true });
      const status = error === null ? '' : `[exit ${error.code ?? error.signal}]\n`;
      const printed = withStderr ? `${stdout}[stderr]\n${stderr}` : stdout;
      resolve({ output: withoutAddresses(withoutNativeLineEnds(printed)) + status, stderr });
    });
    child.stdin?.end();
  });
}
