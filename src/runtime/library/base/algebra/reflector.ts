// Householder reflections with LAPACK's choice of signs, which decides those of eigenvectors.
import { euclideanNorm, type Matrix, scale, withSignOf } from './matrix';
import { addToColumns, combineColumns, dotColumns } from './runs';

/** `I - tau * v %*% t(v)`, acting on the coordinates from `start` on. It takes `x` to `(image, 0, ...)`. */
export class Reflector {
  readonly image: number;
  private readonly tau: number;
  private readonly vector: Float64Array;

  constructor(
    x: Float64Array,
    private readonly start: number,
  ) {
    const tail = euclideanNorm(x.subarray(1));
    this.image = tail === 0 ? x[0] : -withSignOf(Math.hypot(x[0], tail), x[0]);
    this.tau = tail === 0 ? 0 : (this.image - x[0]) / this.image;
    this.vector = x.slice();
    if (tail !== 0) scale(this.vector, 1 / (x[0] - this.image));
    this.vector[0] = 1;
  }

  /** Overwrites the `x` that it was made for with its exact reflection. */
  writeImage(x: Float64Array): void {
    x.fill(0);
    x[0] = this.image;
  }

  /** Multiplies `a` from the left. */
  reflectColumns(a: Matrix, firstColumn = 0): void {
    const factors = dotColumns(a, this.vector, this.start, firstColumn);
    scale(factors, -this.tau);
    addToColumns(a, this.vector, this.start, firstColumn, factors);
  }

  /** Multiplies `a` from the right. The rows from `height` on are known to be zero there. */
  reflectRows(a: Matrix, height = a.rows): void {
    const factors = this.vector.map((weight) => -this.tau * weight);
    addToColumns(a, combineColumns(a, this.vector, this.start, height), 0, this.start, factors);
  }
}

/** Overwrites `a` with the product of `reflectors`, in order, and `a`. */
export function applyProduct(reflectors: readonly Reflector[], a: Matrix): Matrix {
  for (const reflector of [...reflectors].reverse()) reflector.reflectColumns(a);
  return a;
}

/** Overwrites `a` with a similar matrix that is zero below its subdiagonal, and gives the steps taken. */
export function reduceToHessenberg(a: Matrix): Reflector[] {
  const reflectors: Reflector[] = [];
  for (let k = 0; k < a.rows - 2; k++) {
    const reflector = new Reflector(a.column(k, k + 1), k + 1);
    reflector.reflectRows(a);
    reflector.reflectColumns(a, k + 1);
    reflector.writeImage(a.column(k, k + 1));
    reflectors.push(reflector);
  }
  return reflectors;
}
