// The parts of a value, as they are stored. No method is run.
import {
  type Attributes,
  elementAt,
  isAtomic,
  isListLike,
  isVector,
  type RValue,
  type Vector,
} from '../../../runtime/values';

/** The index of an element, from 0, or the name of an attribute or slot. */
export type Key = number | string;

/** The way from a value to one of its parts. That to a scalar ends with its index, even in a vector of one. */
export type Path = readonly Key[];

const OF_THE_WHOLE = ['names', 'dim', 'dimnames', 'tsp'];

/** Those by which one element prints as a date or a level, say. */
export function attributesOfElements(x: Vector): Attributes | null {
  if (!x.isObject || x.inherits('table') || x.inherits('ts')) return null;
  return x.attributes?.filter((name) => !OF_THE_WHOLE.includes(name)) ?? null;
}

export function childAt(x: RValue, key: Key): RValue | undefined {
  if (typeof key === 'string') return x.attr(key);
  if (!isVector(x) || key >= x.length) return undefined;
  return isAtomic(x) && x.isObject
    ? x.gather([key]).withAttributes(attributesOfElements(x))
    : elementAt(x, key);
}

export function partAt(x: RValue | undefined, path: Path): RValue | undefined {
  return path.reduce((whole, key) => whole && childAt(whole, key), x);
}

/** The path of the same part, in the form that all paths have. */
export function normalPath(x: RValue, path: Path): Path {
  const [holder, part] = [partAt(x, path.slice(0, -1)), partAt(x, path)];
  const isElement = typeof path.at(-1) === 'number' && holder !== undefined && isAtomic(holder);
  return !isElement && part !== undefined && isAtomic(part) && part.length === 1 ? [...path, 0] : path;
}

/** The elements of a list, and nothing of any other value. */
export function childrenOf(x: RValue): readonly RValue[] {
  return isListLike(x) ? x.data : [];
}

/** How many elements it has. An environment's length would have to be asked of the companion. */
export function sizeOf(x: RValue): number {
  return isVector(x) || x.type === 'NULL' ? x.length : 1;
}
