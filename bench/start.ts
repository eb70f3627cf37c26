import { timeUnderDebugger } from './debug-session';
import { measure, printRow, RSCOPE, RSCRIPT, scratchScript } from './measure';

const RUNS = 10;

export async function reportStart(): Promise<void> {
  const empty = scratchScript('empty.R', '');
  const milliseconds = (seconds: number): string => (seconds * 1000).toFixed(0);
  printRow('\nStart-up ', 'ms');
  printRow('Rscript, empty script', milliseconds(measure(RSCRIPT, empty, RUNS).seconds));
  printRow('rscope, empty script', milliseconds(measure(RSCOPE, empty, RUNS).seconds));
  printRow(
    'launch to first stop',
    milliseconds(await timeUnderDebugger(scratchScript('one.R', '1\n'), 1, RUNS)),
  );
}
