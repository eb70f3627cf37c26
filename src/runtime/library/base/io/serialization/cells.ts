// R stores calls, pairlists, attributes and bindings alike as chains of cells.
import {
  type Argument,
  argumentNames,
  Arguments,
  Attributes,
  Call,
  dimOf,
  isVector,
  namesOf,
  NULL,
  pairlist,
  type RPromise,
  type RValue,
  S4_MARK,
  TRUE,
} from '../../../../values';
import { damaged, Flag, Tag } from './format';

/** Whatever a stream can hold. */
export type Item = RValue | RPromise | Arguments;

export interface Cell {
  readonly flags: number;
  readonly tag: string;
  readonly item: Item;
}

export function asValue(item: Item): RValue {
  if (item.type === 'promise') return typeof item.value === 'object' ? item.value : item.expr;
  return item.type === '...'
    ? pairlist(
        item.values.map((value) => asValue(value as Item)),
        item.names,
      )
    : item;
}

export function joinCells(type: Tag, cells: readonly Cell[]): Item {
  const names = argumentNames(cells.map((cell) => cell.tag));
  if (type === Tag.Dots)
    return new Arguments(
      cells.map((cell) => cell.item as Argument),
      names,
    );
  const values = cells.map((cell) => asValue(cell.item));
  if (type !== Tag.Call) return pairlist(values, names);
  return new Call(values[0], values.slice(1), argumentNames(names?.slice(1) ?? null));
}

/** The cells of a value that turns out to be the tail of a chain. */
export function cellsOf(item: Item): Cell[] {
  if (item === NULL) return [];
  if (item.type === 'language') {
    const args = item.args.map((arg, i) => ({ flags: 0, tag: item.argName(i), item: arg }));
    return [{ flags: 0, tag: '', item: item.fn }, ...args];
  }
  if (item.type !== 'pairlist') return [{ flags: 0, tag: '', item }];
  return item.data.map((value, i) => ({ flags: 0, tag: namesOf(item)?.[i] ?? '', item: value }));
}

/** The rest of the runtime trusts these attributes to fit their vector. */
function checkStructure(value: RValue): void {
  const classes = value.attr('class');
  if (classes !== undefined && classes.type !== 'character') throw damaged('a class is not text');
  if (!isVector(value)) return;
  const names = value.attr('names');
  if (names !== undefined && (names.type !== 'character' || names.length !== value.length)) {
    throw damaged('the names do not fit their vector');
  }
  if (value.attr('dim') !== undefined && dimOf(value)?.reduce((a, b) => a * b, 1) !== value.length) {
    throw damaged('the dimensions do not fit their vector');
  }
}

export function withAttributeCells(item: Item, flags: number, cells: readonly Cell[]): Item {
  const isS4 = (flags & Flag.S4) !== 0;
  if ((cells.length === 0 && !isS4) || item.type === 'promise' || item.type === '...') return item;
  if (item.type === 'builtin' || item.type === 'special') return item;
  const entries = cells.map(({ tag, item: value }): [string, RValue] => [tag, asValue(value)]);
  if (isS4) entries.push([S4_MARK, TRUE]);
  // A pairlist already has its tags as its names.
  const kept = item.type === 'pairlist' ? (item.attributes?.entries() ?? []) : [];
  const value = item.withAttributes(Attributes.from([...kept, ...entries]));
  checkStructure(value);
  return value;
}
