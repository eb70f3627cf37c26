// Finding elements by name.
import type { RValue } from './types';
import type { RString } from './vectors';

type Names = readonly RString[];

/** What is known of strings that have been searched. They change only by growing at the end. */
class Table {
  searches = 0;
  private indices: Map<RString, number> | null = null;
  private length = 0;

  indexIn(names: Names, name: RString): number {
    const indices = (this.indices ??= new Map());
    for (; this.length < names.length; this.length++)
      if (!indices.has(names[this.length])) indices.set(names[this.length], this.length);
    return indices.get(name) ?? -1;
  }
}

const tables = new WeakMap<Names, Table>();
const MIN_TABLED_LENGTH = 32;
const SEARCHES_BEFORE_TABLE = 32;

/** The first index of `text`, or -1. Strings that are searched again and again get a table, so none may be overwritten. */
export function indexOfLastingText(texts: Names, text: RString): number {
  if (texts.length < MIN_TABLED_LENGTH) return texts.indexOf(text);
  let table = tables.get(texts);
  if (table === undefined) tables.set(texts, (table = new Table()));
  if (table.searches === SEARCHES_BEFORE_TABLE) return table.indexIn(texts, text);
  table.searches++;
  return texts.indexOf(text);
}

/** Hands what is known of `names` on to `longer`, which starts with them and is likely to take their place. */
export function passOnTable(names: Names, longer: Names): void {
  const table = tables.get(names);
  if (table === undefined) return;
  tables.delete(names);
  tables.set(longer, table);
}

/** The index of the first element called `name`, or -1. The empty name and NA match nothing. */
export function indexOfName(names: Names | null, name: RString): number {
  return names === null || name === null || name === '' ? -1 : indexOfLastingText(names, name);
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
