import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { R_ENVIRONMENT } from './run-script';

const PATIENCE_MILLISECONDS = 120_000;

/** A `DebugClient` that starts the adapter with `--dap`, which its own `start` cannot pass. */
class Client extends DebugClient {
  private readonly adapter = spawn(process.execPath, ['dist/cli.js', '--dap'], { env: R_ENVIRONMENT });

  constructor() {
    super('', '', 'rscope');
    this.defaultTimeout = PATIENCE_MILLISECONDS;
    this.connect(this.adapter.stdout, this.adapter.stdin);
  }

  override async stop(): Promise<void> {
    this.adapter.stdin.end();
    await once(this.adapter, 'exit');
  }
}

/** Starts the adapter on a program, with a breakpoint on `line`, any `others` and the default filters, and waits for the first stop. */
export async function runToBreakpoint(
  program: string,
  line: number,
  attributes: object = {},
  others: readonly DebugProtocol.SourceBreakpoint[] = [],
): Promise<DebugClient> {
  const client = new Client();
  const initialized = client.waitForEvent('initialized');
  await client.initializeRequest();
  const launched = client.launchRequest({ program, ...attributes } as object);
  await initialized;
  await client.setBreakpointsRequest({ source: { path: program }, breakpoints: [...others, { line }] });
  await client.setExceptionBreakpointsRequest({ filters: ['error'] });
  await Promise.all([client.waitForEvent('stopped'), client.configurationDoneRequest(), launched]);
  return client;
}
