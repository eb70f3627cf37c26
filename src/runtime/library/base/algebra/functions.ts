// The R functions in front of the decompositions.
import { asDoubles, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation, primitive } from '../../../eval/native';
import { type Complex, doubleToText, realExp, realLog } from '../../../numeric';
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
import { inWorkspace } from '../../../wasm';
import { flagArgument, integerArgument, invalidArgument } from '../../support/arguments';
import { oneBased } from '../../support/selection';
import { isMatrix, labelsAlong, shaped } from '../arrays/shapes';
import { generalEigen } from './general-eigen';
import { Matrix } from './matrix';
import { applyQ, factorQr } from './qr';
import { singularValues } from './svd';
import { symmetricEigen } from './symmetric-eigen';
import { choleskyFactor, LuFactors, solveTriangle } from './triangular';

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
function probedGrowth(lu: LuFactors, size: number): number {
  const probe = new Matrix(size, 1);
  for (let i = 0; i < size; i++) probe.data[i] = Math.sin((i + 1) ** 2);
  return lu.solve(probe).oneNorm;
}

/** The solution, or with no `b` the inverse. */
function solution(a: Matrix, b: Matrix | null, tolerance: number): Matrix {
  return inWorkspace((space) => {
    const lu = new LuFactors(space, a);
    for (let k = 1; k <= a.rows; k++) {
      if (lu.diagonalAt(k - 1) === 0)
        throw new RError(`Lapack routine dgesv: system is exactly singular: U[${k},${k}] = 0`);
    }
    const { oneNorm } = a;
    if (b !== null && oneNorm * probedGrowth(lu, a.rows) * tolerance < SAFE_MARGIN) return lu.solve(b);
    const inverse = lu.inverse();
    checkConditioning(oneNorm, inverse, tolerance);
    return b === null ? inverse : lu.solve(b);
  });
}

function asPlain(c: Invocation, x: RValue): RValue {
  return x.isObject ? c.r.call('as.matrix', [x], null, c.env) : x;
}

function solve(c: Invocation, aArg: RValue, bArg: RValue, tol: RValue): RValue {
  const left = asPlain(c, aArg);
  const right = asPlain(c, bArg);
  if (left.type === 'complex' || right.type === 'complex') {
    return c.r.call('.solveComplex', right === MISSING ? [left] : [left, right]);
  }
  const a = Matrix.from(left, 'a');
  const { rows, columns } = a;
  if (rows === 0) throw new RError("'a' is 0-diml");
  if (rows !== columns) throw new RError(`'a' (${rows} x ${columns}) must be square`);
  const b = right === MISSING ? null : Matrix.from(right, 'b');
  if (b !== null && b.rows !== rows) {
    throw new RError(`'b' (${b.rows} x ${b.columns}) must be compatible with 'a' (${rows} x ${columns})`);
  }
  const solved = doubles(solution(a, b, tol === MISSING ? Number.EPSILON : numberOrNa(tol)).data);
  if (b !== null && !isMatrix(right)) return solved.withAttr('names', labelsAlong(left, 1));
  const labels = [labelsAlong(left, 1), b === null ? labelsAlong(left, 0) : labelsAlong(right, 1)];
  return shaped(solved, [rows, b?.columns ?? rows], labels);
}

function determinantParts(a: Matrix, isLog: boolean): { modulus: number; sign: number } {
  return inWorkspace((space) => {
    const lu = new LuFactors(space, a);
    const swaps = lu.swaps();
    let modulus = isLog ? 0 : 1;
    let sign = 1;
    for (let k = 0; k < a.rows; k++) {
      const pivot = lu.diagonalAt(k);
      modulus = isLog ? modulus + realLog(Math.abs(pivot)) : modulus * Math.abs(pivot);
      if ((swaps[k] !== k) !== pivot < 0) sign = -sign;
    }
    const isSingular = modulus === (isLog ? -Infinity : 0);
    return { modulus, sign: isSingular ? 1 : sign };
  });
}

function determinant(_c: Invocation, x: RValue, logarithm: RValue): RValue {
  const a = Matrix.from(x, 'a');
  if (a.rows !== a.columns) throw new RError("'x' must be a square matrix");
  const isLog = flagArgument(logarithm, 'logarithm');
  const { modulus, sign } = determinantParts(a, isLog);
  const fields = { modulus: double(modulus).withAttr('logarithm', logical(isLog)), sign: integer(sign) };
  return withClass(namedList(fields), 'det');
}

/** `det(x)` for a plain square matrix of finite doubles. Else NULL. */
function plainDeterminant(_c: Invocation, x: RValue): RValue {
  if (x.type !== 'double' || x.isObject || !isMatrix(x)) return NULL;
  const a = Matrix.from(x, 'x');
  if (a.rows !== a.columns || !a.isFinite) return NULL;
  const { modulus, sign } = determinantParts(a, true);
  return double(sign * realExp(modulus));
}

function cholesky(_c: Invocation, x: RValue): RValue {
  const a = Matrix.from(x, 'a');
  if (a.rows !== a.columns) throw new RError("'a' must be a square matrix");
  return choleskyFactor(a).toValue().withAttr('dimnames', x.attr('dimnames'));
}

function backsolve(
  _c: Invocation,
  r: RValue,
  x: RValue,
  k: RValue,
  upper: RValue,
  transpose: RValue,
): RValue {
  const [given, b] = [Matrix.from(r, 'r'), Matrix.from(x, 'x')];
  const size = k === MISSING ? given.columns : integerArgument(k, 'k');
  if (size < 1 || size > Math.min(given.rows, given.columns, b.rows)) throw invalidArgument('k');
  for (let i = 0; i < size; i++) {
    if (given.at(i, i) === 0)
      throw new RError(`singular matrix in 'backsolve'. First zero in diagonal [${i + 1}]`);
  }
  const isUpper = flagArgument(upper, 'upper.tri');
  const solved = solveTriangle(
    given,
    b.corner(size, b.columns),
    isUpper,
    flagArgument(transpose, 'transpose'),
  );
  return isMatrix(x) ? solved.toValue() : doubles(solved.data);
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

function decomposeSvd(_c: Invocation, x: RValue, nu: RValue, nv: RValue): RValue {
  const counts = [Math.max(0, integerArgument(nu, 'nu')), Math.max(0, integerArgument(nv, 'nv'))];
  const { diagonal, left, right } = singularValues(Matrix.from(x, 'x'), counts[0], counts[1]);
  const fields: Record<string, RValue> = { d: doubles(diagonal) };
  if (left.columns > 0) fields.u = left.toValue();
  if (right.columns > 0) fields.v = right.toValue();
  return namedList(fields);
}

export const algebra: Definition[] = [
  builtin('solve.default', 'a, b, tol = .Machine$double.eps, ...', solve, {
    optional: ['b'],
    inferred: ['tol'],
  }),
  builtin('determinant.matrix', 'x, logarithm = TRUE, ...', determinant),
  primitive('.quickDeterminant', 'x', plainDeterminant, { isPure: true }),
  builtin('.cholesky', 'x', cholesky, { isPure: true }),
  builtin('backsolve', 'r, x, k = NCOL(r), upper.tri = TRUE, transpose = FALSE', backsolve, {
    inferred: ['k'],
  }),
  builtin('.decomposeQr', 'x, tol', decomposeQr),
  builtin('.multiplyByQ', 'qr, y, transpose', multiplyByQ),
  builtin('.decomposeSvd', 'x, nu, nv', decomposeSvd),
  builtin('.generalEigen', 'x, only.values', eigenOfAny),
  builtin('.symmetricEigen', 'x, only.values', eigenOfSymmetric),
];
