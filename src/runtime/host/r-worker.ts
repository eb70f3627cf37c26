import path from 'node:path';
import { Worker, type WorkerOptions } from 'node:worker_threads';
import { watchHeap } from './heap-watch';
import { STACK_MEGABYTES } from './limits';

/** R code allocates so much that a young generation of the usual size would be collected all the time. */
const YOUNG_GENERATION_MEGABYTES = 96;

/** Why a worker ended before R did. */
export type WorkerFailure = 'out of memory' | Error;

/** R runs in a worker because only there can the size of the stack be chosen. */
export function startRWorker(
  task: 'runProgram' | 'debugProgram',
  options: WorkerOptions,
  onFailure: (failure: WorkerFailure) => void,
): Worker {
  const resourceLimits = {
    stackSizeMb: STACK_MEGABYTES,
    maxYoungGenerationSizeMb: YOUNG_GENERATION_MEGABYTES,
  };
  const entry = path.join(__dirname, 'worker-entry.js');
  const worker = new Worker(entry, { ...options, resourceLimits, argv: [task] });
  // V8 may give up on the heap just as the watch does.
  let hasFailed = false;
  const fail = (failure: WorkerFailure): void => {
    if (!hasFailed) onFailure(failure);
    hasFailed = true;
  };
  worker.on('error', (error: NodeJS.ErrnoException) =>
    fail(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'out of memory' : error),
  );
  watchHeap(worker, () => {
    void worker.terminate();
    fail('out of memory');
  });
  return worker;
}
