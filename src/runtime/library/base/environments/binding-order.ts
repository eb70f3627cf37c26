// The order in which GNU R lists the bindings of an environment, which scripts print without sorting.
import { toByteString } from '../../../text';
import { type Environment, newIntegers } from '../../../values';

/** R grows a table once more than this share of its buckets is in use, and by this factor. */
const LOAD_LIMIT = 0.85;
const GROWTH = 1.2;

/** P. J. Weinberger's hash, over signed bytes. */
function hash(name: string): number {
  const bytes = toByteString(name);
  let h = 0;
  for (let i = 0; i < bytes.length; i++) {
    h = ((h << 4) + ((bytes.charCodeAt(i) << 24) >> 24)) | 0;
    const high = h & 0xf0000000;
    h ^= (high >>> 24) ^ high;
  }
  return h;
}

const END = -1;

/** Its entries are the indices of names, in chains that each start with the newest. */
class SimulatedTable {
  private heads: Int32Array;
  private readonly next: Int32Array;
  private readonly hashes: Int32Array;

  constructor(names: readonly string[], size: number) {
    this.heads = newIntegers(size).fill(END);
    this.next = newIntegers(names.length);
    this.hashes = newIntegers(names.length);
    // The buckets in use when the table last grew, plus the names added since.
    let used = 0;
    for (let entry = 0; entry < names.length; entry++) {
      this.hashes[entry] = hash(names[entry]);
      this.place(entry);
      if (++used > this.heads.length * LOAD_LIMIT) used = this.grow();
    }
  }

  get size(): number {
    return this.heads.length;
  }

  /** Visits the entries bucket by bucket. `visit` may move the one that it is given to another table. */
  forEach(visit: (entry: number, bucket: number) => void, heads = this.heads): void {
    for (let bucket = 0; bucket < heads.length; bucket++) {
      for (let entry = heads[bucket], following; entry !== END; entry = following) {
        following = this.next[entry];
        visit(entry, bucket);
      }
    }
  }

  /** Tells whether its bucket was empty. */
  private place(entry: number): boolean {
    const bucket = this.hashes[entry] % this.heads.length;
    this.next[entry] = this.heads[bucket];
    this.heads[bucket] = entry;
    return this.next[entry] === END;
  }

  /** Gives the number of buckets then in use. */
  private grow(): number {
    const old = this.heads;
    this.heads = newIntegers(1 + Math.trunc(old.length * GROWTH)).fill(END);
    let used = 0;
    this.forEach((entry) => (used += Number(this.place(entry))), old);
    return used;
  }
}

/** The names in each bucket of a hashed environment's table. */
export function hashBuckets(env: Environment): string[][] {
  const names = env.names();
  const table = new SimulatedTable(names, env.extras?.hashSize || 1);
  const buckets = Array.from({ length: table.size }, (): string[] => []);
  table.forEach((entry, bucket) => buckets[bucket].push(names[entry]));
  return buckets;
}

export function namesInROrder(env: Environment): string[] {
  const names = env.names();
  const hashSize = env.extras?.hashSize ?? 0;
  if (hashSize === 0) {
    const isFormal = (name: string): boolean =>
      (env.layout.indices.get(name) ?? Infinity) < env.layout.formalCount;
    return [...names.filter((name) => !isFormal(name)).reverse(), ...names.filter(isFormal)];
  }
  const ordered: string[] = [];
  new SimulatedTable(names, hashSize).forEach((entry) => ordered.push(names[entry]));
  return ordered;
}
