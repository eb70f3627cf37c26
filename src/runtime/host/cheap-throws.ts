/**
 * Runs R as a microtask. Anywhere else, V8 works out a source position at each `throw`, in case nothing
 * catches it. R's conditions and jumps are thrown through every frame, and that would double their cost.
 */
export function withCheapThrows(runR: () => void): void {
  queueMicrotask(runR);
}
