// Reordering the dimensions of an array.
import { asIntegers, flagOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import {
  dimOf,
  doubles,
  integers,
  isVector,
  lengthOf,
  namesOf,
  NULL,
  RError,
  type RValue,
  scratchDoubles,
  scratchIntegers,
  type Vector,
  withNames,
} from '../../../values';
import { invalidArgument } from '../../support/arguments';
import { pick } from '../../support/selection';
import { axisNames, labelsAlong, namesValue, permutedIndices, plainMatrix, shaped } from './shapes';

const STRUCTURE = new Set(['names', 'dim', 'dimnames']);

/** The elements of a matrix with this many rows, in the order of its transpose. */
export function transposed<T extends Vector>(x: T, rows: number): T {
  const columns = rows === 0 ? 0 : x.length / rows;
  if (x.type === 'double') return doubles(transposedDoubles(x.data, rows, columns)) as T;
  const indices = scratchIntegers(x.length);
  for (let i = 0, end = 0; i < rows; i++) for (let j = 0; j < columns; j++) indices[end++] = i + j * rows;
  return pick(x, indices);
}

/** So many columns are read side by side, which the processor's cache can hold. */
const BAND = 32;

export function transposedDoubles(data: Float64Array, rows: number, columns: number): Float64Array {
  const out = scratchDoubles(data.length);
  for (let first = 0; first < columns; first += BAND) {
    const end = Math.min(columns, first + BAND);
    for (let i = 0; i < rows; i++)
      for (let j = first; j < end; j++) out[i * columns + j] = data[i + j * rows];
  }
  return out;
}

function transpose(_c: Invocation, x: RValue): RValue {
  const dim = dimOf(x);
  if (!isVector(x) || (dim?.length ?? 0) > 2) throw new RError('argument is not a matrix');
  const rows = x.attributes?.plainRowCount ?? 0;
  if (rows > 0 && x.type === 'double') {
    const columns = (x.length / rows) | 0;
    return plainMatrix(transposedDoubles(x.data, rows, columns), columns, rows);
  }
  if (x.attributes === null) return shaped(x, [1, x.length]);
  if (rows > 0) return shaped(transposed(x, rows), [x.length / rows, rows]);
  const axes = axisNames(x);
  const result =
    dim?.length === 2
      ? shaped(
          transposed(x, dim[0]),
          [dim[1], dim[0]],
          [labelsAlong(x, 1), labelsAlong(x, 0)],
          axes && [axes[1], axes[0]],
        )
      : shaped(x.withAttributes(null), [1, x.length], [NULL, namesValue(x)], axes && ['', axes[0]]);
  const others = x.attributes?.entries().filter(([name]) => !STRUCTURE.has(name)) ?? [];
  return result.withAttrs(Object.fromEntries(others));
}

function readPermutation(a: RValue, perm: RValue, rank: number): number[] {
  if (lengthOf(perm) === 0) return Array.from({ length: rank }, (_, axis) => rank - 1 - axis);
  if (lengthOf(perm) !== rank) throw new RError(`'perm' is of wrong length ${lengthOf(perm)} (!= ${rank})`);
  if (perm.type === 'character') {
    const axes = axisNames(a);
    if (axes === null) throw new RError("'a' does not have named dimnames");
    const unknown = perm.data.findIndex((name) => !axes.includes(name));
    if (unknown >= 0) throw new RError(`'perm[${unknown + 1}]' does not match a dimension name`);
    return perm.data.map((name) => axes.indexOf(name));
  }
  const order = Array.from(asIntegers(perm).data, (axis) => axis - 1);
  if (order.some((axis) => axis < 0 || axis >= rank)) throw new RError("value out of range in 'perm'");
  return order;
}

function permute(_c: Invocation, a: RValue, perm: RValue, resize: RValue): RValue {
  const dim = dimOf(a);
  if (dim === null || !isVector(a)) throw new RError('invalid first argument, must be an array');
  const order = readPermutation(a, perm, dim.length);
  if (new Set(order).size < order.length) throw invalidArgument('perm');
  const values = pick(a, permutedIndices(dim, order));
  const resizes = flagOrNa(resize);
  if (resizes === null) throw new RError("'resize' must be TRUE or FALSE");
  if (!resizes) return values.withAttr('dim', a.attr('dim'));
  const reorder = <T>(items: ArrayLike<T>): T[] => order.map((axis) => items[axis]);
  const [axes, dimNames] = [axisNames(a), namesOf(a.attr('dim') ?? NULL)];
  const labels = order.map((axis) => labelsAlong(a, axis));
  const result = shaped(values, reorder(dim), labels, axes && reorder(axes));
  return dimNames === null
    ? result
    : result.withAttr('dim', withNames(integers(reorder(dim)), reorder(dimNames)));
}

export const transposition: Definition[] = [
  builtin('t.default', 'x', transpose),
  builtin('aperm.default', 'a, perm = NULL, resize = TRUE, ...', permute),
];
