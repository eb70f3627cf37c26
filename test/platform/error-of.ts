import { spawnSync } from 'node:child_process';

/** Without the tiers, a call takes the most stack. */
export function errorOf(code) {
  const args = ['dist/cli.js', '-e', `cat(tryCatch({ ${code} }, error = function(e) class(e)[[1L]]))`];
  const env = { ...process.env, RSCOPE_HOT_COUNT: 'Infinity' };
  return spawnSync(process.execPath, args, { env, encoding: 'utf8' }).stdout;
}
