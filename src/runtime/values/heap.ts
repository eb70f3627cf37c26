// V8's heap, which holds strings and lists. V8 ends the process, with no error to catch, if it overflows.
import type V8 from 'node:v8';
import vm from 'node:vm';
import { getEnvironmentData, resourceLimits, setEnvironmentData } from 'node:worker_threads';

/** The rest is for V8 to work in, and for the program to handle the error. */
const USABLE_SHARE = 0.9;
const SHORTAGE = 'rscope heap shortage';

/** Loaded on first use, since a script in base R must start no slower. */
export function v8(): typeof V8 {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('node:v8') as typeof V8;
}

/** A weak reference is strong until the microtasks have run, and a context can have a queue of its own. */
let scratchContext: vm.Context | undefined;

export function collectGarbage(command = 'gc()'): void {
  if (scratchContext === undefined) {
    v8().setFlagsFromString('--expose-gc');
    scratchContext = vm.createContext({}, { microtaskMode: 'afterEvaluate' });
  }
  vm.runInContext('undefined', scratchContext);
  vm.runInContext(command, scratchContext);
}

/** Quick, since it visits only what is young and alive. */
export function collectYoungGarbage(): void {
  collectGarbage('gc({ type: "minor" })');
}

function freeBytes(): number {
  const { heap_size_limit: limit, used_heap_size: used } = v8().getHeapStatistics();
  // Nothing can stay in the young generation.
  const young = (resourceLimits.maxYoungGenerationSizeMb ?? 0) * 2 ** 20;
  return USABLE_SHARE * (limit - young) - used;
}

/** A full collection is slow, so a caller that asks often has it free `slack` more than it needs. */
export function heapHasRoom(bytes: number, slack = 0): boolean {
  if (bytes <= freeBytes()) return true;
  collectYoungGarbage();
  if (bytes <= freeBytes()) return true;
  // V8 would take a few such collections in a row for a sign that all is lost.
  v8().setFlagsFromString('--no-detect-ineffective-gcs-near-heap-limit');
  collectGarbage();
  if (bytes + slack <= freeBytes()) return true;
  (getEnvironmentData(SHORTAGE) as Int32Array | undefined)?.fill(1);
  return false;
}

/** Call it before starting a worker. Gives a way to ask whether that worker's heap has ever lacked room. */
export function watchForShortage(): () => boolean {
  const flag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  setEnvironmentData(SHORTAGE, flag);
  return () => flag[0] !== 0;
}
