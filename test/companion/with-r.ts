import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { inject, test } from 'vitest';
import { User } from '../debugger/user';

const companion = inject('companion');

export const CLI = path.resolve('dist/cli.js');

/** The environment variables that give rscope a companion, with the package `probe` installed. */
export const WITH_R = companion.variables;

/** `test`, or a skipped one if the machine lacks `need`, which is 'r' or one of those in find-r.ts. */
export const testWith = (need) => test.skipIf(!companion.has[need]);

export function run(code, { variables = {}, ...options } = {}) {
  const env = { ...process.env, LC_ALL: 'en_US.UTF-8', ...WITH_R, ...variables };
  return spawnSync(process.execPath, [CLI, '-e', code], { env, encoding: 'utf8', ...options });
}

/** Starts a program with a companion, and waits for its first stop or its end. */
export async function debugWithR(files, options = {}) {
  const user = new User(files, { R_LIBS: WITH_R.R_LIBS });
  await user.begin({ r: WITH_R.RSCOPE_R, ...options });
  await user.arrive();
  return user;
}
