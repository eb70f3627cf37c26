// Eigenvalues and eigenvectors of a symmetric matrix.
import { RError } from '../../../values';
import { inWorkspace } from '../../../wasm';
import { Matrix } from './matrix';

interface Spectrum {
  readonly values: Float64Array;
  /** It may have no rows if they are not wanted. */
  readonly vectors: Matrix;
}

/** R solves a 2 by 2 matrix in closed form, which gives a rotation with signs of its own. */
function closedForm(a: number, b: number, c: number): Spectrum {
  const [sum, gap] = [a + c, a - c];
  const root = Math.hypot(gap, 2 * b);
  const dominant = 0.5 * (sum < 0 ? sum - root : sum + root);
  const [larger, smaller] = Math.abs(a) > Math.abs(c) ? [a, c] : [c, a];
  const other = sum === 0 ? -dominant : (larger / dominant) * smaller - (b / dominant) * b;
  const lead = gap >= 0 ? gap + root : gap - root;
  const isSteep = Math.abs(lead) > Math.abs(2 * b);
  const ratio = isSteep ? (-2 * b) / lead : b === 0 ? 0 : -lead / (2 * b);
  const unit = 1 / Math.sqrt(1 + ratio * ratio);
  let [cosine, sine] = isSteep ? [ratio * unit, unit] : [unit, ratio * unit];
  const signsAgree = sum < 0 ? gap < 0 : gap >= 0;
  if (signsAgree) [cosine, sine] = [-sine, cosine];
  return {
    values: Float64Array.of(other, dominant),
    vectors: new Matrix(2, 2, Float64Array.of(-sine, cosine, cosine, sine)),
  };
}

function unorderedEigen(a: Matrix, wantsVectors: boolean): Spectrum {
  const size = a.rows;
  if (size === 2) return closedForm(a.at(0, 0), a.at(1, 0), a.at(1, 1));
  return inWorkspace((space) => {
    const [vectors, values] = [space.put(a.data), space.reserve(size)];
    if (!space.routines.symmetricEigen(vectors, size, values, wantsVectors))
      throw new RError('the eigenvalues did not converge');
    return {
      values: space.take(values, size),
      vectors: Matrix.taken(space, vectors, wantsVectors ? size : 0, size),
    };
  });
}

/** Reads the lower triangle of `a`. The values come largest first. */
export function symmetricEigen(a: Matrix, wantsVectors: boolean): Spectrum {
  const { values, vectors } = unorderedEigen(a, wantsVectors);
  const order: number[] = [];
  for (let k = values.length - 1; k >= 0; k--) order.push(k);
  order.sort((i, j) => values[j] - values[i]);
  return {
    values: new Matrix(1, a.rows, values).selectColumns(order).data,
    vectors: vectors.selectColumns(order),
  };
}
