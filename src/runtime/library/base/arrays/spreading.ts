// Repeating a vector across a matrix, for `outer` and `sweep`. Each gives NULL for what it leaves to the code in R.
import { asDoubles } from '../../../coercion';
import { type Definition, type Invocation, primitive } from '../../../eval/native';
import { dimOf, isNumeric, NULL, type RValue, scratchDoubles } from '../../../values';
import { multiply } from './multiply';
import { plainMatrix } from './shapes';

/** Fills the column of `out` that begins at `start`. */
type ColumnLoop = (out: Float64Array, start: number, x: Float64Array, y: number) => void;

const COLUMN_LOOPS: Readonly<Record<string, ColumnLoop | undefined>> = {
  '+': (out, start, x, y) => {
    for (let i = 0; i < x.length; i++) out[start + i] = x[i] + y;
  },
  '-': (out, start, x, y) => {
    for (let i = 0; i < x.length; i++) out[start + i] = x[i] - y;
  },
  '*': (out, start, x, y) => {
    for (let i = 0; i < x.length; i++) out[start + i] = x[i] * y;
  },
  '/': (out, start, x, y) => {
    for (let i = 0; i < x.length; i++) out[start + i] = x[i] / y;
  },
};

/** With NULL for `operator` it is a matrix product, whose zeros have no sign. */
function outer(_c: Invocation, x: RValue, y: RValue, operator: RValue): RValue {
  if (!isNumeric(x) || !isNumeric(y) || x.attributes !== null || y.attributes !== null) return NULL;
  const [rows, columns] = [x.length, y.length];
  if (operator.type === 'NULL')
    return plainMatrix(multiply(asDoubles(x).data, asDoubles(y).data, rows, 1, columns), rows, columns);
  const loop = operator.type === 'builtin' ? COLUMN_LOOPS[operator.name] : undefined;
  if (loop === undefined || (x.type !== 'double' && y.type !== 'double')) return NULL;
  const [out, left, right] = [scratchDoubles(rows * columns), asDoubles(x).data, asDoubles(y).data];
  for (let j = 0; j < columns; j++) loop(out, j * rows, left, right[j]);
  return plainMatrix(out, rows, columns);
}

/** A matrix of the shape of `x`, which has one of `values` throughout each row or column. */
function spread(_c: Invocation, x: RValue, margin: RValue, values: RValue): RValue {
  const [dim, axis] = [dimOf(x), margin.plainNumber - 1];
  if (dim?.length !== 2 || x.isObject || values.type !== 'double' || values.isObject) return NULL;
  if (dim[axis] !== values.length || dimOf(values) !== null) return NULL;
  const [rows, columns, { data }] = [dim[0], dim[1], values];
  const out = scratchDoubles(rows * columns);
  for (let j = 0, at = 0; j < columns; j++)
    for (let i = 0; i < rows; i++) out[at++] = data[axis === 0 ? i : j];
  return plainMatrix(out, rows, columns);
}

export const spreading: Definition[] = [
  primitive('.quickOuter', 'X, Y, FUN', outer, { isPure: true }),
  primitive('.quickSpread', 'x, MARGIN, STATS', spread, { isPure: true }),
];
