// Vectors whose elements are elsewhere until something reads them.
import type { DoubleVector, IntegerVector, List, LogicalVector, StringVector } from './vectors';

export type Postponable = LogicalVector | IntegerVector | DoubleVector | StringVector | List;

/**
 * Gives `vector` the elements that `read` will give, on their first use. An accessor takes the place of the
 * store until then, so that no kernel and no tier needs to know.
 */
export function postponeElements(vector: Postponable, length: number, read: () => Postponable['data']): void {
  const settle = (store: Postponable['data']): Postponable['data'] => {
    Object.defineProperty(vector, 'store', { value: store, writable: true });
    return store;
  };
  Object.defineProperty(vector, 'store', { get: () => settle(read()), set: settle });
  vector.length = length;
}
