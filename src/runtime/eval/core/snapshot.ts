/** Puts something back as it was. */
export type Restore = () => void;

function snapshotOfCollection(collection: unknown): Restore | null {
  if (Array.isArray(collection)) {
    const items: unknown[] = collection.slice();
    return () => Object.assign(collection, items, { length: items.length });
  }
  if (collection instanceof Map) {
    const entries = new Map(collection);
    return () => {
      collection.clear();
      entries.forEach((value, key) => collection.set(key, value));
    };
  }
  if (!(collection instanceof Set)) return null;
  const members = new Set(collection);
  return () => {
    collection.clear();
    members.forEach((member) => collection.add(member));
  };
}

/** Copies every field of `target`, and the contents of those that are arrays, maps or sets. */
export function snapshot(target: object): Restore {
  const fields = { ...target };
  const contents = Object.values(fields).map(snapshotOfCollection);
  return () => {
    Object.assign(target, fields);
    for (const restore of contents) restore?.();
  };
}
