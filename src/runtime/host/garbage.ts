// Learning what only a table still holds. Neither finalizers nor weak references work by themselves in a
// thread that never yields.
import type V8 from 'node:v8';
import vm from 'node:vm';

/** Loaded on first use, since a script in base R must start no slower. */
function v8(): typeof V8 {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('node:v8') as typeof V8;
}

/** A weak reference is strong until the microtasks have run, and a context can have a queue of its own. */
let scratchContext: vm.Context | undefined;

function collectGarbage(): void {
  if (scratchContext === undefined) {
    v8().setFlagsFromString('--expose-gc');
    scratchContext = vm.createContext({}, { microtaskMode: 'afterEvaluate' });
  }
  vm.runInContext('undefined', scratchContext);
  vm.runInContext('gc()', scratchContext);
}

function weaken(table: Map<number, object>): [number, WeakRef<object>][] {
  return Array.from(table, ([key, object]) => [key, new WeakRef(object)]);
}

/** Removes from `table` the objects that nothing else holds, and gives their keys. */
export function dropGarbage(table: Map<number, object>): number[] {
  const entries = weaken(table);
  table.clear();
  collectGarbage();
  for (const [key, reference] of entries) {
    const survivor = reference.deref();
    if (survivor !== undefined) table.set(key, survivor);
  }
  return entries.map(([key]) => key).filter((key) => !table.has(key));
}

/** The bytes in use, with vectors of numbers, which live outside the heap. */
export function memoryInUse(): number {
  const { used_heap_size: heap, external_memory: external } = v8().getHeapStatistics();
  return heap + external;
}
