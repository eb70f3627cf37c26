#!/usr/bin/env node
import path from 'node:path';
import { version } from '../package.json';
import { parseCommandLine, type Run, USAGE } from './command-line/arguments';
import { allocateKeyboard, passOnInterrupts, serveKeyboard } from './command-line/keyboard';
import type { Job } from './command-line/run-worker';
import { STDIN } from './command-line/standard-input';
import { isWindowsConsole } from './platform/console';
import { loadBundle } from './runtime/host/bundles';
import { environmentAdvice } from './runtime/host/heap-advice';
import { startRWorker, type WorkerFailure } from './runtime/host/r-worker';
import { watchForShortage } from './runtime/values/heap';

/** Each server is a bundle of its own, so that running a script does not pay for loading it. */
function serve(bundle: string): void {
  (loadBundle(path.join(__dirname, bundle)) as { serve(): void }).serve();
}

function reportFailure(failure: WorkerFailure): void {
  console.error(
    failure === 'out of memory' ? 'Error: memory exhausted\nExecution halted' : `rscope: ${failure.message}`,
  );
  process.exitCode = 1;
}

function runInWorker(run: Run): void {
  const isPrompt = run.kind === 'repl';
  const job: Job = { run, keyboard: isPrompt || isWindowsConsole(STDIN) ? allocateKeyboard() : undefined };
  const hasLackedRoom = watchForShortage();
  let isExhausted = false;
  const worker = startRWorker('runProgram', { workerData: job, stdout: true, stderr: true }, (failure) => {
    isExhausted = failure === 'out of memory';
    reportFailure(failure);
  });
  // Node would make these streams before it starts the thread, and not meanwhile.
  worker.stdout.pipe(process.stdout);
  worker.stderr.pipe(process.stderr);
  if (job.keyboard !== undefined) serveKeyboard(worker, job.keyboard);
  if (job.keyboard !== undefined && isPrompt) passOnInterrupts(job.keyboard);
  worker.on('exit', (status) => {
    process.exitCode ??= status;
    // A program that has coped with the shortage prints what it would under Rscript, and no more.
    if (isExhausted || (status !== 0 && hasLackedRoom())) console.error(environmentAdvice());
  });
}

const command = parseCommandLine(process.argv.slice(2));
switch (command.kind) {
  case 'help':
    console.log(USAGE);
    break;
  case 'version':
    console.log(`rscope ${version}`);
    break;
  case 'misuse':
    console.error(`rscope: ${command.message}\n\n${USAGE}`);
    process.exitCode = 2;
    break;
  case 'dap':
    serve('adapter.js');
    break;
  case 'lsp':
    serve('language-server.js');
    break;
  default:
    runInWorker(command);
}
