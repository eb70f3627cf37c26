// Matrix products.
import { asComplexes, asDoubles } from '../../../coercion';
import { builtin, type Definition, type Invocation, primitive } from '../../../eval/native';
import {
  complexes,
  dimOf,
  doubles,
  isNumeric,
  lengthOf,
  NULL,
  RError,
  type RString,
  type RValue,
  type Vector,
} from '../../../values';
import { multiply } from './multiply';
import { axisNames, isMatrix, labelsAlong, plainMatrix, shaped } from './shapes';

type Shape = readonly [rows: number, columns: number];
type Reading = 'row' | 'column';

function multiplyFactors(left: Factor, right: Factor, rows: number, inner: number, columns: number): Vector {
  const [x, y] = [left.value, right.value];
  const times = (a: Float64Array, b: Float64Array): Float64Array =>
    multiply(a, b, rows, inner, columns, left.isTransposed, right.isTransposed);
  if (x.type !== 'complex' && y.type !== 'complex') {
    const { data } = asDoubles(x);
    return doubles(times(data, y === x ? data : asDoubles(y).data));
  }
  const [[xRe, xIm], [yRe, yIm]] = [x, y].map((z) =>
    (['re', 'im'] as const).map((part) => Float64Array.from(asComplexes(z).data, (value) => value[part])),
  );
  const [reRe, imIm, reIm, imRe] = [times(xRe, yRe), times(xIm, yIm), times(xRe, yIm), times(xIm, yRe)];
  return complexes(Array.from(reRe, (_, i) => ({ re: reRe[i] - imIm[i], im: reIm[i] + imRe[i] })));
}

/** One side of a product, as it stands after any transposition. */
class Factor {
  constructor(
    readonly value: RValue,
    readonly isTransposed: boolean,
  ) {
    if ((!isNumeric(value) && value.type !== 'complex') || value.inherits('factor')) {
      throw new RError('requires numeric/complex matrix/vector arguments');
    }
  }

  /** The shapes that it may take, best first. */
  shapes(readings: readonly Reading[]): Shape[] {
    const dim = dimOf(this.value);
    if (dim?.length === 2) return [this.isTransposed ? [dim[1], dim[0]] : [dim[0], dim[1]]];
    const length = lengthOf(this.value);
    return readings.map((reading) => (reading === 'row' ? [1, length] : [length, 1]));
  }

  /** The labels of an axis, and its name. */
  labels(axis: 0 | 1): [RValue, RString | undefined] {
    const stored = this.isTransposed ? 1 - axis : axis;
    return isMatrix(this.value)
      ? [labelsAlong(this.value, stored), axisNames(this.value)?.[stored]]
      : [NULL, undefined];
  }
}

/** How each factor may be read if it is a vector. */
function readingsOf(left: Factor, right: Factor): [Reading[], Reading[]] {
  const areVectors = !isMatrix(left.value) && !isMatrix(right.value);
  if (right.isTransposed && !isMatrix(right.value))
    return [['column'], [!areVectors && dimOf(left.value)?.[0] === 1 ? 'column' : 'row']];
  return [areVectors || left.isTransposed ? ['row'] : ['row', 'column'], ['column', 'row']];
}

function product(left: Factor, right: Factor): RValue {
  const [leftReadings, rightReadings] = readingsOf(left, right);
  for (const [rows, inner] of left.shapes(leftReadings)) {
    const columns = right.shapes(rightReadings).find((shape) => shape[0] === inner)?.[1];
    if (columns === undefined) continue;
    const values = multiplyFactors(left, right, rows, inner, columns);
    const [[rowLabels, rowAxis], [columnLabels, columnAxis]] = [left.labels(0), right.labels(1)];
    const isBare = rowLabels === NULL && columnLabels === NULL;
    const axes = isBare || (rowAxis ?? columnAxis) === undefined ? null : [rowAxis ?? '', columnAxis ?? ''];
    return shaped(values, [rows, columns], [rowLabels, columnLabels], axes);
  }
  throw new RError('non-conformable arguments');
}

/** The rows of a bare matrix or column of doubles, and 0 for anything else. */
function plainRows(x: RValue): number {
  if (x.type !== 'double' || x.length === 0) return 0;
  return x.attributes === null ? x.length : x.attributes.plainRowCount;
}

/** For bare matrices and columns of doubles, which are by far the commonest operands. */
function plainCrossProduct(x: RValue, y: RValue, transposesLeft: boolean): RValue | undefined {
  const xRows = plainRows(x);
  const yRows = plainRows(y);
  if (x.type !== 'double' || y.type !== 'double' || xRows === 0 || yRows === 0) return undefined;
  const inner = transposesLeft ? xRows : x.length / xRows;
  if (inner !== (transposesLeft ? yRows : y.length / yRows)) return undefined;
  // Beside a matrix, `tcrossprod` may read a vector as a row.
  if (!transposesLeft && (x.attributes === null) !== (y.attributes === null)) return undefined;
  const rows = x.length / inner;
  const columns = y.length / inner;
  const data = multiply(x.data, y.data, rows, inner, columns, transposesLeft, !transposesLeft);
  return plainMatrix(data, rows, columns);
}

function crossProduct(x: RValue, other: RValue, transposesLeft: boolean): RValue {
  const y = other.type === 'NULL' ? x : other;
  return (
    plainCrossProduct(x, y, transposesLeft) ??
    product(new Factor(x, transposesLeft), new Factor(y, !transposesLeft))
  );
}

/** A bare matrix or row of doubles times a matrix or a column. */
function plainProduct(x: RValue, y: RValue): RValue | undefined {
  const rows = x.attributes === null ? 1 : x.attributes.plainRowCount;
  if (x.type !== 'double' || y.type !== 'double' || rows === 0) return undefined;
  const inner = (x.length / rows) | 0;
  if (inner === 0 || plainRows(y) !== inner) return undefined;
  const columns = (y.length / inner) | 0;
  return plainMatrix(multiply(x.data, y.data, rows, inner, columns), rows, columns);
}

function matrixProduct(_c: Invocation, x: RValue, y: RValue): RValue {
  return plainProduct(x, y) ?? product(new Factor(x, false), new Factor(y, false));
}

export const products: Definition[] = [
  primitive('%*%', 'x, y', matrixProduct, {
    dispatch: 'matrixOps',
    positional: true,
  }),
  builtin('crossprod', 'x, y = NULL, ...', (_c, x, y) => crossProduct(x, y, true), { dispatch: 'matrixOps' }),
  builtin('tcrossprod', 'x, y = NULL, ...', (_c, x, y) => crossProduct(x, y, false), {
    dispatch: 'matrixOps',
  }),
];
