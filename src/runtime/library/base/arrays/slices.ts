// Cutting an array into slices, and applying a function to each.
import { asIntegers } from '../../../coercion';
import { builtin, type Definition, forEachElement, type Invocation, primitive } from '../../../eval/native';
import {
  Arguments,
  Call,
  dimOf,
  DOTS,
  doubles,
  integer,
  isNumeric,
  list,
  type List,
  makeCall,
  MISSING,
  newArray,
  NULL,
  type RFunction,
  RPromise,
  type RValue,
  scratchDoubles,
  symbol,
  type Vector,
} from '../../../values';
import { argumentCode } from '../functionals/element-calls';
import { takeBlock } from '../subsetting/runs';
import { pick, scratchLike } from '../../support/selection';
import { axisNames, labelsAlong, permutedIndices, shaped } from './shapes';

interface Slices {
  readonly count: number;
  at(index: number): Vector;
}

/** `length` doubles of `data`, `stride` apart. */
function lineOf(data: Float64Array, start: number, stride: number, length: number): Vector {
  const line = scratchDoubles(length);
  for (let i = 0, at = start; i < length; i++, at += stride) line[i] = data[at];
  return doubles(line);
}

/** The rows or columns of a matrix that has no labels. Undefined for anything else. */
function linesOf(x: Vector, margin: number): Slices | undefined {
  const rows = x.attributes?.plainRowCount ?? 0;
  if (rows === 0 || x.store === null || x.length === 0 || (margin !== 1 && margin !== 2)) return undefined;
  const columns = x.length / rows;
  const at = (i: number): Vector => {
    if (margin === 2) return takeBlock([x, MISSING, integer(i + 1)]) as Vector;
    if (x.type === 'double') return lineOf(x.data, i, rows, columns);
    return takeBlock([x, integer(i + 1), MISSING]) as Vector;
  };
  return { count: margin === 1 ? rows : columns, at };
}

/** The sub-arrays of `x`, one for each combination of the one-based `margins`. One dimension makes a vector. */
function slicesOf(x: Vector, margins: RValue): Slices {
  const lines = linesOf(x, margins.plainNumber);
  if (lines !== undefined) return lines;
  const dim = Array.from(dimOf(x) ?? []);
  const outer = Array.from(asIntegers(margins).data, (axis) => axis - 1);
  const inner = dim.map((_, axis) => axis).filter((axis) => !outer.includes(axis));
  const indices = permutedIndices(dim, [...inner, ...outer]);
  const [size, count] = [inner, outer].map((axes) => axes.reduce((product, axis) => product * dim[axis], 1));
  const [labels, axes] = [inner.map((axis) => labelsAlong(x, axis)), axisNames(x)];
  const { attributes } =
    inner.length < 2
      ? list([]).withAttr('names', labels[0])
      : shaped(
          list([]),
          inner.map((axis) => dim[axis]),
          labels,
          axes && inner.map((axis) => axes[axis]),
        );
  return { count, at: (k) => pick(x, indices.subarray(k * size, (k + 1) * size)).withAttributes(attributes) };
}

function listOfSlices(_c: Invocation, x: RValue, margins: RValue): RValue {
  const slices = slicesOf(x as Vector, margins);
  return list(Array.from({ length: slices.count }, (_, i) => slices.at(i)));
}

const SLICE = argumentCode(makeCall('[', symbol('newX'), MISSING, symbol('i')));
const APPLICATION = new Call(symbol('FUN'), [SLICE.expr, DOTS]);

/** The loop of `apply`, whose frame is the caller and holds `FUN` and the dots. */
function applyToSlices(c: Invocation, x: RValue, margins: RValue, fn: RValue): RValue {
  const { r, env } = c;
  const dots = env.binding('...') as Arguments;
  const names = dots.names === null ? null : ['', ...dots.names];
  const slices = slicesOf(x as Vector, margins);
  const results = newArray<RValue>(slices.count, NULL);
  forEachElement(c, slices.count, [results], (i) => {
    env.define('i', integer(i + 1));
    const args = new Arguments([RPromise.resolved(SLICE, slices.at(i)), ...dots.values], names);
    results[i] = r.apply(fn as RFunction, args, APPLICATION, env);
  });
  return list(results);
}

/** Bare numbers of one type and length, as a vector or as the columns of a matrix. Else NULL. */
function asColumns(_c: Invocation, results: RValue): RValue {
  const columns = (results as List).data;
  const [first] = columns;
  if (!isNumeric(first) || first.length === 0) return NULL;
  const { type, length } = first;
  const values = scratchLike(first, length * columns.length);
  for (let j = 0; j < columns.length; j++) {
    const column = columns[j];
    if (column.type !== type || column.length !== length || column.attributes !== null) return NULL;
    for (let i = 0; i < length; i++) values[j * length + i] = column.at(i);
  }
  const joined = first.like(values as never);
  return length === 1 ? joined : shaped(joined, [length, columns.length]);
}

export const slices: Definition[] = [
  builtin('.slices', 'x, margins', listOfSlices),
  // A primitive, so that no frame comes between `apply` and `FUN`.
  primitive('.applyToSlices', 'x, margins, FUN', applyToSlices),
  primitive('.quickColumns', 'results', asColumns, { isPure: true }),
];
