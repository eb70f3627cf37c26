import { debuggedRun } from './debug-session';
import { fastest, printRow, RSCOPE, RSCRIPT, scriptRun } from './measure';

/** The contenders are a few milliseconds apart, which is less than one run differs from the next. */
const RUNS = 100;
const LABELS = ['Rscript, empty script', 'rscope, empty script', 'launch to first stop'];

export async function reportStart(): Promise<void> {
  const results = await fastest([scriptRun(RSCRIPT, ''), scriptRun(RSCOPE, ''), debuggedRun('')], RUNS);
  printRow('\nStart-up ', 'ms');
  results.forEach(({ seconds }, i) => printRow(LABELS[i], (seconds * 1000).toFixed(0)));
}
