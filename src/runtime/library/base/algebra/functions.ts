// The R functions in front of the decompositions.
import { asDoubles, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { type Complex, doubleToText, realLog } from '../../../numeric';
import {
  complexes,
  double,
  doubles,
  fieldOf,
  integer,
  integers,
  logical,
  MISSING,
  namedList,
  NULL,
  RError,
  type RValue,
  type Vector,
  withClass,
} from '../../../values';
import { flagArgument, integerArgument, invalidArgument } from '../../support/arguments';
import { oneBased } from '../../support/selection';
import { isMatrix, labelsAlong, shaped } from '../arrays/shapes';
import { generalEigen } from './general-eigen';
import { Matrix } from './matrix';
import { applyQ, factorQr } from './qr';
import { singularValues } from './svd';
import { symmetricEigen } from './symmetric-eigen';
import { factorCholesky, factorLu, solveLu, solveTriangle } from './triangular';

function checkConditioning(norm: number, inverse: Matrix, tolerance: number): void {
  const reciprocal = 1 / (norm * inverse.oneNorm);
  if (reciprocal < tolerance) {
    const shown = doubleToText(reciprocal, 6);
    throw new RError(`system is computationally singular: reciprocal condition number = ${shown}`);
  }
}

/** A system that seems this far from the tolerance is spared the inverse, which would treble the work. */
const SAFE_MARGIN = 1e-7;

/** The size of the solution for one patternless right-hand side. It is seldom far below the inverse's norm. */
function probedGrowth(lu: Matrix, pivots: readonly number[]): number {
  const probe = new Matrix(lu.rows, 1);
  for (let i = 0; i < lu.rows; i++) probe.data[i] = Math.sin((i + 1) ** 2);
  return solveLu(lu, pivots, probe).oneNorm;
}

function solve(c: Invocation, aArg: RValue, bArg: RValue, tol: RValue): RValue {
  const [left, right] = [aArg, bArg].map((x) => (x.isObject ? c.r.call('as.matrix', [x], null, c.env) : x));
  if (left.type === 'complex' || right.type === 'complex') {
    return c.r.call('.solveComplex', right === MISSING ? [left] : [left, right]);
  }
  const a = Matrix.from(left, 'a');
  const { rows, columns, oneNorm } = a;
  if (rows === 0) throw new RError("'a' is 0-diml");
  if (rows !== columns) throw new RError(`'a' (${rows} x ${columns}) must be square`);
  const b = right === MISSING ? null : Matrix.from(right, 'b');
  if (b !== null && b.rows !== rows) {
    throw new RError(`'b' (${b.rows} x ${b.columns}) must be compatible with 'a' (${rows} x ${columns})`);
  }
  const pivots = factorLu(a);
  const zero = pivots.findIndex((_, k) => a.at(k, k) === 0) + 1;
  if (zero > 0) throw new RError(`Lapack routine dgesv: system is exactly singular: U[${zero},${zero}] = 0`);
  const tolerance = numberOrNa(tol);
  const solved = solveLu(a, pivots, b ?? Matrix.identity(rows));
  if (b === null) checkConditioning(oneNorm, solved, tolerance);
  else if (!(oneNorm * probedGrowth(a, pivots) * tolerance < SAFE_MARGIN))
    checkConditioning(oneNorm, solveLu(a, pivots, Matrix.identity(rows)), tolerance);
  const solution = doubles(solved.data);
  if (b !== null && !isMatrix(right)) return solution.withAttr('names', labelsAlong(left, 1));
  const labels = [labelsAlong(left, 1), b === null ? labelsAlong(left, 0) : labelsAlong(right, 1)];
  return shaped(solution, [rows, b?.columns ?? rows], labels);
}

function determinant(_c: Invocation, x: RValue, logarithm: RValue): RValue {
  const a = Matrix.from(x, 'a');
  if (a.rows !== a.columns) throw new RError("'x' must be a square matrix");
  const isLog = flagArgument(logarithm, 'logarithm');
  let [modulus, sign] = [isLog ? 0 : 1, 1];
  factorLu(a).forEach((pivot, k) => {
    const size = Math.abs(a.at(k, k));
    modulus = isLog ? modulus + realLog(size) : modulus * size;
    if (pivot !== k) sign = -sign;
    if (a.at(k, k) < 0) sign = -sign;
  });
  const isSingular = modulus === (isLog ? -Infinity : 0);
  const fields = {
    modulus: double(modulus).withAttr('logarithm', logical(isLog)),
    sign: integer(isSingular ? 1 : sign),
  };
  return withClass(namedList(fields), 'det');
}

function cholesky(_c: Invocation, x: RValue): RValue {
  const a = Matrix.from(x, 'a');
  if (a.rows !== a.columns) throw new RError("'a' must be a square matrix");
  factorCholesky(a);
  return a.toValue().withAttr('dimnames', x.attr('dimnames'));
}

function backsolve(
  _c: Invocation,
  r: RValue,
  x: RValue,
  k: RValue,
  upper: RValue,
  transpose: RValue,
): RValue {
  const [given, b, size] = [Matrix.from(r, 'r'), Matrix.from(x, 'x'), integerArgument(k, 'k')];
  if (size < 1 || size > Math.min(given.rows, given.columns, b.rows)) throw invalidArgument('k');
  for (let i = 0; i < size; i++) {
    if (given.at(i, i) === 0)
      throw new RError(`singular matrix in 'backsolve'. First zero in diagonal [${i + 1}]`);
  }
  const isTransposed = flagArgument(transpose, 'transpose');
  const a = isTransposed ? given.transposed() : given;
  const triangle = flagArgument(upper, 'upper.tri') === isTransposed ? 'lower' : 'upper';
  const solution = new Matrix(size, b.columns);
  for (let j = 0; j < b.columns; j++) {
    solution.column(j).set(b.column(j).subarray(0, size));
    solveTriangle(a, solution.column(j), triangle);
  }
  return isMatrix(x) ? solution.toValue() : doubles(solution.data);
}

function decomposeQr(_c: Invocation, x: RValue, tol: RValue): RValue {
  const a = Matrix.from(x, 'x');
  if (!a.isFinite) throw new RError('NA/NaN/Inf in foreign function call (arg 1)');
  const { qr, rank, qraux, pivot } = factorQr(a, numberOrNa(tol));
  return namedList({
    qr: doubles(qr.data).withAttributes(x.attributes),
    rank: integer(rank),
    qraux: doubles(qraux),
    pivot: integers(oneBased(pivot)),
  });
}

function multiplyByQ(_c: Invocation, factors: RValue, y: RValue, transpose: RValue): RValue {
  const field = (name: string): RValue => fieldOf(factors, name) ?? NULL;
  const qr = {
    qr: Matrix.from(field('qr'), 'qr'),
    qraux: asDoubles(field('qraux')).data,
    rank: numberOrNa(field('rank')),
  };
  const product = applyQ(qr, Matrix.from(y, 'y'), flagArgument(transpose, 'transpose'));
  return doubles(product.data).withAttributes(y.attributes);
}

function eigenOfAny(_c: Invocation, x: RValue, onlyValues: RValue): RValue {
  const wantsVectors = !flagArgument(onlyValues, 'only.values');
  const pairs = generalEigen(Matrix.from(x, 'x'), wantsVectors);
  const isReal = pairs.every(({ value }) => value.im === 0);
  const vectorOf = (z: Complex[]): Vector => (isReal ? doubles(z.map(({ re }) => re)) : complexes(z));
  return namedList({
    values: vectorOf(pairs.map(({ value }) => value)),
    vectors: wantsVectors
      ? shaped(vectorOf(pairs.flatMap(({ vector }) => vector)), [pairs.length, pairs.length])
      : NULL,
  });
}

function eigenOfSymmetric(_c: Invocation, x: RValue, onlyValues: RValue): RValue {
  const wantsVectors = !flagArgument(onlyValues, 'only.values');
  const { values, vectors } = symmetricEigen(Matrix.from(x, 'x'), wantsVectors);
  return namedList({ values: doubles(values), vectors: wantsVectors ? vectors.toValue() : NULL });
}

function decomposeSvd(_c: Invocation, x: RValue, complete: RValue): RValue {
  const { diagonal, left, right } = singularValues(Matrix.from(x, 'x'), flagArgument(complete, 'complete'));
  return namedList({ d: doubles(diagonal), u: left.toValue(), v: right.toValue() });
}

export const algebra: Definition[] = [
  builtin('solve.default', 'a, b, tol = .Machine$double.eps, ...', solve, { optional: ['b'] }),
  builtin('determinant.matrix', 'x, logarithm = TRUE, ...', determinant),
  builtin('.cholesky', 'x', cholesky),
  builtin('backsolve', 'r, x, k = NCOL(r), upper.tri = TRUE, transpose = FALSE', backsolve),
  builtin('.decomposeQr', 'x, tol', decomposeQr),
  builtin('.multiplyByQ', 'qr, y, transpose', multiplyByQ),
  builtin('.decomposeSvd', 'x, complete', decomposeSvd),
  builtin('.generalEigen', 'x, only.values', eigenOfAny),
  builtin('.symmetricEigen', 'x, only.values', eigenOfSymmetric),
];
