import type { DebugProtocol } from '@vscode/debugprotocol';
import { runToBreakpoint } from '../scripts/r-scripts/run-to-breakpoint';
import { type Contender, scratchScript } from './measure';

/** From starting the adapter to the stop on a line added after `text`. */
export function debuggedRun(text: string, others: readonly DebugProtocol.SourceBreakpoint[] = []): Contender {
  return async () => {
    const program = scratchScript('stopping.R', `${text}invisible(NULL)\n`);
    const start = performance.now();
    const client = await runToBreakpoint(program, text.split('\n').length, {}, others);
    const seconds = (performance.now() - start) / 1000;
    await client.stop();
    return { seconds, megabytes: NaN, output: '' };
  };
}
