// Which of the elements, rows or columns of a new value are those of the old one.

export interface Items {
  readonly count: number;
  /** What tells the items apart, such as their names. */
  readonly keys?: ArrayLike<unknown> | null;
}

export type AreAlike = (before: number, after: number) => boolean;

export interface Pairing {
  /** For each new item, the old one that it is, or -1. Null if each has kept its place. */
  readonly sources: Int32Array | null;
  readonly added: readonly number[];
  readonly removed: readonly number[];
  readonly isReordered: boolean;
}

export const IN_PLACE: Pairing = { sources: null, added: [], removed: [], isReordered: false };

export function indicesWhere(count: number, holds: (index: number) => boolean): number[] {
  const indices: number[] = [];
  for (let index = 0; index < count; index++) if (holds(index)) indices.push(index);
  return indices;
}

export function holdsForAll(count: number, holds: (index: number) => boolean): boolean {
  for (let index = 0; index < count; index++) if (!holds(index)) return false;
  return true;
}

function pairingOf(sources: Int32Array, oldCount: number): Pairing {
  const kept = sources.filter((source) => source >= 0);
  const isKept = new Uint8Array(oldCount);
  for (const source of kept) isKept[source] = 1;
  return {
    sources,
    added: indicesWhere(sources.length, (index) => sources[index] < 0),
    removed: indicesWhere(oldCount, (index) => !isKept[index]),
    isReordered: kept.some((source, i) => i > 0 && source < kept[i - 1]),
  };
}

/** Null if some key is there twice, or if none is shared. */
function pairByKey(before: ArrayLike<unknown>, after: ArrayLike<unknown>): Pairing | null {
  const places = new Map(Array.from(before, (key, index) => [key, index]));
  if (places.size < before.length || new Set(Array.from(after)).size < after.length) return null;
  const sources = Int32Array.from(after, (key) => places.get(key) ?? -1);
  return sources.some((source) => source >= 0) ? pairingOf(sources, before.length) : null;
}

/** Null unless items have only been put in, or only been taken out. */
function pairByContent(oldCount: number, newCount: number, areAlike: AreAlike): Pairing | null {
  const sources = new Int32Array(newCount).fill(-1);
  let paired = 0;
  for (let i = 0, j = 0; i < oldCount && j < newCount;) {
    if (areAlike(i, j)) {
      sources[j++] = i++;
      paired++;
    } else if (oldCount > newCount) i++;
    else j++;
  }
  return paired === Math.min(oldCount, newCount) ? pairingOf(sources, oldCount) : null;
}

/** Null if the new items cannot be told from the old. */
export function pair(before: Items, after: Items, areAlike: AreAlike): Pairing | null {
  const { count, keys } = before;
  const isAsLong = count === after.count;
  const hasSameKeys = (): boolean =>
    keys === after.keys || holdsForAll(count, (i) => keys?.[i] === after.keys?.[i]);
  // Items that have only been renamed are still the same items.
  if (isAsLong && (hasSameKeys() || holdsForAll(count, (i) => areAlike(i, i)))) return IN_PLACE;
  const byKey = keys && after.keys ? pairByKey(keys, after.keys) : null;
  return byKey ?? (isAsLong ? IN_PLACE : pairByContent(count, after.count, areAlike));
}
