// Finding equal elements, in time proportional to their number.
import { asIntegers } from '../../../coercion';
import { type Complex, isNaComplex, isNaReal } from '../../../numeric';
import {
  type AtomicVector,
  isAtomic,
  isListLike,
  isNumeric,
  newIntegers,
  type NumericVector,
  type RString,
  type RValue,
  type StringVector,
  type Vector,
} from '../../../values';
import { identical } from '../types/identical';

/** Where each element of a table first occurs in it, and where those of another vector do (or -1). */
interface Positions {
  readonly own: Int32Array;
  readonly sought: Int32Array;
}

const GOLDEN_RATIO = 0x9e3779b1;

/** To scan a table for each of so few values, or to make so few comparisons, costs less than to hash it. */
const FEW_SOUGHT = 4;
const FEW_COMPARISONS = 200;

/** The number of bits in an index into an open-addressed table for `count` keys. */
function tableBits(count: number): number {
  return 33 - Math.clz32(count | 1);
}

function locateIntegers(table: Int32Array, x: Int32Array): Positions {
  const bits = tableBits(table.length);
  const slots = newIntegers(2 ** bits);
  const locate = (keys: Int32Array, adds: boolean): Int32Array => {
    const found = newIntegers(keys.length);
    for (let i = 0; i < keys.length; i++) {
      let slot = Math.imul(keys[i], GOLDEN_RATIO) >>> (32 - bits);
      while (slots[slot] !== 0 && table[slots[slot] - 1] !== keys[i]) slot = (slot + 1) & (slots.length - 1);
      if (adds && slots[slot] === 0) slots[slot] = i + 1;
      found[i] = slots[slot] - 1;
    }
    return found;
  };
  return { own: locate(table, true), sought: locate(x, false) };
}

const bitsOfDouble = new Float64Array(1);
const wordsOfDouble = new Int32Array(bitsOfDouble.buffer);

function hashDouble(value: number): number {
  if (value !== value || value === 0) return 0;
  bitsOfDouble[0] = value;
  const high = wordsOfDouble[1];
  return Math.imul(wordsOfDouble[0] ^ high ^ (high >>> 15), GOLDEN_RATIO);
}

function sameDouble(a: number, b: number): boolean {
  return a === b || (a !== a && b !== b && isNaReal(a) === isNaReal(b));
}

function locateDoubles(table: Float64Array, x: Float64Array): Positions {
  const bits = tableBits(table.length);
  const slots = newIntegers(2 ** bits);
  const locate = (keys: Float64Array, adds: boolean): Int32Array => {
    const found = newIntegers(keys.length);
    for (let i = 0; i < keys.length; i++) {
      let slot = hashDouble(keys[i]) >>> (32 - bits);
      while (slots[slot] !== 0 && !sameDouble(table[slots[slot] - 1], keys[i])) {
        slot = (slot + 1) & (slots.length - 1);
      }
      if (adds && slots[slot] === 0) slots[slot] = i + 1;
      found[i] = slots[slot] - 1;
    }
    return found;
  };
  return { own: locate(table, true), sought: locate(x, false) };
}

/** Fills `own`, and gives where each key first occurs. It gives up on more than `limit` keys. */
function mapKeys<T>(table: readonly T[], own: Int32Array, limit: number): Map<T, number> {
  const first = new Map<T, number>();
  for (let i = 0; i < table.length && first.size <= limit; i++) {
    const known = first.get(table[i]);
    if (known === undefined) first.set(table[i], i);
    own[i] = known ?? i;
  }
  return first;
}

function lookUpKeys<T>(first: ReadonlyMap<T, number>, x: readonly T[]): Int32Array {
  const sought = newIntegers(x.length);
  for (let i = 0; i < x.length; i++) sought[i] = first.get(x[i]) ?? -1;
  return sought;
}

function locateKeys<T>(table: readonly T[], x: readonly T[]): Positions {
  const own = newIntegers(table.length);
  return { own, sought: lookUpKeys(mapKeys(table, own, Infinity), x) };
}

function mixed(hash: number, part: number): number {
  return Math.imul(((hash << 5) | (hash >>> 27)) ^ part, GOLDEN_RATIO);
}

function hashText(text: RString): number {
  let hash = 0;
  for (let i = 0; text !== null && i < text.length; i++) hash = mixed(hash, text.charCodeAt(i));
  return hash;
}

function locateManyTexts(table: readonly RString[], x: readonly RString[]): Positions {
  const bits = tableBits(table.length);
  const [slots, hashes] = [newIntegers(2 ** bits), newIntegers(table.length)];
  const locate = (keys: readonly RString[], adds: boolean): Int32Array => {
    const found = newIntegers(keys.length);
    for (let i = 0; i < keys.length; i++) {
      const hash = hashText(keys[i]);
      let slot = hash >>> (32 - bits);
      while (slots[slot] !== 0 && (hashes[slots[slot] - 1] !== hash || table[slots[slot] - 1] !== keys[i])) {
        slot = (slot + 1) & (slots.length - 1);
      }
      if (adds) hashes[i] = hash;
      if (adds && slots[slot] === 0) slots[slot] = i + 1;
      found[i] = slots[slot] - 1;
    }
    return found;
  };
  return { own: locate(table, true), sought: locate(x, false) };
}

/** V8 remembers the hash of a string, so a Map is the quicker until it has to grow beyond this. */
const MAX_MAPPED_TEXTS = 8000;

function locateTexts(table: readonly RString[], x: readonly RString[]): Positions {
  const own = newIntegers(table.length);
  const first = mapKeys(table, own, MAX_MAPPED_TEXTS);
  return first.size > MAX_MAPPED_TEXTS ? locateManyTexts(table, x) : { own, sought: lookUpKeys(first, x) };
}

function hashValues(values: readonly RValue[], start: number): number {
  let hash = start;
  for (let i = 0; i < values.length; i++) hash = mixed(hash, hashValue(values[i]));
  return hash;
}

function hashElement(x: AtomicVector, index: number): number {
  if (x.type === 'double') return hashDouble(x.at(index));
  if (x.type === 'character') return hashText(x.at(index));
  return x.type === 'complex' ? mixed(hashDouble(x.at(index).re), hashDouble(x.at(index).im)) : x.at(index);
}

/** A number that identical values share, and that most others do not. */
function hashValue(x: RValue): number {
  if (isAtomic(x)) {
    let hash = x.length;
    for (let i = 0; i < x.length; i++) hash = mixed(hash, hashElement(x, i));
    return hash;
  }
  if (isListLike(x)) return hashValues(x.data, 1);
  if (x.type === 'language') return hashValues(x.args, hashValue(x.fn));
  if (x.type === 'environment') return x.serial;
  return hashText(x.type === 'symbol' ? x.name : x.type);
}

/** Replaces each value by the first that is identical to it, so that a Map can tell them apart. */
function representatives(values: readonly RValue[], seen: Map<number, RValue[]>): RValue[] {
  return values.map((value) => {
    // V8 needs no object for a number of this size.
    const key = hashValue(value) >> 2;
    const candidates = seen.get(key);
    const known = candidates?.find((candidate) => identical(candidate, value));
    if (candidates === undefined) seen.set(key, [value]);
    else if (known === undefined) candidates.push(value);
    return known ?? value;
  });
}

function complexKey(z: Complex): string {
  return isNaComplex(z) ? 'NA' : `${z.re} ${z.im}`;
}

function locate<T extends Vector>(table: T, x: T): Positions {
  switch (table.type) {
    case 'double':
      return locateDoubles(table.data, x.data as Float64Array);
    case 'character':
      return locateTexts(table.data, x.data as RString[]);
    case 'complex':
      return locateKeys(table.data.map(complexKey), (x.data as Complex[]).map(complexKey));
    case 'integer':
    case 'logical':
    case 'raw':
      return locateIntegers(asIntegers(table).data, asIntegers(x).data);
    default: {
      const seen = new Map<number, RValue[]>();
      return locateKeys(representatives(table.data, seen), representatives(x.data as RValue[], seen));
    }
  }
}

export function indexOfInteger(table: Int32Array, value: number): number {
  for (let i = 0; i < table.length; i++) if (table[i] === value) return i;
  return -1;
}

export function indexOfDouble(table: Float64Array, value: number): number {
  for (let i = 0; i < table.length; i++) if (sameDouble(table[i], value)) return i;
  return -1;
}

export function isScannable(x: RValue): x is NumericVector | StringVector {
  return x.type === 'character' || isNumeric(x);
}

/** The zero-based index in `table` of the element `index` of `x`, which has the same type, or -1. */
export function scanFor<T extends NumericVector | StringVector>(x: T, index: number, table: T): number {
  if (table.type === 'character') return table.store.indexOf(x.at(index) as RString);
  const value = x.at(index) as number;
  return table.type === 'double' ? indexOfDouble(table.data, value) : indexOfInteger(table.data, value);
}

/** What `positionsIn` gives, if it is quicker found without hashing. */
function scanned(x: Vector, table: Vector): Int32Array | null {
  const isQuick = x.length <= FEW_SOUGHT || x.length * table.length <= FEW_COMPARISONS;
  if (!isQuick || !isScannable(x)) return null;
  const positions = newIntegers(x.length);
  for (let i = 0; i < positions.length; i++) positions[i] = scanFor(x, i, table as typeof x);
  return positions;
}

/** For each element of `x`, the zero-based index of the first that equals it. */
export function firstOccurrences(x: Vector): Int32Array {
  return scanned(x, x) ?? locate(x, x.gather([])).own;
}

/** For each element of `x`, its zero-based index in `table`, which has the same type, or -1. */
export function positionsIn<T extends Vector>(x: T, table: T): Int32Array {
  return scanned(x, table) ?? locate(table, x).sought;
}

/** For each row of the equally long `columns`, the zero-based index of the first that equals it. */
export function firstEqualRows(columns: readonly Vector[], rowCount: number): Int32Array {
  let first = newIntegers(rowCount);
  for (const column of columns) {
    const within = firstOccurrences(column);
    const pairs = new Float64Array(rowCount);
    for (let i = 0; i < rowCount; i++) pairs[i] = first[i] * rowCount + within[i];
    first = locateDoubles(pairs, pairs.subarray(0, 0)).own;
  }
  return first;
}
