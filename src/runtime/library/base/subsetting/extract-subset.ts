// `x[...]`
import { coerce, flagOrNa } from '../../../coercion';
import type { Invocation } from '../../../eval/native';
import {
  type AnyVector,
  Attributes,
  BULK_LENGTH,
  type Call,
  callToList,
  dimnamesOf,
  dimOf,
  integer,
  isAtomic,
  isNumeric,
  isVector,
  list,
  type List,
  listToCall,
  MISSING,
  namesOf,
  NULL,
  RError,
  type RValue,
  strings,
  type Vector,
} from '../../../values';
import { pick, scratchLike } from '../../support/selection';
import { dropDimensions, shapeBlock } from './array-shape';
import { notSubsettable } from './errors';
import { extractionOperands } from './operands';
import { takePositions } from './positions';
import { copyRun, takeBlock, takeRun } from './runs';
import { blockIndices, dimensionIndices, NA_INDEX, vectorIndices } from './subscripts';

function takeWithNames(x: Vector, indices: Int32Array): Vector {
  const result = pick(x, indices);
  if (x.attributes === null) return result;
  const { elementNames, isShapeOnly } = x.attributes;
  if (isShapeOnly && elementNames !== null)
    return result.withAttributes(Attributes.ofNames(pick(elementNames, indices)));
  const names = namesOf(x);
  const srcref = x.attr('srcref');
  return result.withAttrs({
    names: names === null ? undefined : pick(strings(names), indices),
    srcref: srcref?.type === 'list' ? pick(srcref, indices) : undefined,
  });
}

/** What is taken from a one-dimensional array is one too, unless it is dropped to a single element. */
function asOneDimensional(result: Vector, x: Vector): Vector {
  const dimnames = dimnamesOf(x);
  const names = result.attr('names');
  return result.withAttrs({
    names: undefined,
    dim: integer(result.length).withAttr('names', x.attr('dim')?.attr('names')),
    dimnames:
      dimnames === null ? undefined : list([result.length > 0 ? (names ?? NULL) : NULL], namesOf(dimnames)),
  });
}

/** `x[subscript]` without dispatch. */
export function subsetVector(x: Vector, subscript: RValue, drop = true): Vector {
  if (subscript === MISSING) return x;
  const result = takeWithNames(x, vectorIndices(x, subscript));
  return dimOf(x)?.length === 1 && (result.length > 1 || !drop) ? asOneDimensional(result, x) : result;
}

function isInOrder(rows: Int32Array): boolean {
  for (let i = 0; i < rows.length; i++) if (rows[i] !== i) return false;
  return true;
}

function pickBlock(x: Vector, dim: Int32Array, selections: readonly Int32Array[]): Vector {
  const [rows, columns] = selections;
  const isDirect = isNumeric(x) && dim.length === 2 && rows.length >= BULK_LENGTH;
  if (!isDirect || rows.includes(NA_INDEX) || columns.includes(NA_INDEX))
    return pick(x, blockIndices(dim, selections));
  const { data } = x;
  const out = scratchLike(x, rows.length * columns.length);
  const isWholeColumn = rows.length === dim[0] && isInOrder(rows);
  for (let j = 0; j < columns.length; j++) {
    const to = j * rows.length;
    const from = columns[j] * dim[0];
    if (isWholeColumn) copyRun(out, to, 1, data, from, 1, rows.length);
    else for (let i = 0; i < rows.length; i++) out[to + i] = data[from + rows[i]];
  }
  return (x as AnyVector).like(out) as Vector;
}

/** `x[, j]` or `x[i, ]` as a vector of several numbers, whatever labels the matrix has. Else undefined. */
function wholeLine(x: Vector, dim: Int32Array, subscripts: readonly RValue[]): Vector | undefined {
  const along = subscripts.indexOf(MISSING);
  if (dim.length !== 2 || along < 0 || dim[along] < 2 || !isNumeric(x) || x.isObject) return undefined;
  const chosen = subscripts[1 - along];
  const index = chosen.type === 'logical' ? NaN : Math.trunc(chosen.plainNumber) - 1;
  const labels = dimnamesOf(x)?.at(along) ?? NULL;
  if (!(index >= 0 && index < dim[1 - along]) || labels.attributes !== null) return undefined;
  const out = scratchLike(x, dim[along]);
  if (along === 0) copyRun(out, 0, 1, x.data, index * dim[0], 1, dim[0]);
  else copyRun(out, 0, 1, x.data, index, dim[0], dim[1]);
  const line = (x as AnyVector).like(out) as Vector;
  if (labels !== NULL) line.attributes = Attributes.ofNames(labels);
  return line;
}

/** `x[i, j, ...]` without dispatch. */
export function subsetArray(x: Vector, subscripts: readonly RValue[], drop = true): RValue {
  const dim = dimOf(x);
  if (dim?.length !== subscripts.length) throw new RError('incorrect number of dimensions');
  const line = drop ? wholeLine(x, dim, subscripts) : undefined;
  if (line !== undefined) return line;
  const selections = subscripts.map((subscript, k) => dimensionIndices(x, k, dim[k], subscript));
  const block = pickBlock(x, dim, selections);
  const isPlainVector =
    drop && dimnamesOf(x) === null && selections.filter(({ length }) => length !== 1).length <= 1;
  if (isPlainVector) return block;
  const shaped = shapeBlock(block, x, selections);
  return drop ? dropDimensions(shaped) : shaped;
}

function subsetCall(call: Call, subscript: RValue): RValue {
  const parts = subsetVector(callToList(call), subscript) as List;
  return parts.length === 0 ? NULL : listToCall(parts, call);
}

function extractQuickly({ dots, dotNames }: Invocation): Vector | undefined {
  if (dotNames !== null || dots.length < 2) return undefined;
  const x = dots[0];
  if (!isAtomic(x) && x.type !== 'list') return undefined;
  return dots.length === 2 ? (takeRun(x, dots[1]) ?? takePositions(x, dots[1])) : takeBlock(dots);
}

export function extractSubset(c: Invocation): RValue {
  const quick = extractQuickly(c);
  if (quick !== undefined) {
    c.release(1, c.dots[1]);
    return c.temporary(quick);
  }
  const { x, subscripts, drop } = extractionOperands(c);
  if (x.type === 'NULL') return x;
  if (x.type === 'language' && subscripts.length <= 1) return subsetCall(x, subscripts[0] ?? MISSING);
  if (!isVector(x) && x.type !== 'language') throw notSubsettable(x);
  const source = x.type === 'pairlist' || x.type === 'language' ? coerce(x, 'list') : x;
  const drops = drop === undefined || (flagOrNa(drop) ?? true);
  if (subscripts.length > 1) return c.temporary(subsetArray(source, subscripts, drops) as Vector);
  const result = subsetVector(source, subscripts[0] ?? MISSING, drops);
  return (result.attributes?.isShapeOnly ?? true)
    ? result
    : result.withAttrs({ tsp: undefined, class: undefined });
}
