// The commonest subscripts of a bare vector or array, served without listing their indices. Each function
// gives undefined, having changed nothing, for any other case.
import type { Invocation } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import {
  type AnyVector,
  BULK_LENGTH,
  claimHeap,
  dimOf,
  indexOfName,
  matrixShape,
  MISSING,
  plainString,
  type RValue,
  scratchDoubles,
  scratchIntegers,
  type Storage,
  strings,
  type Vector,
} from '../../../values';
import { scratchLike } from '../../support/selection';
import { namesAlong } from './subscripts';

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

/** An array's own methods copy its elements in one block. */
function withArray(x: Vector, length: number, make: () => unknown[]): Vector {
  claimHeap(8 * length);
  return (x as AnyVector).like(make()) as Vector;
}

function withoutOne(x: Vector, store: Storage<unknown>, index: number): Vector {
  if (Array.isArray(store)) return withArray(x, x.length - 1, () => store.toSpliced(index, 1));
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
  const count = runLength(subscript, length);
  if (Array.isArray(store)) return withArray(x, count, () => store.slice(start, start + count));
  const out = scratchLike(x, count);
  copyRun(out, 0, 1, store, start, 1, out.length);
  return (x as AnyVector).like(out) as Vector;
}

/** Like `runStart` for one subscript of the array that is the first operand. It may be a single name too. */
function startAlong(operands: readonly RValue[], axis: number, extent: number): number {
  const name = plainString(operands[axis + 1]);
  return name === null
    ? runStart(operands[axis + 1], extent)
    : indexOfName(namesAlong(operands[0], axis), name);
}

/** Where a rectangle of an array lies in its data. A single line is one column of it, whichever way it runs. */
class Block {
  start = 0;
  height = 1;
  rowStep = 1;
  width = 1;
  columnStep = 0;

  /** `operands` has the array, and then its subscripts up to `end`. */
  static of(operands: readonly RValue[], end: number): Block | undefined {
    const { attributes, store } = operands[0] as Vector;
    if (store === null || attributes === null || !attributes.isShapeOnly) return undefined;
    const { dim } = attributes;
    if (dim?.length !== end - 1 || attributes.values[0].attributes !== null) return undefined;
    const block = new Block();
    for (let axis = 0, step = 1; axis < dim.length; step *= dim[axis++]) {
      const first = startAlong(operands, axis, dim[axis]);
      if (first < 0 || !block.span(runLength(operands[axis + 1], dim[axis]), step)) return undefined;
      block.start += first * step;
    }
    return block;
  }

  /** False if that would give it a third dimension. */
  private span(length: number, step: number): boolean {
    if (length === 1) return true;
    if (this.width > 1) return false;
    if (this.height === 1) {
      this.height = length;
      this.rowStep = step;
    } else {
      this.width = length;
      this.columnStep = step;
    }
    return true;
  }
}

/** The names of a stretch of one row or column. A single cell has one only if just one dimension has names. */
function lineLabels([x, rows]: readonly RValue[], { start, height }: Block): RValue | undefined {
  const rowCount = (dimOf(x) as Int32Array)[0];
  const rowNames = namesAlong(x, 0);
  const columnNames = namesAlong(x, 1);
  if (height === 1 && rowNames !== null && columnNames !== null) return undefined;
  const isDown = height === 1 ? rowNames !== null : runLength(rows, rowCount) > 1;
  const names = isDown ? rowNames : columnNames;
  const first = isDown ? start % rowCount : Math.floor(start / rowCount);
  return names === null ? undefined : strings(names.slice(first, first + height));
}

/** `x[i, ]`, `x[a:b, c:d]`, `x[i, , k]` and the like, with extents of one dropped. `x` is the first operand. */
export function takeBlock(operands: readonly RValue[]): Vector | undefined {
  const block = Block.of(operands, operands.length);
  if (block === undefined) return undefined;
  const { start, height, rowStep, width, columnStep } = block;
  const x = operands[0] as Vector;
  const isLabelled = !x.attributes?.isMatrixShape;
  if (isLabelled && (width > 1 || operands.length !== 3)) return undefined;
  const store = x.store as Storage<unknown>;
  const out = scratchLike(x, height * width);
  for (let j = 0; j < width; j++) copyRun(out, j * height, 1, store, start + j * columnStep, rowStep, height);
  const result = (x as AnyVector).like(out) as Vector;
  if (width > 1) result.attributes = matrixShape(height, width);
  return isLabelled ? result.withAttr('names', lineLabels(operands, block)) : result;
}

/** The same places, replaced by the last operand: one value of the same type, or one for each. */
export function putBlock(c: Invocation, operands: readonly RValue[]): Vector | undefined {
  const x = operands[0] as Vector;
  const values = operands[operands.length - 1] as Vector;
  const block = values === x ? undefined : Block.of(operands, operands.length - 1);
  if (block === undefined) return undefined;
  const { start, height, rowStep, width, columnStep } = block;
  if (values.length !== 1 && values.length !== height * width) return undefined;
  const step = values.length === 1 ? 0 : 1;
  const source = (values as AnyVector).data;
  const result = c.writable(x);
  const { data } = result as AnyVector;
  for (let j = 0; j < width; j++)
    copyRun(data, start + j * columnStep, rowStep, source, j * height * step, step, height);
  return result;
}
