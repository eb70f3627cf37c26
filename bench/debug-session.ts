import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import { ENVIRONMENT, RSCOPE } from './measure';

const PATIENCE_MILLISECONDS = 120_000;

/** A `DebugClient` that starts the adapter with `--dap`, which its own `start` cannot pass. */
class Client extends DebugClient {
  private readonly adapter = spawn(RSCOPE[0], [RSCOPE[1], '--dap'], { env: ENVIRONMENT });

  constructor() {
    super('', '', 'rscope');
    this.defaultTimeout = PATIENCE_MILLISECONDS;
    this.connect(this.adapter.stdout, this.adapter.stdin);
  }

  override async stop(): Promise<void> {
    this.adapter.kill();
    await once(this.adapter, 'exit');
  }
}

/** Starts the adapter on a program, with one breakpoint and the default filters, and waits for the stop. */
export async function runToBreakpoint(program: string, line: number): Promise<DebugClient> {
  const client = new Client();
  const initialized = client.waitForEvent('initialized');
  await client.initializeRequest();
  const launched = client.launchRequest({ program } as object);
  await initialized;
  await client.setBreakpointsRequest({ source: { path: program }, breakpoints: [{ line }] });
  await client.setExceptionBreakpointsRequest({ filters: ['error'] });
  await Promise.all([client.waitForEvent('stopped'), client.configurationDoneRequest(), launched]);
  return client;
}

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
