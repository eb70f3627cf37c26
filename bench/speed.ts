import fs from 'node:fs';
import path from 'node:path';
import { debuggedRun } from './debug-session';
import { fastest, printRow, RSCOPE, RSCRIPT, runWithMemory } from './measure';

const PROGRAMS = 'bench/programs';

const geometricMean = (ratios: readonly number[]): number =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);

/** Each program under Rscript, under rscope, and under the debugger up to a breakpoint on its last line. */
export async function reportSpeed(only: readonly string[] = []): Promise<void> {
  const all = fs.readdirSync(PROGRAMS).map((file) => path.basename(file, '.R'));
  const speedUps: number[] = [];
  const slowDowns: number[] = [];
  printRow('\nProgram ', 'Rscript s', 'rscope s', 'speed-up', 'debugging', 'Rscript MB', 'rscope MB');
  for (const name of only.length > 0 ? only : all) {
    const text = fs.readFileSync(path.join(PROGRAMS, `${name}.R`), 'utf8');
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
