// How the two operands of an elementwise operator line up, and which attributes the result gets.
import {
  type AnyVector,
  Attributes,
  BULK_LENGTH,
  dimOf,
  type IntegerVector,
  isNumeric,
  RError,
  type RValue,
  scratchDoubles,
  scratchIntegers,
  type Vector,
  type Warn,
} from '../../../values';

/**
 * A loop over two operands, each of which has one element or as many as the result. It reads them at
 * `i & mask`, where the mask of a single element is 0, so that one loop serves all shapes.
 */
export type Kernel<In, Out> = (out: Out, a: In, aMask: number, b: In, bMask: number) => void;

export function resultLength(x: Vector, y: Vector): number {
  return x.length === 0 || y.length === 0 ? 0 : Math.max(x.length, y.length);
}

function recycledData<V extends Vector>(x: V, length: number): V['data'] {
  if (x.length === 1 || x.length === length) return x.data;
  const { data } = x as AnyVector;
  if (isNumeric(x) && length > 2 * BULK_LENGTH) {
    const numbers = x.type === 'double' ? scratchDoubles(length) : scratchIntegers(length);
    numbers.set(x.data);
    for (let filled = x.length; filled < length; filled *= 2) numbers.copyWithin(filled, 0, filled);
    return numbers;
  }
  const result = (x as AnyVector).allocate(length);
  for (let i = 0, from = 0; i < length; i++, from = from + 1 === data.length ? 0 : from + 1)
    result[i] = data[from];
  return result as V['data'];
}

/** Fills `out` from `x` and `y`, recycling them. */
export function runKernel<V extends Vector, Out extends { length: number }>(
  kernel: Kernel<V['data'], Out>,
  out: Out,
  x: V,
  y: V,
): Out {
  const { length } = out;
  if (length > 0)
    kernel(
      out,
      recycledData(x, length),
      x.length === 1 ? 0 : -1,
      recycledData(y, length),
      y.length === 1 ? 0 : -1,
    );
  return out;
}

export function warnOfRemainder(x: Vector, y: Vector, warn: Warn): void {
  const length = resultLength(x, y);
  if (length > 0 && (length % x.length !== 0 || length % y.length !== 0)) {
    warn('longer object length is not a multiple of shorter object length');
  }
}

function sameNumbers(a: RValue | undefined, b: RValue | undefined): boolean {
  const [left, right] = [(a as IntegerVector).data, (b as IntegerVector).data];
  return left.length === right.length && left.every((value, i) => value === right[i]);
}

function arrayShape(x: Vector, y: Vector): [string, RValue | undefined][] {
  const arrays = [x, y].filter((operand) => dimOf(operand) !== null);
  if (arrays.length === 2 && !sameNumbers(x.attr('dim'), y.attr('dim')))
    throw new RError('non-conformable arrays');
  const length = resultLength(x, y);
  if (arrays[0].length === length) {
    return [
      ['dim', arrays[0].attr('dim')],
      ['dimnames', arrays[0].attr('dimnames') ?? arrays[1]?.attr('dimnames')],
    ];
  }
  if (length === 0) return [];
  throw new RError(`dims [product ${arrays[0].length}] do not match the length of object [${length}]`);
}

function seriesShape(x: Vector, y: Vector): [string, RValue | undefined][] {
  const [series, other] = x.attr('tsp') === undefined ? [y, x] : [x, y];
  const tsp = series.attr('tsp');
  if (tsp === undefined) return [];
  if (other.attr('tsp') !== undefined && !sameNumbers(tsp, other.attr('tsp')))
    throw new RError('non-conformable time-series');
  if (series.length < other.length) throw new RError('time-series/vector length mismatch');
  return [
    ['tsp', tsp],
    ['class', series.attr('class')],
  ];
}

/** The names, dimensions and time base of the result, added to `base`. The first operand has priority. */
export function resultShape(x: Vector, y: Vector, base: Attributes | null = null): Attributes | null {
  if (x.attributes === null && y.attributes === null) return base;
  const length = resultLength(x, y);
  if (base === null && y.attributes === null && x.attributes?.isMatrixShape && x.length === length)
    return x.attributes;
  const namesIfFull = (operand: Vector): RValue | undefined =>
    operand.length === length ? operand.attr('names') : undefined;
  const hasArray = dimOf(x) !== null || dimOf(y) !== null;
  const shape = hasArray ? arrayShape(x, y) : [['names', namesIfFull(x) ?? namesIfFull(y)] as const];
  let attributes = base;
  for (const [name, value] of [...shape, ...seriesShape(x, y)])
    attributes = Attributes.update(attributes, name, value);
  return attributes;
}
