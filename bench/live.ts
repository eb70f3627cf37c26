// How soon a live session answers, with a large table in the workspace, and after many submissions.
import type { DebugClient } from '@vscode/debugadapter-testsupport';
import { runToBreakpoint } from '../scripts/r-scripts/run-to-breakpoint';
import { printRow, scratchScript } from './measure';
import { printTimes, showStop, STEPS } from './step';

const SUBMISSIONS = 10_000;

const LINES = [
  'count <- count + 1',
  'frame$value[count]',
  'twice <- function(x) 2 * x',
  'nrow(frame) + twice(count)',
];
const SET_UP = `frame <- data.frame(id = 1:1e6, value = runif(1e6), label = rep(c("a", "b"), 5e5)); count <- 0
unused <- function()
  NULL`;
const FIRST_LINE = SET_UP.split('\n').length + 1;

/** From the request until an editor has drawn the stop after it. Gives the milliseconds taken. */
async function timeSubmission(client: DebugClient, path: string, turn: number): Promise<number> {
  const index = turn % LINES.length;
  const code = { path, line: FIRST_LINE + index, column: 1, text: LINES[index] };
  const start = performance.now();
  await Promise.all([client.waitForEvent('stopped'), client.customRequest('rscope/run', code)]);
  await showStop(client);
  return performance.now() - start;
}

export async function reportLive(): Promise<void> {
  const path = scratchScript('live.R', [SET_UP, ...LINES].join('\n'));
  const client = await runToBreakpoint(path, FIRST_LINE - 1, { interactive: true });
  const times: number[] = [];
  while (times.length < SUBMISSIONS + STEPS) times.push(await timeSubmission(client, path, times.length));
  await client.stop();
  printRow('\nOne line sent, ms', 'first', 'median', '95th');
  printTimes('at the start', times.slice(0, STEPS));
  printTimes(`after ${SUBMISSIONS} others`, times.slice(SUBMISSIONS));
}
