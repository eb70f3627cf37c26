import path from 'node:path';
import { getHeapStatistics } from 'node:v8';
import { Worker, type WorkerOptions } from 'node:worker_threads';
import { STACK_MEGABYTES } from '../../platform/stack';
import { watchHeap } from './heap-watch';

/** R code allocates so much that a young generation of the usual size would be collected all the time. */
const YOUNG_GENERATION_MEGABYTES = 96;
/** A heap under this size can fill before the watch has seen it. Node then allows 16 MB more, and aborts beyond that. */
const SMALL_HEAP_BYTES = 2 ** 30;
/** One collection promotes at most a third of this, which so stays within that allowance. */
const YOUNG_MEGABYTES_IN_SMALL_HEAP = 48;

/** Why a worker ended before R did. */
export type WorkerFailure = 'out of memory' | Error;

/** R runs in a worker because only there can the size of the stack be chosen. */
export function startRWorker(
  task: 'runProgram' | 'debugProgram',
  options: WorkerOptions,
  onFailure: (failure: WorkerFailure) => void,
): Worker {
  const isHeapSmall = getHeapStatistics().heap_size_limit < SMALL_HEAP_BYTES;
  const resourceLimits = {
    stackSizeMb: STACK_MEGABYTES,
    maxYoungGenerationSizeMb: isHeapSmall ? YOUNG_MEGABYTES_IN_SMALL_HEAP : YOUNG_GENERATION_MEGABYTES,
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
