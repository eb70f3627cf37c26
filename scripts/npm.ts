import { execFileSync } from 'node:child_process';

/** Runs npm in a folder. Under `npm run`, it is the same npm, called without the batch file that Windows has. */
export function npm(cwd: string, ...args: string[]): void {
  const script = process.env.npm_execpath;
  const [command, ...start] = script ? [process.execPath, script] : ['npm'];
  execFileSync(command, [...start, ...args, '--no-audit', '--no-fund', '--loglevel=error'], {
    cwd,
    stdio: 'inherit',
  });
}
