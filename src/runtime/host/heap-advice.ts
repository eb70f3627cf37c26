// What to tell a user whose program has outgrown V8's heap.
import { getHeapStatistics } from 'node:v8';

/** In whole gigabytes, and about twice what there is. */
export function largerHeapMegabytes(): number {
  return 1024 * Math.max(1, Math.round((2 * getHeapStatistics().heap_size_limit) / 2 ** 30));
}

export const HEAP_IS_FULL =
  "Node's heap, which holds R's strings, lists and environments, is too small for this program.";

/** For a process that the user starts, or has an editor start, with an environment of their choosing. */
export function environmentAdvice(): string {
  return `${HEAP_IS_FULL}\nTo enlarge it, start rscope with the environment variable NODE_OPTIONS=--max-old-space-size=${largerHeapMegabytes()} (in megabytes).`;
}
