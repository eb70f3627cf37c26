// Finding elements by name.
import type { RValue } from './types';
import type { RString } from './vectors';

type Names = readonly RString[];

/** Names that are searched again and again get a table. Names change only by growing at the end. */
const tables = new WeakMap<Names, { indices: Map<RString, number>; length: number }>();
const MIN_TABLED_LENGTH = 32;
const SEARCHES_BEFORE_TABLE = 16;
let lastSearched: Names | null = null;
let searchCount = 0;

function tableOf(names: Names): Map<RString, number> {
  let table = tables.get(names);
  if (table === undefined) tables.set(names, (table = { indices: new Map(), length: 0 }));
  for (const { indices } = table; table.length < names.length; table.length++) {
    if (!indices.has(names[table.length])) indices.set(names[table.length], table.length);
  }
  return table.indices;
}

/** The index of the first element called `name`, or -1. The empty name and NA match nothing. */
export function indexOfName(names: Names | null, name: RString): number {
  if (names === null || name === null || name === '') return -1;
  if (names.length < MIN_TABLED_LENGTH) return names.indexOf(name);
  searchCount = names === lastSearched ? searchCount + 1 : 0;
  lastSearched = names;
  const isTabled = searchCount >= SEARCHES_BEFORE_TABLE || tables.has(names);
  return isTabled ? (tableOf(names).get(name) ?? -1) : names.indexOf(name);
}

/** The index of the only name that starts with `prefix`, or -1. */
export function indexOfPrefix(names: Names | null, prefix: string): number {
  let found = -1;
  for (let i = 0; names !== null && i < names.length; i++) {
    if (!names[i]?.startsWith(prefix)) continue;
    if (found >= 0) return -1;
    found = i;
  }
  return found;
}

/** The offset of the first element with exactly this name, or -1. */
export function nameOffset(x: RValue, name: string | null): number {
  return indexOfName(x.attributes?.elementNames?.store ?? null, name);
}
