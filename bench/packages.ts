// Whole programs that use packages, which run in the companion.
import assert from 'node:assert/strict';
import { debuggedRun } from './debug-session';
import {
  fastest,
  geometricMean,
  printRow,
  programsIn,
  RSCRIPT,
  runWithCompanionMemory,
  runWithMemory,
} from './measure';
import { printStepHeading, reportSteps, STEPS } from './step';

export const PACKAGE_PROGRAMS = programsIn('bench/package-programs');

/** The program that leaves tables of a million rows in scope. */
const WITH_LARGE_TABLES = 'pipeline';

/** Each ratio is a cost: rscope's time and memory over Rscript's, and the debugger's time over a plain run's. */
export async function reportPackages(only: readonly string[] = [...PACKAGE_PROGRAMS.keys()]): Promise<void> {
  const timeRatios: number[] = [];
  const slowDowns: number[] = [];
  printRow(
    '\nWith packages ',
    'Rscript s',
    'rscope s',
    'time',
    'debugging',
    'Rscript MB',
    'both MB',
    'memory',
  );
  for (const [name, text] of PACKAGE_PROGRAMS) {
    if (!only.includes(name)) continue;
    const contenders = [runWithMemory(RSCRIPT, text), runWithCompanionMemory(text), debuggedRun(text)];
    const [theirs, ours, debugged] = await fastest(contenders);
    assert.equal(ours.output, theirs.output, `${name} prints other text than in GNU R:\n${ours.output}`);
    const [timeRatio, slowDown] = [ours.seconds / theirs.seconds, debugged.seconds / ours.seconds];
    timeRatios.push(timeRatio);
    slowDowns.push(slowDown);
    const memory = [theirs, ours].map(({ megabytes }) => megabytes.toFixed(0));
    printRow(
      name,
      theirs.seconds,
      ours.seconds,
      timeRatio,
      slowDown,
      ...memory,
      ours.megabytes / theirs.megabytes,
    );
  }
  printRow('geometric mean', '', '', geometricMean(timeRatios), geometricMean(slowDowns));
  if (!only.includes(WITH_LARGE_TABLES)) return;
  printStepHeading();
  const stepping = `${PACKAGE_PROGRAMS.get(WITH_LARGE_TABLES)}steps <- 0\nrepeat steps <- steps + 1\n`;
  await reportSteps('over, with a million rows', stepping, 'next', STEPS);
}
