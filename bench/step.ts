import type { DebugClient } from '@vscode/debugadapter-testsupport';
import { runToBreakpoint } from '../scripts/r-scripts/run-to-breakpoint';
import { printRow, scratchScript } from './measure';

export const STEPS = 200;
const THREAD = { threadId: 1 };

const LARGE_DATA = `vector <- runif(1e7)
frame <- data.frame(id = 1:1e6, value = runif(1e6), label = rep(c("a", "b"), 5e5))
count <- 0
repeat count <- count + 1
`;

/** Runs for about a tenth of a second before its last lines. */
const SHORT_RUN = `total <- 0
for (i in 1:20000) total <- total + sum(rev(c(i, 1)))
${'total <- total + 1\n'.repeat(STEPS / 10 + 1)}`;

/** Asks what an editor does at a stop. */
export async function showStop(client: DebugClient): Promise<void> {
  const [top] = (await client.stackTraceRequest(THREAD)).body.stackFrames;
  const { scopes } = (await client.scopesRequest({ frameId: top.id })).body;
  await client.variablesRequest({ variablesReference: scopes[0].variablesReference });
}

export function printTimes(label: string, times: readonly number[]): void {
  const sorted = times.toSorted((a, b) => a - b);
  printRow(label, times[0], sorted[times.length >> 1], sorted[Math.ceil(times.length * 0.95) - 1]);
}

/** A step, and what an editor asks for after it. Gives the milliseconds taken. */
async function timeStep(client: DebugClient, command: 'next' | 'stepBack'): Promise<number> {
  const start = performance.now();
  await Promise.all([client.waitForEvent('stopped'), client.customRequest(command, THREAD)]);
  await showStop(client);
  return performance.now() - start;
}

export async function reportSteps(
  label: string,
  text: string,
  command: 'next' | 'stepBack',
  count: number,
): Promise<void> {
  const client = await runToBreakpoint(scratchScript('stepping.R', text), text.trimEnd().split('\n').length);
  const times: number[] = [];
  while (times.length < count) times.push(await timeStep(client, command));
  await client.stop();
  printTimes(label, times);
}

export function printStepHeading(): void {
  printRow('\nStepping, ms ', 'first', 'median', '95th');
}

export async function reportStep(): Promise<void> {
  printStepHeading();
  await reportSteps('over, with large data', LARGE_DATA, 'next', STEPS);
  await reportSteps('back, after a short run', SHORT_RUN, 'stepBack', STEPS / 10);
}
