// The diagonals of plain matrices of doubles. Each gives NULL for what it leaves to the code in R.
import { asDoubles } from '../../../coercion';
import { type Definition, type Invocation, primitive } from '../../../eval/native';
import {
  doubles,
  type DoubleVector,
  MISSING,
  newDoubles,
  NULL,
  type RValue,
  scratchDoubles,
} from '../../../values';
import { plainMatrix } from './shapes';

function diagonalOf(x: DoubleVector, rows: number): RValue {
  const { data } = x;
  const values = scratchDoubles(Math.min(rows, x.length / rows));
  for (let i = 0; i < values.length; i++) values[i] = data[i * (rows + 1)];
  return doubles(values);
}

function diagonalMatrix(values: DoubleVector, size: number): RValue {
  if (!Number.isInteger(size) || size < 1 || values.length === 0) return NULL;
  const data = newDoubles(size * size);
  for (let i = 0; i < size; i++) data[i * (size + 1)] = values.at(i % values.length);
  return plainMatrix(data, size, size);
}

function diagonal(_c: Invocation, x: RValue, size: RValue): RValue {
  if (x.type !== 'double') return NULL;
  if (x.attributes === null) {
    if (size !== MISSING) return diagonalMatrix(x, size.plainNumber);
    return x.length > 1 ? diagonalMatrix(x, x.length) : NULL;
  }
  const rows = x.attributes.plainRowCount;
  return rows > 0 && size === MISSING ? diagonalOf(x, rows) : NULL;
}

function withDiagonal(_c: Invocation, x: RValue, value: RValue): RValue {
  const rows = x.attributes?.plainRowCount ?? 0;
  if (x.type !== 'double' || rows === 0 || (value.type !== 'double' && value.type !== 'integer')) return NULL;
  const count = Math.min(rows, x.length / rows);
  if (value.length !== 1 && value.length !== count) return NULL;
  const [result, values] = [x.copy(), asDoubles(value)];
  const { data } = result;
  for (let i = 0; i < count; i++) data[i * (rows + 1)] = values.at(values.length === 1 ? 0 : i);
  return result;
}

export const diagonals: Definition[] = [
  primitive('.quickDiagonal', 'x, size', diagonal, { optional: ['size'], isPure: true }),
  primitive('.quickSetDiagonal', 'x, value', withDiagonal, { isPure: true }),
];
