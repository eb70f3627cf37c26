// Learning what only a table still holds. Neither finalizers nor weak references work by themselves in a
// thread that never yields.
import { collectGarbage, v8 } from '../values/heap';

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
