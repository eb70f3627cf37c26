// Runs each bundle once, which fills the cache of compiled code that makes later starts quick.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { runToBreakpoint } from './r-scripts/run-to-breakpoint';
import { runMain } from './run-main';

const PROGRAM = path.resolve('scripts/build/warm-up.R');
const LINE_AFTER_THE_LOOP = 8;
const THREAD = { threadId: 1 };

runMain(async () => {
  execFileSync(process.execPath, ['dist/cli.js', PROGRAM]);
  const client = await runToBreakpoint(PROGRAM, LINE_AFTER_THE_LOOP);
  const [frame] = (await client.stackTraceRequest(THREAD)).body.stackFrames;
  const [scope] = (await client.scopesRequest({ frameId: frame.id })).body.scopes;
  await client.variablesRequest(scope);
  await Promise.all([client.waitForEvent('terminated'), client.continueRequest(THREAD)]);
  await client.stop();
});
