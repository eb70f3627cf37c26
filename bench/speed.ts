import { debuggedRun } from './debug-session';
import { fastest, geometricMean, printRow, programsIn, RSCOPE, RSCRIPT, runWithMemory } from './measure';

export const PROGRAMS = programsIn('bench/programs');

/** These are measured and never profiled, so that their figure is one that other programs will meet. */
const UNSEEN_PROGRAMS = programsIn('bench/unseen-programs');

/** Each program under Rscript, under rscope, and under the debugger up to a breakpoint on its last line. */
async function report(title: string, programs: Iterable<[string, string]>): Promise<void> {
  const speedUps: number[] = [];
  const slowDowns: number[] = [];
  printRow(`\n${title} `, 'Rscript s', 'rscope s', 'speed-up', 'debugging', 'Rscript MB', 'rscope MB');
  for (const [name, text] of programs) {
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

export function reportSpeed(only: readonly string[] = [...PROGRAMS.keys()]): Promise<void> {
  return report(
    'Program',
    [...PROGRAMS].filter(([name]) => only.includes(name)),
  );
}

export function reportUnseen(): Promise<void> {
  return report('Unseen program', UNSEEN_PROGRAMS);
}
