// Starting, interrupting and ending a program that may start others.
import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { childProcesses } from './node-modules';
import { IS_WINDOWS } from './system';

/** Windows has no signal that reaches another process, so there `interrupt` ends it. */
export const CAN_INTERRUPT = !IS_WINDOWS;

/** This shell ends a process group when its input closes without a line. */
function startWatchdog(leader: ChildProcess): void {
  const script = 'read dismissed || kill -9 "-$0"';
  const watchdog = childProcesses().spawn('/bin/sh', ['-c', script, String(leader.pid)], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  // What a script has left running in the background outlives it, as under Rscript.
  leader.on('exit', (status) => watchdog.stdin.end(status === 0 ? '\n' : ''));
}

/**
 * Starts a program that ends with this process, however that ends and however busy the program is. On Windows,
 * Node sees to that by itself.
 */
export function startDependent(
  program: string,
  args: readonly string[],
  options: SpawnOptions,
): ChildProcess {
  const child = childProcesses().spawn(program, args, {
    ...options,
    detached: !IS_WINDOWS,
    windowsHide: true,
  });
  if (!IS_WINDOWS && child.pid !== undefined) startWatchdog(child);
  return child;
}

/** As Ctrl+C in a terminal does, it reaches what the program has started too. */
export function interrupt(child: ChildProcess): void {
  if (!CAN_INTERRUPT) child.kill();
  else if (child.exitCode === null && child.signalCode === null)
    process.kill(-(child.pid as number), 'SIGINT');
}
