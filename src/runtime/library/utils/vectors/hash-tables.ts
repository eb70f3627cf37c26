import { builtin, type Definition, type Invocation, primitive } from '../../../eval/native';
import {
  ExternalPointer,
  integer,
  isAtomic,
  isListLike,
  lengthOf,
  list,
  logical,
  NULL,
  RError,
  type RValue,
  string,
  withClass,
} from '../../../values';
import { stringArgument } from '../../support/arguments';
import { addressOf } from '../../base/printing/reference-text';
import { identical } from '../../base/types/identical';

interface Entry {
  readonly key: RValue;
  value: RValue;
}

const HASHED_ELEMENTS = 16;

/** Equal for identical keys. */
function hashOf(key: RValue): string {
  if (key.type === 'environment') return `environment ${key.serial}`;
  if (key.type === 'symbol') return key.name;
  if (key.type === 'language') return [key.fn, ...key.args].map(hashOf).join();
  if (isListLike(key)) return key.data.slice(0, HASHED_ELEMENTS).map(hashOf).join();
  if (!isAtomic(key)) return key.type;
  return JSON.stringify(
    Array.from({ length: Math.min(lengthOf(key), HASHED_ELEMENTS) }, (_, i) => key.at(i)),
  );
}

class HashTable {
  readonly entries = new Set<Entry>();
  private readonly buckets = new Map<string, Entry[]>();

  constructor(
    readonly type: string,
    readonly serial: number,
  ) {}

  find(key: RValue): Entry | undefined {
    const matches = (entry: Entry): boolean =>
      this.type === 'address' ? entry.key === key : identical(entry.key, key);
    return this.buckets.get(hashOf(key))?.find(matches);
  }

  set(key: RValue, value: RValue): void {
    const entry = this.find(key) ?? { key, value };
    entry.value = value;
    if (this.entries.has(entry)) return;
    this.entries.add(entry);
    const hash = hashOf(key);
    this.buckets.set(hash, [...(this.buckets.get(hash) ?? []), entry]);
  }

  remove(key: RValue): boolean {
    const entry = this.find(key);
    if (entry === undefined) return false;
    const hash = hashOf(key);
    const others = this.buckets.get(hash)?.filter((other) => other !== entry) ?? [];
    if (others.length === 0) this.buckets.delete(hash);
    else this.buckets.set(hash, others);
    return this.entries.delete(entry);
  }
}

function tableOf(h: RValue): HashTable {
  const pointer = h.type === 'list' && h.length === 1 ? h.at(0) : NULL;
  if (pointer.type === 'externalptr' && pointer.target instanceof HashTable) return pointer.target;
  throw new RError('not a proper hash table object');
}

function tableToChange(c: Invocation, h: RValue): HashTable {
  c.r.noteEffect('change a hash table', tableOf(h).serial);
  return tableOf(h);
}

function newTable(c: Invocation, type: RValue): RValue {
  const table = new HashTable(stringArgument(type, 'type'), c.r.realm.serials.next());
  return withClass(list([new ExternalPointer(table, table.serial)]), 'hashtab');
}

function sethash(c: Invocation, h: RValue, key: RValue, value: RValue): RValue {
  tableToChange(c, h).set(key, value);
  return value;
}

const INVISIBLE = { visibility: 'invisible' } as const;

export const hashTables: Definition[] = [
  builtin(
    'gethash',
    'h, key, nomatch = NULL',
    (_c, h, key, nomatch) => tableOf(h).find(key)?.value ?? nomatch,
  ),
  builtin('sethash', 'h, key, value', sethash, INVISIBLE),
  builtin('remhash', 'h, key', (c, h, key) => logical(tableToChange(c, h).remove(key)), INVISIBLE),
  builtin('numhash', 'h', (_c, h) => integer(tableOf(h).entries.size)),
  builtin('typhash', 'h', (_c, h) => string(tableOf(h).type)),
  primitive('.newHashTable', 'type', newTable),
  primitive('.hashKeys', 'h', (_c, h) => list([...tableOf(h).entries].map(({ key }) => key))),
  primitive('.hashAddress', 'h', (_c, h) => string(addressOf(tableOf(h).serial))),
];
