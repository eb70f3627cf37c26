// Turns the subscripts of `[` and `[<-` into zero-based indices.
import { asDoubles } from '../../../coercion';
import { MAX_INTEGER, NA_INTEGER } from '../../../numeric';
import {
  dimnamesOf,
  dimOf,
  double,
  type DoubleVector,
  indexOfName,
  type IntegerVector,
  MISSING,
  namesOf,
  newIntegers,
  RError,
  type RString,
  type RValue,
  string,
  type Vector,
} from '../../../values';
import { allIndices } from '../../support/selection';
import { invalidSubscript, outOfBounds } from './errors';

/** The index that an NA subscript gives. */
export const NA_INDEX = -1;

function logicalIndices(flags: Int32Array, extent: number): Int32Array {
  if (flags.length === 0) return newIntegers(0);
  const length = Math.max(extent, flags.length);
  let count = 0;
  for (let i = 0, j = 0; i < length; i++, j = j + 1 === flags.length ? 0 : j + 1) count += +(flags[j] !== 0);
  const indices = newIntegers(count);
  // Each index is written and then kept or not, since a branch on random flags is slow.
  for (let i = 0, j = 0, end = 0; end < count; i++, j = j + 1 === flags.length ? 0 : j + 1) {
    indices[end] = i | (flags[j] >> 31);
    end += +(flags[j] !== 0);
  }
  return indices;
}

/** Whole numbers, with those too large for any vector clamped. */
function positionsOf(subscript: IntegerVector | DoubleVector): Int32Array {
  if (subscript.type === 'integer') return subscript.data;
  const positions = newIntegers(subscript.length);
  for (let i = 0; i < positions.length; i++) {
    const position = subscript.at(i);
    if (Math.abs(position) < MAX_INTEGER) positions[i] = position;
    else positions[i] = Number.isFinite(position) ? Math.sign(position) * MAX_INTEGER : NA_INTEGER;
  }
  return positions;
}

function remainingIndices(positions: Int32Array, extent: number): Int32Array {
  const isKept = newIntegers(extent).fill(1);
  for (const position of positions) {
    if (position > 0 || position === NA_INTEGER)
      throw new RError("only 0's may be mixed with negative subscripts");
    if (position < 0 && -position <= extent) isKept[-position - 1] = 0;
  }
  return logicalIndices(isKept, extent);
}

function numericIndices(subscript: IntegerVector | DoubleVector, extent: number): Int32Array {
  const indices = newIntegers(subscript.length);
  if (subscript.store === null && subscript.start >= 1 && subscript.start + subscript.length < MAX_INTEGER) {
    for (let i = 0, first = (subscript.start | 0) - 1; i < indices.length; i++) indices[i] = first + i;
    return indices;
  }
  const positions = positionsOf(subscript);
  let end = 0;
  for (let i = 0; i < positions.length; i++) {
    const position = positions[i];
    if (position > 0) indices[end++] = position - 1;
    else if (position === NA_INTEGER) indices[end++] = NA_INDEX;
    else if (position < 0) return remainingIndices(positions, extent);
  }
  return end === indices.length ? indices : indices.subarray(0, end);
}

function unnamedIndices(subscript: RValue, extent: number): Int32Array {
  if (subscript.type === 'integer' || subscript.type === 'double') return numericIndices(subscript, extent);
  if (subscript.type === 'logical') return logicalIndices(subscript.data, extent);
  if (subscript === MISSING) return allIndices(extent);
  if (subscript.type === 'NULL') return newIntegers(0);
  throw invalidSubscript(subscript);
}

/** A name that is not found gets an index beyond the end, and is listed in `added`. */
function namedIndices(wanted: readonly RString[], x: Vector, added: RString[]): Int32Array {
  const names = namesOf(x);
  const indices = newIntegers(wanted.length);
  let addedIndices: Map<RString, number> | undefined;
  for (let i = 0; i < wanted.length; i++) {
    const name = wanted[i];
    indices[i] = indexOfName(names, name);
    if (indices[i] >= 0) continue;
    addedIndices ??= new Map();
    indices[i] = addedIndices.get(name) ?? x.length + added.push(name) - 1;
    if (name !== null && name !== '') addedIndices.set(name, indices[i]);
  }
  return indices;
}

/** The names along one dimension of an array. */
export function namesAlong(x: RValue, dimension: number): readonly RString[] | null {
  const names = dimnamesOf(x)?.at(dimension);
  return names?.type === 'character' ? names.data : null;
}

function positionsByName(x: RValue, dimension: number, wanted: readonly RString[]): number[] {
  const names = namesAlong(x, dimension);
  return wanted.map((name) => {
    const index = indexOfName(names, name);
    if (index < 0 && name !== null) throw outOfBounds(x, dimension, string(name));
    return name === null ? NaN : index + 1;
  });
}

/** The cells that a matrix with a column for each dimension of `x` picks. */
function cellIndices(x: Vector, dim: Int32Array, subscript: Vector): Int32Array {
  const rows = subscript.length / dim.length;
  const positions =
    subscript.type === 'character'
      ? Array.from(dim).flatMap((_, k) =>
          positionsByName(x, k, subscript.data.slice(k * rows, (k + 1) * rows)),
        )
      : asDoubles(subscript).data;
  const indices = newIntegers(rows);
  let end = 0;
  for (let row = 0; row < rows; row++) {
    let index = 0;
    let position = 1;
    for (let k = 0, stride = 1; k < dim.length && position > 0; stride *= dim[k++]) {
      position = Math.trunc(positions[row + k * rows]);
      if (position < 0) throw new RError('negative values are not allowed in a matrix subscript');
      if (position > dim[k]) throw outOfBounds(x, k, double(position));
      index += (position - 1) * stride;
    }
    if (position !== 0) indices[end++] = position > 0 ? index : NA_INDEX;
  }
  return end === rows ? indices : indices.subarray(0, end);
}

/** The elements of `x[subscript]`. An index may lie beyond the end. Names that `x` lacks go into `added`. */
export function vectorIndices(x: Vector, subscript: RValue, added: RString[] = []): Int32Array {
  const isCoordinates =
    subscript.type === 'integer' || subscript.type === 'double' || subscript.type === 'character';
  if (isCoordinates && subscript.attributes !== null) {
    const [dim, shape] = [dimOf(x), dimOf(subscript)];
    if (dim !== null && shape?.length === 2 && shape[1] === dim.length) return cellIndices(x, dim, subscript);
  }
  return subscript.type === 'character'
    ? namedIndices(subscript.data, x, added)
    : unnamedIndices(subscript, x.length);
}

/** What a subscript picks along one dimension of an array, all within its extent. */
export function dimensionIndices(
  x: RValue,
  dimension: number,
  extent: number,
  subscript: RValue,
): Int32Array {
  if (subscript.type === 'character') {
    if (dimnamesOf(x) === null) throw new RError("no 'dimnames' attribute for array");
    const names = namesAlong(x, dimension);
    const indices = newIntegers(subscript.length);
    for (let i = 0; i < indices.length; i++) {
      indices[i] = indexOfName(names, subscript.at(i));
      if (indices[i] < 0) throw outOfBounds(x, dimension, string(subscript.at(i)));
    }
    return indices;
  }
  if (subscript.type === 'logical' && subscript.length > extent)
    throw new RError('(subscript) logical subscript too long');
  const indices = unnamedIndices(subscript, extent);
  for (let i = 0; i < indices.length; i++) {
    if (indices[i] >= extent) throw outOfBounds(x, null, double(indices[i] + 1));
  }
  return indices;
}

/** The indices into an array's data of all combinations of `selections`, the first varying fastest. */
export function blockIndices(dim: Int32Array, selections: readonly Int32Array[]): Int32Array {
  let block = selections[0];
  for (let k = 1, stride = dim[0]; k < dim.length; stride *= dim[k++]) {
    const selection = selections[k];
    const larger = newIntegers(block.length * selection.length);
    for (let j = 0, end = 0; j < selection.length; j++) {
      const offset = selection[j] * stride;
      for (let i = 0; i < block.length; i++)
        larger[end++] = (block[i] | selection[j]) < 0 ? NA_INDEX : block[i] + offset;
    }
    block = larger;
  }
  return block;
}
