// The QR decomposition that `qr()` and `lm()` use, in LINPACK's storage.
import { RError } from '../../../values';
import { type Address, inWorkspace, type Workspace } from '../../../wasm';
import { Matrix } from './matrix';

export interface Qr {
  /** R in the upper triangle, and below it each Householder vector but for its first element. */
  readonly qr: Matrix;
  /** Those first elements. */
  readonly qraux: Float64Array;
  readonly rank: number;
}

/** Columns keep their order, except that one whose norm has shrunk below a tolerance times what it was moves to the end. */
export interface PivotedQr extends Qr {
  /** Zero-based. */
  readonly pivot: Int32Array;
}

export interface LeastSquares extends PivotedQr {
  /** In pivoted order, with zeros for those that are aliased. */
  readonly coefficients: Matrix;
  readonly residuals: Matrix;
  readonly effects: Matrix;
}

/** Gives the factors, and where `qr` and `qraux` are in the workspace. */
function factor(space: Workspace, x: Matrix, tolerance: number): [PivotedQr, Address, Address] {
  const { rows, columns } = x;
  const [qr, qraux, pivot] = [space.put(x.data), space.reserve(columns), space.reserve(columns)];
  const rank = space.routines.factorQr(qr, rows, columns, tolerance, qraux, pivot);
  const factors = {
    qr: Matrix.taken(space, qr, rows, columns),
    qraux: space.take(qraux, columns),
    rank,
    pivot: space.takeIntegers(pivot, columns),
  };
  return [factors, qr, qraux];
}

export function factorQr(x: Matrix, tolerance: number): PivotedQr {
  return inWorkspace((space) => factor(space, x, tolerance)[0]);
}

/** `Q %*% y`, or `t(Q) %*% y`. */
export function applyQ({ qr, qraux, rank }: Qr, y: Matrix, isTransposed: boolean): Matrix {
  // They come from a list that a program may have made up, and nothing checks an index further on.
  if (y.rows !== qr.rows || !(rank <= Math.min(qr.columns, qraux.length)))
    throw new RError('invalid QR decomposition');
  return inWorkspace((space) => {
    const product = space.put(y.data);
    space.routines.applyQ(
      space.put(qr.data),
      qr.rows,
      space.put(qraux),
      rank,
      product,
      y.columns,
      isTransposed,
    );
    return Matrix.taken(space, product, y.rows, y.columns);
  });
}

export function leastSquaresOf(x: Matrix, y: Matrix, tolerance: number): LeastSquares {
  return inWorkspace((space) => {
    const { routines } = space;
    const [factors, qr, qraux] = factor(space, x, tolerance);
    const { rank } = factors;
    const { rows, columns: sides } = y;
    const work = space.put(y.data);
    routines.applyQ(qr, rows, qraux, rank, work, sides, true);
    const effects = Matrix.taken(space, work, rows, sides);
    const estimable = space.put(effects.corner(rank, sides).data);
    routines.backsolve(qr, rows, rank, true, false, estimable, sides);
    const coefficients = Matrix.taken(space, estimable, rank, sides).corner(x.columns, sides);
    routines.clearTop(work, rows, sides, rank);
    routines.applyQ(qr, rows, qraux, rank, work, sides, false);
    const residuals = Matrix.taken(space, work, rows, sides);
    return {
      qr: factors.qr,
      qraux: factors.qraux,
      rank,
      pivot: factors.pivot,
      coefficients,
      residuals,
      effects,
    };
  });
}
