// Going back after a long run. BENCH_SECONDS is the length of the run, and BENCH_SHAPES picks programs by name.
import type { DebugClient } from '@vscode/debugadapter-testsupport';
import { runToBreakpoint } from '../scripts/r-scripts/run-to-breakpoint';
import { printRow, programsIn, scratchScript } from './measure';
import { showStop } from './step';

const SECONDS = Number(process.env.BENCH_SECONDS ?? 60);
const STEPS_BACK = 12;
const THREAD = { threadId: 1 };

/** Each does `n` pieces of work, and assigns `mark` in the one numbered `late`. */
const PROGRAMS = programsIn('bench/past-programs');
const ENDING = 'draw <- runif(1)\ndraw <- draw + rnorm(1)\ninvisible(NULL)\n';

interface Stopped {
  readonly client: DebugClient;
  readonly program: string;
  readonly lines: readonly string[];
  readonly seconds: number;
}

async function runToEnd(text: string, count: number): Promise<Stopped> {
  const n = Math.round(count);
  const lines = `n <- ${n}\nlate <- ${Math.round(0.905 * n)}\nmark <- 0\n${text}${ENDING}`
    .trimEnd()
    .split('\n');
  const program = scratchScript('past.R', lines.join('\n'));
  const start = performance.now();
  const client = await runToBreakpoint(program, lines.length);
  return { client, program, lines, seconds: (performance.now() - start) / 1000 };
}

async function secondsFor(text: string, count: number): Promise<number> {
  const { client, seconds } = await runToEnd(text, count);
  await client.stop();
  return seconds;
}

/** How much work fills the time. */
async function countFor(text: string): Promise<number> {
  const idle = await secondsFor(text, 12);
  for (let count = 2000; ; count *= 4) {
    const seconds = (await secondsFor(text, count)) - idle;
    if (seconds > SECONDS / 30 + 0.5) return (count * SECONDS) / seconds;
  }
}

/** With what an editor asks for at the stop. */
async function millisecondsTo(client: DebugClient, command: string, reason: string): Promise<number> {
  const start = performance.now();
  const [{ body }] = await Promise.all([
    client.waitForEvent('stopped'),
    client.customRequest(command, THREAD),
  ]);
  if (body.reason !== reason)
    throw new Error(`${command} stopped for '${body.reason}', and not '${reason}'.`);
  await showStop(client);
  return performance.now() - start;
}

async function reverseToWrite({ client }: Stopped): Promise<number> {
  const [top] = (await client.stackTraceRequest(THREAD)).body.stackFrames;
  const { scopes } = (await client.scopesRequest({ frameId: top.id })).body;
  const { variablesReference } = scopes.find(({ name }) => name === 'Global') ?? scopes[0];
  const { dataId } = (await client.dataBreakpointInfoRequest({ variablesReference, name: 'mark' })).body;
  await client.setDataBreakpointsRequest({ breakpoints: [{ dataId: dataId as string }] });
  const milliseconds = await millisecondsTo(client, 'reverseContinue', 'data breakpoint');
  await client.setDataBreakpointsRequest({ breakpoints: [] });
  return milliseconds;
}

async function reverseToLine({ client, program, lines }: Stopped): Promise<number> {
  const line = lines.findIndex((text) => /^ +mark <+- /.test(text)) + 1;
  await client.setBreakpointsRequest({ source: { path: program }, breakpoints: [{ line }] });
  const milliseconds = await millisecondsTo(client, 'reverseContinue', 'breakpoint');
  await client.setBreakpointsRequest({ source: { path: program }, breakpoints: [{ line: lines.length }] });
  return milliseconds;
}

async function slowestStepBack({ client }: Stopped): Promise<number> {
  const times: number[] = [];
  while (times.length < STEPS_BACK) {
    times.push(await millisecondsTo(client, 'stepBack', 'step'));
    if ((await client.stackTraceRequest(THREAD)).body.stackFrames[0].line <= 3) break;
  }
  return Math.max(...times);
}

async function reportShape(name: string, text: string): Promise<void> {
  const count = await countFor(text);
  const stopped = await runToEnd(text, count);
  const { client, seconds } = stopped;
  const toWrite = await reverseToWrite(stopped);
  const stepInside = await slowestStepBack(stopped);
  await millisecondsTo(client, 'continue', 'breakpoint');
  const toLine = await reverseToLine(stopped);
  await millisecondsTo(client, 'continue', 'breakpoint');
  const stepAtEnd = await slowestStepBack(stopped);
  await client.stop();
  printRow(name, seconds, stepAtEnd, stepInside, toLine / seconds / 1000, toWrite / seconds / 1000);
}

export async function reportPast(): Promise<void> {
  const wanted = process.env.BENCH_SHAPES?.split(',');
  printRow('\nGoing back', 'run,', `worst of ${STEPS_BACK}`, 'steps, ms', 'Reverse,', 'of the run');
  printRow('', 's', 'at the end', 'within', 'to a line', 'to a write');
  for (const [name, text] of PROGRAMS) if (wanted?.includes(name) ?? true) await reportShape(name, text);
}
