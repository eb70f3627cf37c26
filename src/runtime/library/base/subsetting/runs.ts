// The commonest subscripts of a bare vector or matrix, served without listing their indices. Each function
// gives undefined, having changed nothing, for any other case.
import type { Invocation } from '../../../eval';
import {
  type AnyVector,
  BULK_LENGTH,
  matrixShape,
  MISSING,
  NA_INTEGER,
  type RValue,
  scratchDoubles,
  scratchIntegers,
  type Storage,
  type Vector,
} from '../../../values';
import { scratchLike } from '../vectors/selection';

/** The zero-based start of the consecutive positions that a subscript picks within `extent`, or -1. */
function runStart(subscript: RValue, extent: number): number {
  if (subscript === MISSING) return extent > 0 ? 0 : -1;
  if ((subscript.type !== 'integer' && subscript.type !== 'double') || subscript.attributes !== null)
    return -1;
  if (subscript.length === 0 || (subscript.length > 1 && subscript.store !== null)) return -1;
  const start = Math.trunc(subscript.at(0)) - 1;
  return start >= 0 && start + subscript.length <= extent ? start : -1;
}

function runLength(subscript: RValue, extent: number): number {
  return subscript === MISSING ? extent : (subscript as Vector).length;
}

/** Copies `count` elements, each a step on from the last. */
export function copyRun(
  target: Storage<unknown>,
  to: number,
  toStep: number,
  source: Storage<unknown>,
  from: number,
  fromStep: number,
  count: number,
): void {
  if (count >= BULK_LENGTH && toStep === 1 && fromStep === 1 && ArrayBuffer.isView(source)) {
    (target as Float64Array).set((source as Float64Array).subarray(from, from + count), to);
  } else {
    for (let i = 0; i < count; i++) target[to + i * toStep] = source[from + i * fromStep];
  }
}

function withoutOne(x: Vector, store: Storage<unknown>, index: number): Vector {
  const out = scratchLike(x, x.length - 1);
  copyRun(out, 0, 1, store, 0, 1, index);
  copyRun(out, index, 1, store, index + 1, 1, out.length - index);
  return (x as AnyVector).like(out) as Vector;
}

function countOfTrue(flags: Int32Array): number {
  let count = 0;
  let bits = 0;
  for (let i = 0; i < flags.length; i++) {
    count += flags[i] & 1;
    bits |= flags[i];
  }
  return (bits & NA_INTEGER) === 0 ? count : -1;
}

/** Each element is written and then kept or not, since a branch on random flags is slow. */
function compress(out: Float64Array | Int32Array, data: Float64Array | Int32Array, flags: Int32Array): void {
  for (let i = 0, end = 0; end < out.length; i++) {
    out[end] = data[i];
    end += flags[i];
  }
}

/** `x[a:b]`, `x[-i]`, and numbers chosen by a flag each. */
export function takeRun(x: Vector, subscript: RValue): Vector | undefined {
  const { store, attributes, length } = x;
  if (store === null || (attributes !== null && !attributes.isMatrixShape) || subscript === MISSING)
    return undefined;
  if (subscript.type === 'logical') {
    const isFlagEach = subscript.length === length && (x.type === 'double' || x.type === 'integer');
    const count = isFlagEach ? countOfTrue(subscript.data) : -1;
    if (count < 0) return undefined;
    const out = x.type === 'double' ? scratchDoubles(count) : scratchIntegers(count);
    compress(out, store as Float64Array, subscript.data);
    return (x as AnyVector).like(out) as Vector;
  }
  const start = runStart(subscript, length);
  if (start < 0) {
    const omitted = -Math.trunc(subscript.plainNumber) - 1;
    return omitted >= 0 && omitted < length ? withoutOne(x, store, omitted) : undefined;
  }
  const out = scratchLike(x, runLength(subscript, length));
  copyRun(out, 0, 1, store, start, 1, out.length);
  return (x as AnyVector).like(out) as Vector;
}

/** Where a rectangle of a matrix lies in its data. */
class Block {
  constructor(
    readonly start: number,
    readonly stride: number,
    readonly height: number,
    readonly width: number,
  ) {}

  static of(x: Vector, rows: RValue, columns: RValue): Block | undefined {
    const stride = x.attributes?.plainRowCount ?? 0;
    if (stride === 0 || x.store === null) return undefined;
    const columnCount = x.length / stride;
    const top = runStart(rows, stride);
    const left = runStart(columns, columnCount);
    if (top < 0 || left < 0) return undefined;
    return new Block(top + left * stride, stride, runLength(rows, stride), runLength(columns, columnCount));
  }
}

/** `x[i, ]`, `x[, j]` and `x[a:b, c:d]`, with extents of one dropped. */
export function takeBlock(x: Vector, rows: RValue, columns: RValue): Vector | undefined {
  const block = Block.of(x, rows, columns);
  if (block === undefined) return undefined;
  const { start, stride, height, width } = block;
  const store = x.store as Storage<unknown>;
  const out = scratchLike(x, height * width);
  if (height === 1) copyRun(out, 0, 1, store, start, stride, width);
  else for (let j = 0; j < width; j++) copyRun(out, j * height, 1, store, start + j * stride, 1, height);
  const result = (x as AnyVector).like(out) as Vector;
  if (height > 1 && width > 1) result.attributes = matrixShape(height, width);
  return result;
}

/** The same places, replaced by as many values of the same type. */
export function putBlock(
  c: Invocation,
  x: Vector,
  rows: RValue,
  columns: RValue,
  value: RValue,
): Vector | undefined {
  const block = value.type === x.type && value !== x ? Block.of(x, rows, columns) : undefined;
  if (block === undefined || (value as Vector).length !== block.height * block.width) return undefined;
  const { start, stride, height, width } = block;
  const source = (value as AnyVector).data;
  const result = c.writable(x);
  const { data } = result as AnyVector;
  if (height === 1) copyRun(data, start, stride, source, 0, 1, width);
  else for (let j = 0; j < width; j++) copyRun(data, start + j * stride, 1, source, j * height, 1, height);
  return result;
}
