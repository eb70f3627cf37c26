import { numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { doubles, integer, integers, logical, namedList, NULL, type RValue } from '../../../values';
import { Matrix } from '../../base/algebra/matrix';
import { leastSquaresOf } from '../../base/algebra/qr';
import { isMatrix } from '../../base/arrays/shapes';
import { oneBased } from '../../support/selection';

/** What `.lm.fit()` gives. The coefficients are in pivoted order, with zeros for those that are aliased. */
function leastSquares(c: Invocation, x: RValue, y: RValue, tol: RValue, call: RValue): RValue {
  const finiteMatrix = (values: RValue, name: string): Matrix => {
    const matrix = values.type === 'character' ? null : Matrix.from(values, name);
    return matrix?.isFinite ? matrix : c.r.fail(`NA/NaN/Inf in '${name}'`, call);
  };
  if (!isMatrix(x)) c.r.fail("'x' is not a matrix", call);
  const [design, response] = [finiteMatrix(x, 'x'), finiteMatrix(y, 'y')];
  if (response.rows !== design.rows) c.r.fail('incompatible dimensions', call);
  const { qr, qraux, rank, pivot, coefficients, residuals, effects } = leastSquaresOf(
    design,
    response,
    numberOrNa(tol),
  );
  const isPivoted = pivot.some((column, j) => column !== j);
  const unclassed = y.withAttr('class', NULL);
  return namedList({
    qr: doubles(qr.data).withAttributes(x.attributes),
    coefficients: effects.columns > 1 ? coefficients.toValue() : doubles(coefficients.data),
    residuals: doubles(residuals.data).withAttributes((y.inherits('factor') ? unclassed : y).attributes),
    effects: doubles(effects.data).withAttributes(unclassed.attributes),
    rank: integer(rank),
    pivot: integers(oneBased(pivot)),
    qraux: doubles(qraux),
    tol,
    pivoted: logical(isPivoted),
  });
}

export const leastSquaresFit: Definition[] = [builtin('.leastSquares', 'x, y, tol, call', leastSquares)];
