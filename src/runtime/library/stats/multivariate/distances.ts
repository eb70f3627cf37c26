// The measures of `dist()`. Each leaves out the coordinates in which a value is missing.
import { asDoubles, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { NA_REAL } from '../../../numeric';
import { doubles, newDoubles, type RValue, scratchDoubles } from '../../../values';
import { inWorkspace } from '../../../wasm';
import { Matrix } from '../../base/algebra/matrix';
import { recycle } from '../../base/vectors/repetition';
import { stringArgument } from '../../support/arguments';

/** Gives NaN if no coordinate is left. */
type Measure = (a: Float64Array, b: Float64Array, power: number) => number;

/** The sum is scaled up to make good the terms that are NaN. */
function total(a: Float64Array, b: Float64Array, term: (x: number, y: number) => number): number {
  let sum = 0;
  let count = 0;
  for (let i = 0; i < a.length; i++) {
    const value = term(a[i], b[i]);
    if (Number.isNaN(value)) continue;
    sum += value;
    count++;
  }
  return sum / (count / a.length);
}

const gap = (x: number, y: number): number => Math.abs(x - y);
const squaredGap = (x: number, y: number): number => (x - y) * (x - y);
const relativeGap = (x: number, y: number): number =>
  gap(x, y) === Infinity ? 1 : gap(x, y) / (Math.abs(x) + Math.abs(y));

function largestGap(a: Float64Array, b: Float64Array): number {
  let largest = -1;
  for (let i = 0; i < a.length; i++) if (gap(a[i], b[i]) > largest) largest = gap(a[i], b[i]);
  return largest < 0 ? NaN : largest;
}

/** Of the coordinates that are not zero in both, the share that is zero in one. */
function mismatchShare(a: Float64Array, b: Float64Array): number {
  let [known, present, mismatched] = [0, 0, 0];
  for (let i = 0; i < a.length; i++) {
    if (!Number.isFinite(a[i]) || !Number.isFinite(b[i])) continue;
    known++;
    if (a[i] !== 0 || b[i] !== 0) present++;
    if ((a[i] === 0) !== (b[i] === 0)) mismatched++;
  }
  return known === 0 ? NaN : mismatched / Math.max(1, present);
}

const MEASURES: Readonly<Record<string, Measure>> = {
  euclidean: (a, b) => Math.sqrt(total(a, b, squaredGap)),
  maximum: largestGap,
  manhattan: (a, b) => total(a, b, gap),
  canberra: (a, b) => total(a, b, relativeGap),
  binary: mismatchShare,
  minkowski: (a, b, power) => total(a, b, (x, y) => gap(x, y) ** power) ** (1 / power),
};

/** What the Euclidean measure gives where no value is missing or infinite. */
function finiteEuclideanDistances({ data, rows, columns }: Matrix): Float64Array {
  const distances = scratchDoubles((rows * (rows - 1)) / 2);
  inWorkspace((space) => {
    const [points, run] = [space.put(data), space.reserve(rows + 8)];
    for (let row = 0, start = 0; row < rows - 1; start += rows - ++row) {
      space.routines.distancesFrom(run, points, rows, columns, row);
      space.take(run, rows - row - 1, distances, start);
    }
  });
  return distances;
}

/** The lower triangle, by columns, of the distances between the rows of `x`. */
function rowDistances(_c: Invocation, x: RValue, method: RValue, p: RValue): RValue {
  const [measure, power] = [MEASURES[stringArgument(method, 'method')], numberOrNa(p)];
  const byRow = Matrix.from(x, 'x');
  if (measure === MEASURES.euclidean && byRow.data.length > 0 && byRow.isFinite)
    return doubles(finiteEuclideanDistances(byRow));
  const byColumn = byRow.transposed();
  const points = Array.from({ length: byColumn.columns }, (_, i) => byColumn.column(i));
  const distances = newDoubles((points.length * (points.length - 1)) / 2);
  for (let i = 0, next = 0; i < points.length; i++) {
    for (let j = i + 1; j < points.length; j++, next++) {
      distances[next] = measure(points[i], points[j], power);
      if (Number.isNaN(distances[next])) distances[next] = NA_REAL;
    }
  }
  return doubles(distances);
}

/** The symmetric matrix that has `x` below its diagonal of zeros. */
function mirrored(_c: Invocation, x: RValue, sizeArg: RValue): RValue {
  const size = numberOrNa(sizeArg);
  const { data } = recycle(asDoubles(x), (size * (size - 1)) / 2);
  const full = new Matrix(size, size);
  for (let j = 0, next = 0; j < size; j++) {
    for (let i = j + 1; i < size; i++, next++) full.data[i + j * size] = full.data[j + i * size] = data[next];
  }
  return full.toValue();
}

export const distances: Definition[] = [
  builtin('.rowDistances', 'x, method, p', rowDistances),
  builtin('.mirrored', 'x, size', mirrored),
];
