import { debuggedRun } from './debug-session';
import { fastest, geometricMean, printRow, programsIn, RSCOPE, RSCRIPT, runWithMemory } from './measure';

export const PROGRAMS = programsIn('bench/programs');

/** Each program under Rscript, under rscope, and under the debugger up to a breakpoint on its last line. */
export async function reportSpeed(only: readonly string[] = [...PROGRAMS.keys()]): Promise<void> {
  const speedUps: number[] = [];
  const slowDowns: number[] = [];
  printRow('\nProgram ', 'Rscript s', 'rscope s', 'speed-up', 'debugging', 'Rscript MB', 'rscope MB');
  for (const [name, text] of PROGRAMS) {
    if (!only.includes(name)) continue;
    const contenders = [runWithMemory(RSCRIPT, text), runWithMemory(RSCOPE, text), debuggedRun(text)];
    const [theirs, ours, { seconds: debugged }] = await fastest(contenders);
    if (theirs.output !== ours.output)
      throw new Error(`${name} prints other text than in GNU R:\n${ours.output}`);
    speedUps.push(theirs.seconds / ours.seconds);
    slowDowns.push(debugged / ours.seconds);
    const memory = [theirs, ours].map(({ megabytes }) => megabytes.toFixed(0));
    printRow(
      name,
      theirs.seconds,
      ours.seconds,
      theirs.seconds / ours.seconds,
      debugged / ours.seconds,
      ...memory,
    );
  }
  printRow('geometric mean', '', '', geometricMean(speedUps), geometricMean(slowDowns));
}
