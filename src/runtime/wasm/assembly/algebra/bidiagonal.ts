// Singular values of an upper bidiagonal matrix (Demmel and Kahan, 1990). The signs of the singular
// vectors depend on the path that the iteration takes, so it makes the choices that the paper does.
import { Doubles } from '../basics/doubles';
import { Matrix } from './matrix';

const EPSILON = f64.EPSILON / 2;
/** `EPSILON ^ 0.875`. */
const TOLERANCE = 1.0958066990042006e-14;

export class Rotation {
  cosine: f64 = 1;
  sine: f64 = 0;

  set(cosine: f64, sine: f64): void {
    this.cosine = cosine;
    this.sine = sine;
  }

  /** Becomes the rotation that takes `(f, g)` to `(result, 0)`, and gives that result. */
  aim(f: f64, g: f64): f64 {
    if (g === 0) {
      this.set(1, 0);
      return f;
    }
    const result = f < 0 ? -sqrt(f * f + g * g) : sqrt(f * f + g * g);
    this.set(f / result, g / result);
    return result;
  }
}

/** The decomposition of the triangle `f, g; 0, h` with `|f| >= |h|`. */
class Corner {
  larger: f64 = 0;
  smaller: f64 = 0;
  readonly left: Rotation = new Rotation();
  readonly right: Rotation = new Rotation();

  constructor(f: f64, g: f64, h: f64) {
    if (abs(f / g) < EPSILON) {
      this.larger = g;
      this.smaller = (f / g) * h;
      this.left.set(1, h / g);
      this.right.set(f / g, 1);
    } else this.decompose(f, g, h);
  }

  private decompose(f: f64, g: f64, h: f64): void {
    const l = 1 - abs(h / f);
    const m = g / f;
    const s = Math.hypot(2 - l, m);
    const r = Math.hypot(l, m);
    const growth = 0.5 * (s + r);
    const t = (m / (s + 2 - l) + m / (r + l)) * (1 + growth);
    const cosine = 2 / Math.hypot(t, 2);
    const sine = t / Math.hypot(t, 2);
    this.larger = f * growth;
    this.smaller = h / growth;
    this.left.set((cosine + sine * m) / growth, ((h / f) * sine) / growth);
    this.right.set(cosine, sine);
  }
}

function reverse(x: Doubles, count: i32): void {
  for (let i = 0; i < count / 2; i++) x.swap(i, count - 1 - i);
}

export class Bidiagonal {
  constructor(
    readonly size: i32,
    readonly diagonal: Doubles,
    readonly off: Doubles,
    /** Their columns take each rotation of the rows, and of the columns. */
    readonly left: Matrix,
    readonly right: Matrix,
  ) {}

  /** The transpose, which is lower bidiagonal, rotated to be upper again. It uses this one up. */
  transposed(): Bidiagonal {
    const d = this.diagonal;
    const turn = new Rotation();
    for (let k = 0; k < this.size - 1; k++) {
      d[k] = turn.aim(d[k], this.off[k]);
      this.off[k] = turn.sine * d[k + 1];
      d[k + 1] *= turn.cosine;
      this.right.rotateColumns(k, k + 1, turn.cosine, turn.sine);
    }
    return new Bidiagonal(this.size, d, this.off, this.right, this.left);
  }

  /** Leaves the singular values, unordered and with signs, on the diagonal. Tells whether it converged. */
  diagonalise(): bool {
    const d = this.diagonal;
    const threshold = max(1e-300, (TOLERANCE * this.leastEstimate()) / sqrt(<f64>this.size));
    let blockStart = this.size;
    let isUpwards = false;
    for (let high = this.size - 1, budget = 100 * this.size; high > 0;) {
      let low = high;
      while (low > 0 && abs(this.off[low - 1]) > threshold) low--;
      if (low === high - 1) this.finishPair(low);
      if (low >= high - 1) {
        high = low - 1;
        continue;
      }
      if (budget-- < 0) return false;
      if (high < blockStart) isUpwards = abs(d[low]) < abs(d[high]);
      blockStart = low;
      const block = this.block(low, high - low + 1);
      if (isUpwards) block.reflected().improve(this.size);
      else block.improve(this.size);
      if (isUpwards) block.reflected();
    }
    return true;
  }

  private block(start: i32, size: i32): Bidiagonal {
    const left = this.left.part(0, start, this.left.rows, size);
    const right = this.right.part(0, start, this.right.rows, size);
    return new Bidiagonal(size, this.diagonal.from(start), this.off.from(start), left, right);
  }

  /** Reflects the elements in the antidiagonal, in place. Sweeping down the result is sweeping up this. */
  private reflected(): Bidiagonal {
    reverse(this.diagonal, this.size);
    reverse(this.off, this.size - 1);
    return new Bidiagonal(this.size, this.diagonal, this.off, this.right.mirrored(), this.left.mirrored());
  }

  private finishPair(k: i32): void {
    const d = this.diagonal;
    const isSwapped = abs(d[k + 1]) > abs(d[k]);
    const corner = isSwapped
      ? new Corner(d[k + 1], this.off[k], d[k])
      : new Corner(d[k], this.off[k], d[k + 1]);
    d[k] = corner.larger;
    d[k + 1] = corner.smaller;
    this.off[k] = 0;
    if (isSwapped) {
      this.left.rotateColumns(k, k + 1, corner.right.sine, corner.right.cosine);
      this.right.rotateColumns(k, k + 1, corner.left.sine, corner.left.cosine);
    } else this.rotate(k, corner.left, corner.right);
  }

  private rotate(k: i32, left: Rotation, right: Rotation): void {
    this.left.rotateColumns(k, k + 1, left.cosine, left.sine);
    this.right.rotateColumns(k, k + 1, right.cosine, right.sine);
  }

  /** The next term of the recurrence whose least estimates the least singular value. */
  private nextEstimate(term: f64, k: i32): f64 {
    return term === 0 ? 0 : abs(this.diagonal[k + 1]) * (term / (term + abs(this.off[k])));
  }

  private leastEstimate(): f64 {
    let least = abs(this.diagonal[0]);
    for (let k = 0, term = least; k < this.size - 1; k++) {
      term = this.nextEstimate(term, k);
      least = min(least, term);
    }
    return least;
  }

  private largestElement(): f64 {
    let largest = abs(this.diagonal[0]);
    for (let k = 1; k < this.size; k++)
      largest = max(largest, max(abs(this.diagonal[k]), abs(this.off[k - 1])));
    return largest;
  }

  /** The place of an element off the diagonal that is as good as zero, or -1. */
  private findSplit(): i32 {
    const last = this.size - 2;
    if (abs(this.off[last]) <= TOLERANCE * abs(this.diagonal[last + 1])) return last;
    for (let k = 0, term = abs(this.diagonal[0]); k <= last; k++) {
      if (abs(this.off[k]) <= TOLERANCE * term) return k;
      term = this.nextEstimate(term, k);
    }
    return -1;
  }

  /** Splits this unreduced block if it can, and otherwise makes one sweep down it. */
  private improve(wholeSize: i32): void {
    const split = this.findSplit();
    if (split >= 0) {
      this.off[split] = 0;
      return;
    }
    const d = this.diagonal;
    const last = this.size - 2;
    const spread = this.leastEstimate() / this.largestElement();
    const corner = new Corner(
      max(abs(d[last]), abs(d[last + 1])),
      this.off[last],
      min(abs(d[last]), abs(d[last + 1])),
    );
    const share = corner.smaller / d[0];
    if (wholeSize * TOLERANCE * spread <= EPSILON || share * share < EPSILON) this.zeroShiftSweep();
    else this.shiftedSweep(abs(corner.smaller));
  }

  private zeroShiftSweep(): void {
    const d = this.diagonal;
    const e = this.off;
    const left = new Rotation();
    const right = new Rotation();
    const end = this.size - 1;
    for (let k = 0; k < end; k++) {
      const length = right.aim(d[k] * right.cosine, e[k]);
      if (k > 0) e[k - 1] = left.sine * length;
      d[k] = left.aim(left.cosine * length, d[k + 1] * right.sine);
      this.rotate(k, left, right);
    }
    const last = d[end] * right.cosine;
    d[end] = last * left.cosine;
    e[end - 1] = last * left.sine;
  }

  private shiftedSweep(shift: f64): void {
    const d = this.diagonal;
    const e = this.off;
    const left = new Rotation();
    const right = new Rotation();
    const end = this.size - 1;
    let f = (abs(d[0]) - shift) * (Math.sign(d[0]) + shift / d[0]);
    let g = e[0];
    for (let k = 0; k < end; k++) {
      const length = right.aim(f, g);
      if (k > 0) e[k - 1] = length;
      const upper = right.cosine * e[k] - right.sine * d[k];
      const lower = right.cosine * d[k + 1];
      d[k] = left.aim(right.cosine * d[k] + right.sine * e[k], right.sine * d[k + 1]);
      f = left.cosine * upper + left.sine * lower;
      d[k + 1] = left.cosine * lower - left.sine * upper;
      if (k + 1 < end) {
        g = left.sine * e[k + 1];
        e[k + 1] *= left.cosine;
      }
      this.rotate(k, left, right);
    }
    e[end - 1] = f;
  }
}
