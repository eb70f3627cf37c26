// LU and Cholesky factors, and solving with triangular matrices.
import { RError } from '../../../values';
import { type Address, inWorkspace, type Workspace } from '../../../wasm';
import { Matrix } from './matrix';

/** Gaussian elimination with partial pivoting. It lasts as long as its workspace. */
export class LuFactors {
  private readonly size: number;
  private readonly factors: Address;
  private readonly pivots: Address;

  constructor(
    private readonly space: Workspace,
    a: Matrix,
  ) {
    this.size = a.rows;
    this.factors = space.put(a.data);
    this.pivots = space.routines.factorLu(this.factors, a.rows);
  }

  /** An element of the diagonal of U. */
  diagonalAt(k: number): number {
    return this.space.read(this.factors, k * (this.size + 1));
  }

  /** The row that each was swapped with. */
  swaps(): Int32Array {
    return this.space.takeIntegers(this.pivots, this.size);
  }

  solve(b: Matrix): Matrix {
    const { space } = this;
    const solution = space.put(b.data);
    space.routines.solveLu(this.factors, this.pivots, this.size, solution, b.columns);
    return Matrix.taken(space, solution, b.rows, b.columns);
  }

  inverse(): Matrix {
    const { space, size } = this;
    return Matrix.taken(space, space.routines.invertLu(this.factors, this.pivots, size), size, size);
  }
}

/** Solves with the leading triangle of `t` that has as many rows as `b`. */
export function solveTriangle(t: Matrix, b: Matrix, isUpper: boolean, isTransposed: boolean): Matrix {
  return inWorkspace((space) => {
    const solution = space.put(b.data);
    const triangle = space.put(t.corner(b.rows, b.rows).data);
    space.routines.backsolve(triangle, b.rows, b.rows, isUpper, isTransposed, solution, b.columns);
    return Matrix.taken(space, solution, b.rows, b.columns);
  });
}

/** R such that `t(R) %*% R` is `a`, of which only the upper triangle is read. */
export function choleskyFactor(a: Matrix): Matrix {
  return inWorkspace((space) => {
    const factor = space.put(a.data);
    const failed = space.routines.factorCholesky(factor, a.rows);
    if (failed > 0) throw new RError(`the leading minor of order ${failed} is not positive`);
    return Matrix.taken(space, factor, a.rows, a.rows);
  });
}
