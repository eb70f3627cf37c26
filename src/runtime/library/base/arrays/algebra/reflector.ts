// Householder reflections with LAPACK's choice of signs, which decides those of eigenvectors.
import { addMultiple, dot, euclideanNorm, type Matrix, scale, withSignOf } from './matrix';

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
    for (let j = firstColumn; j < a.columns; j++) {
      const column = a.column(j, this.start);
      addMultiple(column, -this.tau * dot(this.vector, column), this.vector);
    }
  }

  /** Multiplies `a` from the right. */
  reflectRows(a: Matrix): void {
    const projection = new Float64Array(a.rows);
    this.vector.forEach((weight, k) => addMultiple(projection, weight, a.column(this.start + k)));
    this.vector.forEach((weight, k) => addMultiple(a.column(this.start + k), -this.tau * weight, projection));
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
