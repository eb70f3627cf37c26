import { numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { doubles, integer, integers, logical, namedList, NULL, type RValue } from '../../../values';
import { Matrix } from '../../base/algebra/matrix';
import { applyQ, factorQr } from '../../base/algebra/qr';
import { solveTriangle } from '../../base/algebra/triangular';
import { isMatrix } from '../../base/arrays/shapes';
import { oneBased } from '../../support/selection';

function areFinite(values: Float64Array): boolean {
  for (const value of values) if (!Number.isFinite(value)) return false;
  return true;
}

/** What `.lm.fit()` gives. The coefficients are in pivoted order, with zeros for those that are aliased. */
function leastSquares(c: Invocation, x: RValue, y: RValue, tol: RValue, call: RValue): RValue {
  const finiteMatrix = (values: RValue, name: string): Matrix => {
    const matrix = values.type === 'character' ? null : Matrix.from(values, name);
    return matrix !== null && areFinite(matrix.data) ? matrix : c.r.fail(`NA/NaN/Inf in '${name}'`, call);
  };
  if (!isMatrix(x)) c.r.fail("'x' is not a matrix", call);
  const [design, effects] = [finiteMatrix(x, 'x'), finiteMatrix(y, 'y')];
  if (effects.rows !== design.rows) c.r.fail('incompatible dimensions', call);
  const factors = factorQr(design, numberOrNa(tol));
  const { rank, pivot } = factors;
  const isPivoted = pivot.some((column, j) => column !== j);
  applyQ(factors, effects, true);
  const coefficients = new Matrix(design.columns, effects.columns);
  const residuals = new Matrix(effects.rows, effects.columns);
  for (let j = 0; j < effects.columns; j++) {
    const estimable = coefficients.column(j).subarray(0, rank);
    estimable.set(effects.column(j).subarray(0, rank));
    solveTriangle(factors.qr, estimable, 'upper');
    residuals.column(j, rank).set(effects.column(j, rank));
  }
  applyQ(factors, residuals, false);
  const unclassed = y.withAttr('class', NULL);
  return namedList({
    qr: doubles(factors.qr.data).withAttributes(x.attributes),
    coefficients: effects.columns > 1 ? coefficients.toValue() : doubles(coefficients.data),
    residuals: doubles(residuals.data).withAttributes((y.inherits('factor') ? unclassed : y).attributes),
    effects: doubles(effects.data).withAttributes(unclassed.attributes),
    rank: integer(rank),
    pivot: integers(oneBased(pivot)),
    qraux: doubles(factors.qraux),
    tol,
    pivoted: logical(isPivoted),
  });
}

export const leastSquaresFit: Definition[] = [builtin('.leastSquares', 'x, y, tol, call', leastSquares)];
