// Finding equal elements, in time proportional to their number.
import { asIntegers, stringAt } from '../../../coercion';
import { type Complex, isNaComplex, isNaReal } from '../../../numeric';
import { isAtomic, isListLike, newIntegers, type RValue, type Vector } from '../../../values';
import { identical } from '../types/identical';

/** Where each element of a table first occurs in it, and where those of another vector do (or -1). */
interface Positions {
  readonly own: Int32Array;
  readonly sought: Int32Array;
}

const GOLDEN_RATIO = 0x9e3779b1;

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

function locateKeys<T>(table: readonly T[], x: readonly T[]): Positions {
  const first = new Map<T, number>();
  const [own, sought] = [newIntegers(table.length), newIntegers(x.length)];
  for (let i = 0; i < table.length; i++) {
    const known = first.get(table[i]);
    if (known === undefined) first.set(table[i], i);
    own[i] = known ?? i;
  }
  for (let i = 0; i < x.length; i++) sought[i] = first.get(x[i]) ?? -1;
  return { own, sought };
}

/** Text that identical values share, and that most others do not. */
function fingerprint(x: RValue): string {
  if (x.type === 'double' || x.type === 'integer' || x.type === 'character') return x.data.join();
  if (isAtomic(x)) return Array.from({ length: x.length }, (_, i) => stringAt(x, i)).join();
  if (isListLike(x)) return `(${x.data.map(fingerprint).join(';')})`;
  if (x.type === 'language') return `${fingerprint(x.fn)}(${x.args.map(fingerprint).join(';')})`;
  if (x.type === 'environment') return `<${x.serial}>`;
  return x.type === 'symbol' ? x.name : x.type;
}

/** Replaces each value by the first that is identical to it, so that a Map can tell them apart. */
function representatives(values: readonly RValue[], seen: Map<string, RValue[]>): RValue[] {
  return values.map((value) => {
    const key = fingerprint(value);
    const candidates = seen.get(key) ?? [];
    const known = candidates.find((candidate) => identical(candidate, value));
    if (known === undefined) seen.set(key, [...candidates, value]);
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
      return locateKeys(table.data, x.data as string[]);
    case 'complex':
      return locateKeys(table.data.map(complexKey), (x.data as Complex[]).map(complexKey));
    case 'integer':
    case 'logical':
    case 'raw':
      return locateIntegers(asIntegers(table).data, asIntegers(x).data);
    default: {
      const seen = new Map<string, RValue[]>();
      return locateKeys(representatives(table.data, seen), representatives(x.data as RValue[], seen));
    }
  }
}

/** For each element of `x`, the zero-based index of the first that equals it. */
export function firstOccurrences(x: Vector): Int32Array {
  return locate(x, x.gather([])).own;
}

/** For each element of `x`, its zero-based index in `table`, which has the same type, or -1. */
export function positionsIn<T extends Vector>(x: T, table: T): Int32Array {
  if (x.length !== 1 || isListLike(x) || x.type === 'complex' || Number.isNaN(x.at(0))) {
    return locate(table, x).sought;
  }
  const position = newIntegers(1);
  position[0] = (table.data as unknown[]).indexOf(x.at(0));
  return position;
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
