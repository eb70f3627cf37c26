// A stable radix sort from the leading digit. Each run takes its digit from the range that its own keys span.
import { allocate, Doubles, Integers } from '../basics/doubles';

const SHORT = 24;
const MOST_DIGIT_BITS = 11;
const BUCKETS = 1 << MOST_DIGIT_BITS;
/** A run that is not short takes a digit of at least five bits. */
const MOST_DEPTH = 64 / 5 + 1;
const BUCKET_ENDS = changetype<Integers>(memory.data(4 * BUCKETS * MOST_DEPTH, 16));

/** Signed integers in the order of the doubles that they stand for. */
@unmanaged
class Keys {
  [key: number]: i64;

  @inline
  @operator('[]')
  get(index: i32): i64 {
    return load<i64>(changetype<usize>(this) + ((<usize>index) << 3));
  }

  @inline
  @operator('[]=')
  set(index: i32, key: i64): void {
    store<i64>(changetype<usize>(this) + ((<usize>index) << 3), key);
  }
}

/** Turns the bits of a double into its key, and back. */
function flipped(bits: i64): i64 {
  return bits ^ ((bits >> 63) >>> 1);
}

/** Overwrites `x` with its keys, and tells whether they are the numbers themselves, which need fewer digits. */
function makeKeys(x: Doubles, count: i32): bool {
  const keys = changetype<Keys>(x);
  let whole = 0;
  while (whole < count && x[whole] === floor(x[whole]) && abs(x[whole]) < 1e18) whole++;
  if (whole === count) for (let i = 0; i < count; i++) keys[i] = <i64>x[i];
  else for (let i = 0; i < count; i++) keys[i] = flipped(reinterpret<i64>(x[i] + 0));
  return whole === count;
}

class Sorter {
  private readonly spareKeys: Keys;
  private readonly spareRows: Integers;
  /** If there are any, only the elements that end at these rising places are put right. The last is beyond all. */
  wanted: Integers = changetype<Integers>(0);

  /** `rows` move with the keys, unless that address is 0. */
  constructor(
    private readonly keys: Keys,
    private readonly rows: Integers,
    count: i32,
  ) {
    this.spareKeys = changetype<Keys>(allocate(count));
    this.spareRows = Integers.scratch(changetype<usize>(rows) === 0 ? 0 : count);
  }

  @inline
  private get hasRows(): bool {
    return changetype<usize>(this.rows) !== 0;
  }

  sort(from: i32, to: i32, ends: Integers): void {
    if (to - from <= SHORT) {
      this.insertionSort(from, to);
      return;
    }
    const buckets = this.distribute(from, to, ends);
    // Neighbouring short runs take one insertion sort, in which no key moves beyond its own run.
    let unsorted = from;
    for (let bucket = 0, start = from; bucket < buckets; start = ends[bucket++]) {
      const isWanted = this.wants(start, ends[bucket]);
      if (isWanted && ends[bucket] - start <= SHORT) continue;
      this.insertionSort(unsorted, start);
      if (isWanted) this.sort(start, ends[bucket], ends.from(BUCKETS));
      unsorted = ends[bucket];
    }
    if (buckets > 0) this.insertionSort(unsorted, to);
  }

  @inline
  private wants(from: i32, to: i32): bool {
    if (changetype<usize>(this.wanted) === 0) return true;
    while (this.wanted[0] < from) this.wanted = this.wanted.from(1);
    return this.wanted[0] < to;
  }

  /** Sorts by one digit, and fills in where each bucket ends. Gives their number, or 0 if nothing is left to do. */
  private distribute(from: i32, to: i32, ends: Integers): i32 {
    const keys = this.keys;
    let least = keys[from];
    let greatest = least;
    for (let i = from; i < to; i++) {
      least = min(least, keys[i]);
      greatest = max(greatest, keys[i]);
    }
    if (least === greatest) return 0;
    const digitBits = min(MOST_DIGIT_BITS, 32 - clz(to - from));
    const shift = max<i64>(0, 64 - clz(greatest - least) - digitBits);
    const buckets = <i32>((greatest - least) >>> shift) + 1;
    ends.clear(buckets);
    for (let i = from; i < to; i++) ends[<i32>((keys[i] - least) >>> shift)] += 1;
    for (let bucket = 0, start = from; bucket < buckets; bucket++) {
      const size = ends[bucket];
      ends[bucket] = start;
      start += size;
    }
    for (let start = from; start < to; start += BUCKETS)
      this.scatter(start, min(to, start + BUCKETS), ends, least, shift);
    changetype<Doubles>(keys)
      .from(from)
      .copy(changetype<Doubles>(this.spareKeys).from(from), to - from);
    if (this.hasRows) this.rows.from(from).copy(this.spareRows.from(from), to - from);
    return shift === 0 ? 0 : buckets;
  }

  private scatter(from: i32, to: i32, next: Integers, least: i64, shift: i64): void {
    const keys = this.keys;
    const spareKeys = this.spareKeys;
    const hasRows = this.hasRows;
    for (let i = from; i < to; i++) {
      const key = keys[i];
      const bucket = <i32>((key - least) >>> shift);
      const place = next[bucket];
      next[bucket] = place + 1;
      spareKeys[place] = key;
      if (hasRows) this.spareRows[place] = this.rows[i];
    }
  }

  private insertionSort(from: i32, to: i32): void {
    const keys = this.keys;
    const rows = this.rows;
    const hasRows = this.hasRows;
    for (let i = from + 1; i < to; i++) {
      const key = keys[i];
      if (key >= keys[i - 1]) continue;
      const row = hasRows ? rows[i] : 0;
      let k = i;
      for (; k > from && key < keys[k - 1]; k--) {
        keys[k] = keys[k - 1];
        if (hasRows) rows[k] = rows[k - 1];
      }
      keys[k] = key;
      if (hasRows) rows[k] = row;
    }
  }
}

/** Sorts `rows` by `x`, which has an element for each and is used up. None is NaN. */
export function sortRows(x: Doubles, rows: Integers, count: i32): void {
  makeKeys(x, count);
  new Sorter(changetype<Keys>(x), rows, count).sort(0, count, BUCKET_ENDS);
}

/** Sorts `x`, which has no NaN, or as much of it as `wanted` asks for if that address is not 0. */
export function sortNumbers(x: Doubles, count: i32, wanted: Integers): void {
  const keys = changetype<Keys>(x);
  const areWhole = makeKeys(x, count);
  const sorter = new Sorter(keys, changetype<Integers>(0), count);
  sorter.wanted = wanted;
  sorter.sort(0, count, BUCKET_ENDS);
  for (let i = 0; i < count; i++) x[i] = areWhole ? <f64>keys[i] : reinterpret<f64>(flipped(keys[i]));
}
