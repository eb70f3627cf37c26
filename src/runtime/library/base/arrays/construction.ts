// Making matrices and arrays.
import { asIntegers, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { MAX_INTEGER, NA_INTEGER } from '../../../numeric';
import {
  integers,
  isNumeric,
  isVector,
  lengthOf,
  logicals,
  MISSING,
  newIntegers,
  RError,
  type RValue,
  type Vector,
} from '../../../values';
import { flagArgument } from '../../support/arguments';
import { setAttribute } from '../attributes/set-attribute';
import { recycle } from '../vectors/repetition';
import { shaped } from './shapes';
import { transposed } from './transposition';

function dataArgument(c: Invocation, data: RValue): Vector {
  const plain = data.isObject || data.type === 'pairlist' ? c.r.call('as.vector', [data], null, c.env) : data;
  if (!isVector(plain)) throw new RError(`'data' must be of a vector type, was '${plain.type}'`);
  return plain;
}

function readExtent(value: RValue, name: string): number | null {
  if (value === MISSING) return null;
  if (!isNumeric(value) || value.inherits('factor')) throw new RError('non-numeric matrix extent');
  const extent = Math.trunc(numberOrNa(value));
  if (!(extent <= MAX_INTEGER)) throw new RError(`invalid '${name}' value (too large or NA)`);
  if (extent < 0) throw new RError(`invalid '${name}' value (< 0)`);
  return extent;
}

function misfit(length: number, rows: number, columns: number): string | null {
  if (length <= 1) return null;
  const size = rows * columns;
  if (size === 0) return 'non-empty data for zero-extent matrix';
  if (size % length === 0) return null;
  const clashes = (extent: number): boolean => Math.max(length, extent) % Math.min(length, extent) !== 0;
  const complaint = `data length [${length}] is not a sub-multiple or multiple of the number of`;
  if (clashes(rows)) return `${complaint} rows [${rows}]`;
  if (clashes(columns)) return `${complaint} columns [${columns}]`;
  return `data length differs from size of matrix: [${length} != ${rows} x ${columns}]`;
}

function matrix(
  c: Invocation,
  dataArg: RValue,
  nrow: RValue,
  ncol: RValue,
  byrow: RValue,
  dimnames: RValue,
): RValue {
  const data = dataArgument(c, dataArg);
  const [givenRows, givenColumns] = [readExtent(nrow, 'nrow'), readExtent(ncol, 'ncol')];
  const otherExtent = (extent: number, name: string): number => {
    if (extent === 0 && data.length > 0) throw new RError(`${name} = 0 for non-null data`);
    return extent === 0 ? 0 : Math.ceil(data.length / extent);
  };
  const rows = givenRows ?? otherExtent(givenColumns ?? 1, 'nc');
  const columns = givenColumns ?? (givenRows === null ? 1 : otherExtent(rows, 'nr'));
  const warning = misfit(data.length, rows, columns);
  if (warning !== null) c.warn(warning);
  const filled = recycle(data, rows * columns);
  const ordered = flagArgument(byrow, 'byrow') ? transposed(filled, columns) : filled;
  const result = shaped(ordered, [rows, columns]);
  return lengthOf(dimnames) === 0 ? result : setAttribute(result, 'dimnames', dimnames);
}

function array(c: Invocation, dataArg: RValue, dim: RValue, dimnames: RValue): RValue {
  const data = dataArgument(c, dataArg);
  const extents = asIntegers(dim);
  if (extents.length === 0) throw new RError("'dim' cannot be of length 0");
  if (extents.data.includes(NA_INTEGER)) throw new RError("'dim' cannot contain NAs");
  if (extents.data.some((extent) => extent < 0)) throw new RError('negative length vectors are not allowed');
  const size = extents.data.reduce((product, extent) => product * extent, 1);
  const result = recycle(data, size).withAttr(
    'dim',
    integers(extents.data).withAttr('names', dim.attr('names')),
  );
  return lengthOf(dimnames) === 0 ? result : setAttribute(result, 'dimnames', dimnames);
}

function indexMatrix(dim: RValue, axis: 0 | 1): RValue {
  if (lengthOf(dim) !== 2) throw new RError("a matrix-like object is required as argument to 'row'/'col'");
  const [rows, columns] = asIntegers(dim).data;
  if (rows < 0 || columns < 0) throw new RError('invalid matrix extents');
  const result = newIntegers(rows * columns);
  for (let j = 0; j < columns; j++) {
    for (let i = 0; i < rows; i++) result[j * rows + i] = (axis === 0 ? i : j) + 1;
  }
  return shaped(integers(result), [rows, columns]);
}

/** Flags the elements above or below the diagonal, and perhaps those on it. */
function triangle(_c: Invocation, dim: RValue, upper: RValue, diag: RValue): RValue {
  const [rows, columns] = asIntegers(dim).data;
  const [isUpper, reach] = [flagArgument(upper, 'upper'), Number(flagArgument(diag, 'diag'))];
  const flags = newIntegers(rows * columns);
  for (let j = 0; j < columns; j++) {
    if (isUpper) flags.fill(1, j * rows, j * rows + Math.min(rows, j + reach));
    else flags.fill(1, j * rows + j + 1 - reach, (j + 1) * rows);
  }
  return shaped(logicals(flags), [rows, columns]);
}

export const construction: Definition[] = [
  builtin('matrix', 'data = NA, nrow = 1, ncol = 1, byrow = FALSE, dimnames = NULL', matrix, {
    optional: ['nrow', 'ncol'],
  }),
  builtin('array', 'data = NA, dim = length(data), dimnames = NULL', array),
  builtin('.triangle', 'dim, upper, diag', triangle, { isPure: true }),
  builtin('.row', 'dim', (_c, dim) => indexMatrix(dim, 0)),
  builtin('.col', 'dim', (_c, dim) => indexMatrix(dim, 1)),
];
