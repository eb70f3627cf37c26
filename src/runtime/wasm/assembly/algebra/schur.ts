// The real Schur form of a square matrix, by Francis's QR steps.
import { Doubles } from '../basics/doubles';
import { balance } from './balancing';
import { Matrix } from './matrix';
import { Reflector } from './reflector';

const MOST_ITERATIONS = 300;

/** Takes `h` through similar matrices. With a basis of no rows, only the blocks on the diagonal come out right. */
class Reduction {
  private readonly reflector: Reflector;
  private readonly spare: Doubles;
  /** The first column of the product of the two shifted matrices. */
  private readonly shifted: Doubles = Doubles.scratch(3);

  constructor(
    private readonly h: Matrix,
    private readonly basis: Matrix,
  ) {
    this.reflector = new Reflector(h.rows);
    this.spare = Doubles.scratch(h.rows);
  }

  /** Clears what is below the subdiagonal. */
  toHessenberg(): void {
    const size = this.h.rows;
    for (let k = 0; k < size - 2; k++) {
      this.reflector.aim(this.h.column(k, k + 1), k + 1, size - k - 1);
      this.reflector.reflectRows(this.h, 0, size, this.spare);
      this.reflector.reflectColumns(this.h, k + 1, size);
      this.reflector.reflectRows(this.basis, 0, this.basis.rows, this.spare);
    }
  }

  /** Tells whether it converged. */
  toSchur(): bool {
    for (let high = this.h.rows - 1, iteration = 0; high > 0;) {
      let low = high;
      while (low > 0 && !this.isNegligible(low)) low--;
      if (low > 0) this.h.set(low, low - 1, 0);
      if (low === high - 1) this.standardise(low);
      if (low >= high - 1) {
        high = low - 1;
        iteration = 0;
      } else if (iteration < MOST_ITERATIONS) {
        this.shift(low, high, ++iteration);
        this.chaseBulge(low, high);
      } else return false;
    }
    return true;
  }

  private isNegligible(k: i32): bool {
    const h = this.h;
    const neighbours = abs(h.at(k, k)) + abs(h.at(k - 1, k - 1));
    return abs(h.at(k, k - 1)) <= f64.EPSILON * (neighbours === 0 ? this.oneNorm() : neighbours);
  }

  /** The largest sum of absolute values in a column. */
  private oneNorm(): f64 {
    let norm: f64 = 0;
    for (let j = 0; j < this.h.columns; j++) {
      let sum: f64 = 0;
      for (let i = 0; i < this.h.rows; i++) sum += abs(this.h.at(i, j));
      norm = max(norm, sum);
    }
    return norm;
  }

  /** Chooses two shifts from the end of the block, and others at every tenth iteration to break a cycle. */
  private shift(low: i32, high: i32, iteration: i32): void {
    const h = this.h;
    const half = (h.at(high - 1, high - 1) - h.at(high, high)) / 2;
    const discriminant = half * half + h.at(high - 1, high) * h.at(high, high - 1);
    let real = h.at(high, high) + half;
    let imaginarySquared = max<f64>(0, -discriminant);
    if (iteration % 10 === 0) {
      const size = abs(h.at(high, high - 1)) + abs(h.at(high - 1, high - 2));
      real = 0.75 * size + h.at(high, high);
      imaginarySquared = 0.4375 * size * size;
    } else if (discriminant > 0) real += half <= 0 ? sqrt(discriminant) : -sqrt(discriminant);
    const first = h.at(low, low) - real;
    const below = h.at(low + 1, low);
    this.shifted[0] = below * h.at(low, low + 1) + first * first + imaginarySquared;
    this.shifted[1] = below * (first + h.at(low + 1, low + 1) - real);
    this.shifted[2] = below * h.at(low + 2, low + 1);
  }

  private chaseBulge(low: i32, high: i32): void {
    const h = this.h;
    const isWhole = this.basis.rows > 0;
    for (let k = low; k < high; k++) {
      this.reflector.aim(k === low ? this.shifted : h.column(k - 1, k), k, min(3, high - k + 1));
      this.reflector.reflectColumns(h, k, isWhole ? h.columns : high + 1);
      this.reflector.reflectRows(h, isWhole ? 0 : low, min(k + 3, high) + 1, this.spare);
      this.reflector.reflectRows(this.basis, 0, this.basis.rows, this.spare);
    }
  }

  /** Makes a 2 by 2 block triangular, or for a complex pair gives it equal diagonal elements. */
  private standardise(k: i32): void {
    const h = this.h;
    const half = (h.at(k, k) - h.at(k + 1, k + 1)) / 2;
    const b = h.at(k, k + 1);
    const c = h.at(k + 1, k);
    const discriminant = half * half + b * c;
    if (discriminant >= 0) {
      const z = b === 0 ? 0 : half + copysign(sqrt(discriminant), half);
      this.rotate(k, z / Math.hypot(c, z), b === 0 ? 1 : c / Math.hypot(c, z));
      h.set(k + 1, k, 0);
    } else if (half !== 0) {
      const length = Math.hypot(b + c, 2 * half);
      const cosine = sqrt(0.5 * (1 + abs(b + c) / length));
      this.rotate(k, cosine, (-half / (length * cosine)) * copysign<f64>(1, b + c));
    }
  }

  private rotate(k: i32, cosine: f64, sine: f64): void {
    const h = this.h;
    for (let j = k; j < h.columns; j++) {
      const upper = h.at(k, j);
      const lower = h.at(k + 1, j);
      h.set(k, j, cosine * upper + sine * lower);
      h.set(k + 1, j, cosine * lower - sine * upper);
    }
    h.rotateColumns(k, k + 1, cosine, sine);
    this.basis.rotateColumns(k, k + 1, cosine, sine);
  }
}

/**
 * Overwrites `data` with its Schur form, and `basisData` with the basis in which it has that form. With no
 * `basisRows`, only the blocks on the diagonal are worked out. Tells whether it converged.
 */
export function reduceToSchur(data: Doubles, size: i32, basisData: Doubles, basisRows: i32): bool {
  const h = Matrix.over(data, size, size);
  const basis = Matrix.over(basisData, basisRows, size);
  basis.becomeIdentity();
  balance(h, basis);
  const reduction = new Reduction(h, basis);
  reduction.toHessenberg();
  return reduction.toSchur();
}
