// V8 collects a nearly full heap again and again before it gives up, which for 4 GB takes over a minute.
// A busy worker cannot look at its own heap, but the inspector can ask for it from outside.
import { getHeapStatistics } from 'node:v8';
import type { Worker } from 'node:worker_threads';
import * as nodeModules from '../../platform/node-modules';

const FULL_SHARE = 0.9;
const LOOK_MILLISECONDS = 500;
/** Garbage can fill the heap too, but then a collection makes room within this many looks. */
const LOOKS_WHILE_FULL = 6;

/** Gives a function that asks how many bytes the worker's heap holds. Each answer goes to `hear`. */
function connectToHeap(worker: Worker, hear: (usedBytes: number) => void): () => void {
  const inspector = new (nodeModules.inspector().Session)();
  let sessionId: string | undefined;
  inspector.connect();
  worker.once('exit', () => inspector.disconnect());
  inspector.on('NodeWorker.attachedToWorker', ({ params }) => {
    if (params.workerInfo.workerId === String(worker.threadId)) sessionId = params.sessionId;
  });
  inspector.on('NodeWorker.receivedMessageFromWorker', ({ params }) => {
    const { result } = JSON.parse(params.message) as { result?: { usedSize: number } };
    if (result !== undefined) hear(result.usedSize);
  });
  inspector.post('NodeWorker.enable', { waitForDebuggerOnStart: false });
  const message = JSON.stringify({ id: 1, method: 'Runtime.getHeapUsage' });
  return () => inspector.post('NodeWorker.sendMessageToWorker', { sessionId, message });
}

/** Calls `onFull` if the worker's heap stays nearly full. */
export function watchHeap(worker: Worker, onFull: () => void): void {
  const fullBytes = FULL_SHARE * getHeapStatistics().heap_size_limit;
  let ask: (() => void) | undefined;
  let fullLooks = 0;
  const hear = (usedBytes: number): void => {
    fullLooks = usedBytes > fullBytes ? fullLooks + 1 : 0;
    if (fullLooks === LOOKS_WHILE_FULL) onFull();
  };
  const timer = setInterval(() => {
    if (process.memoryUsage.rss() > fullBytes) (ask ??= connectToHeap(worker, hear))();
  }, LOOK_MILLISECONDS).unref();
  worker.once('exit', () => clearInterval(timer));
}
