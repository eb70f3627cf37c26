// The order in which GNU R lists the bindings of an environment, which scripts print without sorting.
import type { Environment } from '../../../values';

/** R grows a table once more than this share of its buckets is in use, and by this factor. */
const LOAD_LIMIT = 0.85;
const GROWTH = 1.2;

/** P. J. Weinberger's hash, over signed bytes. */
function hash(name: string): number {
  let h = 0;
  for (const byte of new Int8Array(new TextEncoder().encode(name).buffer)) {
    h = ((h << 4) + byte) >>> 0;
    const high = h & 0xf0000000;
    if (high !== 0) h = (h ^ (high >>> 24) ^ high) >>> 0;
  }
  return h;
}

interface Entry {
  readonly name: string;
  readonly hash: number;
}

/** Each bucket holds its chain with the head last. */
class SimulatedTable {
  buckets: (Entry[] | undefined)[];
  /** The buckets in use when the table last grew, plus the names added since. */
  private used = 0;

  constructor(size: number) {
    this.buckets = new Array<Entry[] | undefined>(size);
  }

  add(entry: Entry): void {
    this.place(entry);
    this.used++;
    if (this.used > this.buckets.length * LOAD_LIMIT) this.grow();
  }

  private place(entry: Entry): void {
    (this.buckets[entry.hash % this.buckets.length] ??= []).push(entry);
  }

  private grow(): void {
    const old = this.buckets;
    this.buckets = new Array<Entry[] | undefined>(1 + Math.trunc(old.length * GROWTH));
    for (const chain of old) chain?.reverse().forEach((entry) => this.place(entry));
    this.used = this.buckets.filter((chain) => chain !== undefined).length;
  }
}

/** The names in each bucket of a hashed environment's table. */
export function hashBuckets(env: Environment): string[][] {
  const table = new SimulatedTable(env.extras?.hashSize ?? 1);
  for (const name of env.names()) table.add({ name, hash: hash(name) });
  return Array.from(table.buckets, (chain) => chain?.reverse().map((entry) => entry.name) ?? []);
}

export function namesInROrder(env: Environment): string[] {
  const names = env.names();
  const hashSize = env.extras?.hashSize ?? 0;
  if (hashSize === 0) {
    const isFormal = (name: string): boolean =>
      (env.layout.indices.get(name) ?? Infinity) < env.layout.formalCount;
    return [...names.filter((name) => !isFormal(name)).reverse(), ...names.filter(isFormal)];
  }
  return hashBuckets(env).flat();
}
