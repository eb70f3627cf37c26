// The singular value decomposition.
import { RError } from '../../../values';
import { inWorkspace } from '../../../wasm';
import { Matrix, scale } from './matrix';

/** The matrix is `left %*% diag(diagonal) %*% t(right)`. */
interface Factors {
  readonly diagonal: Float64Array;
  readonly left: Matrix;
  readonly right: Matrix;
}

function unorderedFactors({ data, rows, columns }: Matrix, leftWidth: number, rightWidth: number): Factors {
  return inWorkspace((space) => {
    const size = Math.min(rows, columns);
    const [values, left, right] = [size, rows * leftWidth, columns * rightWidth].map((count) =>
      space.reserve(count),
    );
    if (
      !space.routines.singularValues(
        space.put(data),
        rows,
        columns,
        values,
        left,
        leftWidth,
        right,
        rightWidth,
      )
    )
      throw new RError('the singular values did not converge');
    return {
      diagonal: space.take(values, size),
      left: Matrix.taken(space, left, rows, leftWidth),
      right: Matrix.taken(space, right, columns, rightWidth),
    };
  });
}

/** The values, largest first, with up to this many vectors on either side. */
export function singularValues(a: Matrix, leftCount: number, rightCount: number): Factors {
  const size = Math.min(a.rows, a.columns);
  const [leftKept, rightKept] = [Math.min(leftCount, a.rows), Math.min(rightCount, a.columns)];
  const widthFor = (count: number): number => (count > 0 ? Math.max(count, size) : 0);
  const { diagonal, left, right } = unorderedFactors(a, widthFor(leftKept), widthFor(rightKept));
  const order: number[] = [];
  for (let k = 0; k < size; k++) {
    if (diagonal[k] < 0 && rightKept > 0) scale(right.column(k), -1);
    diagonal[k] = Math.abs(diagonal[k]);
    order.push(k);
  }
  order.sort((i, j) => diagonal[j] - diagonal[i]);
  const sizes = new Matrix(1, size, diagonal).selectColumns(order).data;
  while (order.length < Math.max(leftKept, rightKept)) order.push(order.length);
  return {
    diagonal: sizes,
    left: left.selectColumns(order.slice(0, leftKept)),
    right: right.selectColumns(order.slice(0, rightKept)),
  };
}
