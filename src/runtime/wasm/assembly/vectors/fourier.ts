// The discrete Fourier transform of Cooley and Tukey, in Stockham's self-sorting form, for any length.
// A complex number is one pair.
import { Doubles } from '../basics/doubles';
import { add, addProduct, both, mul, second, sub } from '../basics/pairs';

@unmanaged
class Complexes {
  [key: number]: v128;

  static scratch(count: i32): Complexes {
    return changetype<Complexes>(Doubles.scratch(2 * count));
  }

  @inline
  @operator('[]')
  get(index: i32): v128 {
    return changetype<Doubles>(this).pair(2 * index);
  }

  @inline
  @operator('[]=')
  set(index: i32, z: v128): void {
    changetype<Doubles>(this).setPair(2 * index, z);
  }

  @inline
  from(index: i32): Complexes {
    return changetype<Complexes>(changetype<Doubles>(this).from(2 * index));
  }
}

function swapped(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 1, 0);
}

function realParts(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 0, 0);
}

function imaginaryParts(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 1, 1);
}

function timesI(z: v128): v128 {
  return mul(swapped(z), f64x2(-1, 1));
}

function times(z: v128, w: v128): v128 {
  return addProduct(mul(z, realParts(w)), timesI(z), imaginaryParts(w));
}

/** Most roots are the product of two that are worked out in full, one from each such run. */
const ROOT_RUN = 64;

/** `exp(sign * 2i * pi * k / n)`, exact at the quarter turns. */
function rootsOfUnity(n: i32, sign: f64): Complexes {
  const roots = Complexes.scratch(n);
  roots[0] = f64x2(1, 0);
  for (let k = 1; k <= n / 2; k++) {
    const angle = Math.PI * ((2.0 * k) / n);
    if (2 * k === n) roots[k] = f64x2(-1, 0);
    else if (4 * k === n) roots[k] = f64x2(0, sign);
    else if (k < ROOT_RUN || k % ROOT_RUN === 0) roots[k] = f64x2(Math.cos(angle), sign * Math.sin(angle));
    else roots[k] = times(roots[k - (k % ROOT_RUN)], roots[k % ROOT_RUN]);
    if (2 * k < n) roots[n - k] = mul(roots[k], f64x2(1, -1));
  }
  return roots;
}

/** A pass joins interleaved transforms, `radix` at a time. These methods do so for one frequency. */
class Pass {
  radix: i32 = 0;
  /** How many transforms it leaves. */
  count: i32 = 0;
  /** How far apart the results of one butterfly are. */
  reach: i32 = 0;

  constructor(
    private readonly roots: Complexes,
    private readonly spare: Complexes,
  ) {}

  run(from: Complexes, to: Complexes): void {
    for (let turn = 0; turn < this.reach; turn += this.count) {
      if (this.radix === 4) this.joinFour(from.from(4 * turn), to.from(turn), turn);
      else if (this.radix === 2) this.joinTwo(from.from(2 * turn), to.from(turn), turn);
      else this.joinOdd(from.from(this.radix * turn), to.from(turn), turn);
    }
  }

  private joinTwo(from: Complexes, to: Complexes, turn: i32): void {
    for (let k = 0; k < this.count; k++) {
      const turned = times(from[this.count + k], this.roots[turn]);
      to[k] = add(from[k], turned);
      to[this.reach + k] = sub(from[k], turned);
    }
  }

  private joinFour(from: Complexes, to: Complexes, turn: i32): void {
    const count = this.count;
    const reach = this.reach;
    const roots = this.roots;
    const sign = both(second(roots[reach]));
    for (let k = 0; k < count; k++) {
      const b = times(from[count + k], roots[turn]);
      const c = times(from[2 * count + k], roots[2 * turn]);
      const d = times(from[3 * count + k], roots[3 * turn]);
      const across = mul(timesI(sub(b, d)), sign);
      to[k] = add(add(from[k], c), add(b, d));
      to[reach + k] = add(sub(from[k], c), across);
      to[2 * reach + k] = sub(add(from[k], c), add(b, d));
      to[3 * reach + k] = sub(sub(from[k], c), across);
    }
  }

  /** Opposite terms share a cosine and a sine, so their sums and differences quarter the work. */
  private joinOdd(from: Complexes, to: Complexes, turn: i32): void {
    const radix = this.radix;
    const reach = this.reach;
    const roots = this.roots;
    const spare = this.spare;
    for (let k = 0; k < this.count; k++) {
      let total = from[k];
      for (let j = 1, opposite = radix - 1; j < opposite; j++, opposite--) {
        const a = times(from[j * this.count + k], roots[j * turn]);
        const b = times(from[opposite * this.count + k], roots[opposite * turn]);
        spare[j] = add(a, b);
        spare[opposite] = timesI(sub(a, b));
        total = add(total, add(a, b));
      }
      to[k] = total;
      for (let q = 1; 2 * q < radix; q++) {
        let even = from[k];
        let odd = both(0);
        for (let j = 1, step = q; 2 * j < radix; j++, step += step + q < radix ? q : q - radix) {
          even = addProduct(even, spare[j], realParts(roots[step * reach]));
          odd = addProduct(odd, spare[radix - j], imaginaryParts(roots[step * reach]));
        }
        to[q * reach + k] = add(even, odd);
        to[(radix - q) * reach + k] = sub(even, odd);
      }
    }
  }
}

/** Odd factors go first, while the transforms are many and their loops long. */
function nextRadix(count: i32): i32 {
  const odd = count >> ctz(count);
  for (let factor = 3; factor * factor <= odd; factor += 2) if (odd % factor === 0) return factor;
  if (odd > 1) return odd;
  return ctz(count) % 2 === 1 ? 2 : 4;
}

/** Transforms each of the `runs` runs of `n` complex numbers in `parts`, in place. */
export function transformRuns(parts: Doubles, n: i32, runs: i32, isInverse: bool): void {
  const other = Complexes.scratch(n);
  const pass = new Pass(rootsOfUnity(n, isInverse ? 1 : -1), Complexes.scratch(n));
  for (let run = 0; run < runs; run++) {
    const signal = changetype<Complexes>(parts).from(run * n);
    let from = signal;
    for (pass.count = n; pass.count > 1;) {
      const to = from === signal ? other : signal;
      pass.radix = nextRadix(pass.count);
      pass.count /= pass.radix;
      pass.reach = n / pass.radix;
      pass.run(from, to);
      from = to;
    }
    if (from !== signal) changetype<Doubles>(signal).copy(changetype<Doubles>(from), 2 * n);
  }
}
