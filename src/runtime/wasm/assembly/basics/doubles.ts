// Runs of numbers in the module's memory. Nothing checks an index.

/** The allocator gives no more at once, but its blocks follow each other. */
const LARGEST_BLOCK: i64 = 1 << 29;
/** Beyond this, its addresses would wrap round. */
const LAST_ADDRESS: i64 = 0xff000000;

/** Room for `count` doubles with any contents, which lasts until `reset`. It traps if there is none. */
export function allocate(count: f64): usize {
  const bytes = (<i64>count) << 3;
  const start = heap.alloc(<usize>min(bytes, LARGEST_BLOCK));
  if (<i64>start + bytes > LAST_ADDRESS) unreachable();
  for (let left = bytes - LARGEST_BLOCK; left > 0; left -= LARGEST_BLOCK)
    heap.alloc(<usize>min(left, LARGEST_BLOCK));
  return start;
}

export function reset(): void {
  heap.reset();
}

/** A bare address, which reads like an array. */
@unmanaged
export class Doubles {
  [key: number]: f64;

  static scratch(count: i32): Doubles {
    return changetype<Doubles>(allocate(count));
  }

  static zeros(count: i32): Doubles {
    const zeros = Doubles.scratch(count);
    zeros.clear(count);
    return zeros;
  }

  @inline
  @operator('[]')
  get(index: i32): f64 {
    return load<f64>(changetype<usize>(this.from(index)));
  }

  @inline
  @operator('[]=')
  set(index: i32, value: f64): void {
    store<f64>(changetype<usize>(this.from(index)), value);
  }

  /** The elements from `index` on. */
  @inline
  from(index: i32): Doubles {
    return changetype<Doubles>(changetype<usize>(this) + ((<usize>index) << 3));
  }

  /** The element at `index` and the next. */
  @inline
  pair(index: i32): v128 {
    return v128.load(changetype<usize>(this.from(index)));
  }

  @inline
  setPair(index: i32, pair: v128): void {
    v128.store(changetype<usize>(this.from(index)), pair);
  }

  /** The element at `index`, twice. */
  @inline
  twice(index: i32): v128 {
    return v128.load64_splat(changetype<usize>(this.from(index)));
  }

  clear(count: i32): void {
    memory.fill(changetype<usize>(this), 0, (<usize>count) << 3);
  }

  /** The two may overlap. */
  copy(source: Doubles, count: i32): void {
    memory.copy(changetype<usize>(this), changetype<usize>(source), (<usize>count) << 3);
  }

  @inline
  swap(i: i32, j: i32): void {
    const value = this[i];
    this[i] = this[j];
    this[j] = value;
  }
}

/** The index of the first NaN from `start` on, or else `count`. */
export function findNaN(x: Doubles, start: i32, count: i32): i32 {
  let i = start;
  while (i + 4 <= count && i64x2.all_true(v128.and(isNumber(x.pair(i)), isNumber(x.pair(i + 2))))) i += 4;
  while (i < count && !isNaN(x[i])) i++;
  return i;
}

function isNumber(pair: v128): v128 {
  return f64x2.eq(pair, pair);
}

@unmanaged
export class Integers {
  [key: number]: i32;

  static scratch(count: i32): Integers {
    return changetype<Integers>(allocate((count + 1) / 2));
  }

  @inline
  @operator('[]')
  get(index: i32): i32 {
    return load<i32>(changetype<usize>(this.from(index)));
  }

  @inline
  @operator('[]=')
  set(index: i32, value: i32): void {
    store<i32>(changetype<usize>(this.from(index)), value);
  }

  @inline
  from(index: i32): Integers {
    return changetype<Integers>(changetype<usize>(this) + ((<usize>index) << 2));
  }

  /** The four elements from `index`. */
  @inline
  four(index: i32): v128 {
    return v128.load(changetype<usize>(this.from(index)));
  }

  @inline
  setFour(index: i32, four: v128): void {
    v128.store(changetype<usize>(this.from(index)), four);
  }

  clear(count: i32): void {
    memory.fill(changetype<usize>(this), 0, (<usize>count) << 2);
  }

  copy(source: Integers, count: i32): void {
    memory.copy(changetype<usize>(this), changetype<usize>(source), (<usize>count) << 2);
  }
}
