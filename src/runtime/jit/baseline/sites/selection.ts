// Where plain subscripts point, for a selection so small that setting it up would cost more than the work.
import { MISSING, type NumericVector, type Operand } from '../../../values';

const MOST_SELECTED = 128;
const DECLINED = -1;

function listRun(out: Int32Array, start: number, count: number, extent: number): number {
  if (!(start >= 0 && start + count <= extent) || count > MOST_SELECTED) return DECLINED;
  for (let i = 0; i < count; i++) out[i] = start + i;
  return count;
}

/** One position, or all but one. */
function listOne(out: Int32Array, position: number, extent: number): number {
  if (position >= 1) return listRun(out, Math.floor(position) - 1, 1, extent);
  if (!(position <= -1 && -position <= extent) || extent > MOST_SELECTED) return DECLINED;
  const omitted = Math.floor(-position) - 1;
  for (let i = 0; i < extent - 1; i++) out[i] = i < omitted ? i : i + 1;
  return extent - 1;
}

function listIntegers(out: Int32Array, positions: Int32Array, count: number, extent: number): number {
  for (let i = 0; i < count; i++) {
    if (positions[i] < 1 || positions[i] > extent) return DECLINED;
    out[i] = positions[i] - 1;
  }
  return count;
}

function listDoubles(out: Int32Array, positions: Float64Array, count: number, extent: number): number {
  for (let i = 0; i < count; i++) {
    if (!(positions[i] >= 1 && positions[i] <= extent)) return DECLINED;
    out[i] = (positions[i] | 0) - 1;
  }
  return count;
}

function listFlagged(out: Int32Array, flags: Int32Array, extent: number): number {
  let count = 0;
  for (let i = 0; i < extent; i++) {
    if (flags[i] < 0) return DECLINED;
    if (flags[i] !== 0) out[count++] = i;
  }
  return count;
}

/** Writes the zero-based positions that `subscript` picks, and gives their count. */
function list(out: Int32Array, subscript: Operand, extent: number): number {
  if (typeof subscript === 'number') return listOne(out, subscript, extent);
  if (subscript === MISSING) return listRun(out, 0, extent, extent);
  const { type } = subscript;
  if (type !== 'integer' && type !== 'double' && type !== 'logical') return DECLINED;
  const { length, store, start, attributes } = subscript;
  if (attributes !== null || length > MOST_SELECTED) return DECLINED;
  if (type === 'logical')
    return length === extent && store !== null ? listFlagged(out, store as Int32Array, extent) : DECLINED;
  if (length === 1) return listOne(out, subscript.plainNumber, extent);
  if (store === null) return listRun(out, Math.floor(start) - 1, length, extent);
  return type === 'integer'
    ? listIntegers(out, store as Int32Array, length, extent)
    : listDoubles(out, store as Float64Array, length, extent);
}

export class Selection {
  /** The first `count` are offsets in the store, in `width` columns. */
  readonly offsets = new Int32Array(MOST_SELECTED);
  count = 0;
  width = 1;

  private readonly columns = new Int32Array(MOST_SELECTED);

  /** False unless `x` is stored and has no labels, and the subscripts pick a few of its elements. */
  find(x: NumericVector, rows: Operand, columns: Operand | undefined): boolean {
    if (x.store === null) return false;
    if (columns !== undefined) return this.findBlock(x, rows, columns);
    this.width = 1;
    this.count = x.attributes === null ? list(this.offsets, rows, x.length) : DECLINED;
    return this.count > 0;
  }

  private findBlock(x: NumericVector, rows: Operand, columns: Operand): boolean {
    const { offsets } = this;
    const rowCount = x.attributes === null ? 0 : x.attributes.plainRowCount;
    const height = rowCount === 0 ? DECLINED : list(offsets, rows, rowCount);
    const width = height <= 0 ? DECLINED : list(this.columns, columns, x.length / rowCount);
    if (width <= 0 || height * width > MOST_SELECTED) return false;
    // The first column is written last, over the rows.
    for (let j = width - 1; j >= 0; j--)
      for (let i = 0; i < height; i++) offsets[j * height + i] = offsets[i] + this.columns[j] * rowCount;
    this.count = height * width;
    this.width = width;
    return true;
  }
}
