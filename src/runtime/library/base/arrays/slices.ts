// Cutting an array into slices, and applying a function to each.
import { asIntegers } from '../../../coercion';
import { builtin, type Definition, forEachElement, type Invocation, primitive } from '../../../eval/native';
import {
  Arguments,
  Call,
  dimOf,
  DOTS,
  integer,
  list,
  makeCall,
  MISSING,
  newArray,
  NULL,
  type RFunction,
  RPromise,
  type RValue,
  symbol,
  type Vector,
} from '../../../values';
import { argumentCode } from '../functionals/element-calls';
import { takeBlock } from '../subsetting/runs';
import { pick } from '../../support/selection';
import { axisNames, labelsAlong, permutedIndices, shaped } from './shapes';

/** The rows or columns of a matrix that has no labels. Undefined for anything else. */
function linesOf(x: Vector, margin: number): Vector[] | undefined {
  const rows = x.attributes?.plainRowCount ?? 0;
  if (rows === 0 || x.store === null || x.length === 0 || (margin !== 1 && margin !== 2)) return undefined;
  const lines: Vector[] = [];
  for (let i = 1, count = margin === 1 ? rows : x.length / rows; i <= count; i++)
    lines.push(takeBlock(margin === 1 ? [x, integer(i), MISSING] : [x, MISSING, integer(i)]) as Vector);
  return lines;
}

/** The sub-arrays of `x`, one for each combination of the one-based `margins`. One dimension makes a vector. */
function slicesOf(x: Vector, margins: RValue): Vector[] {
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
  return Array.from({ length: count }, (_, k) =>
    pick(x, indices.subarray(k * size, (k + 1) * size)).withAttributes(attributes),
  );
}

const SLICE = argumentCode(makeCall('[', symbol('newX'), MISSING, symbol('i')));
const APPLICATION = new Call(symbol('FUN'), [SLICE.expr, DOTS]);

/** The loop of `apply`, whose frame is the caller and holds `FUN` and the dots. */
function applyToSlices(c: Invocation, x: RValue, margins: RValue, fn: RValue): RValue {
  const { r, env } = c;
  const dots = env.binding('...') as Arguments;
  const names = dots.names === null ? null : ['', ...dots.names];
  const slices = slicesOf(x as Vector, margins);
  const results = newArray<RValue>(slices.length, NULL);
  forEachElement(c, slices.length, [results], (i) => {
    env.define('i', integer(i + 1));
    const args = new Arguments([RPromise.resolved(SLICE, slices[i]), ...dots.values], names);
    results[i] = r.apply(fn as RFunction, args, APPLICATION, env);
  });
  return list(results);
}

export const slices: Definition[] = [
  builtin('.slices', 'x, margins', (_c, x, margins) => list(slicesOf(x as Vector, margins))),
  // A primitive, so that no frame comes between `apply` and `FUN`.
  primitive('.applyToSlices', 'x, margins, FUN', applyToSlices),
];
