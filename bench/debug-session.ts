import { runToBreakpoint } from '../scripts/r-scripts/run-to-breakpoint';

/** The fastest of some runs, in seconds, from starting the adapter to the stop on a line added at the end. */
export async function timeUnderDebugger(program: string, line: number, runs: number): Promise<number> {
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    const client = await runToBreakpoint(program, line);
    best = Math.min(best, (performance.now() - start) / 1000);
    await client.stop();
  }
  return best;
}
