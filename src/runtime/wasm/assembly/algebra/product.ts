// The product of matrices, in tiles that stay in registers and blocks that stay in the cache (Goto and van de
// Geijn, 2008). Each element still takes its terms in order, so it is what the reference BLAS gives.
import { Doubles } from '../basics/doubles';
import { addProduct } from '../basics/pairs';
import { Matrix } from './matrix';

const TILE = 4;
const BLOCK_ROWS = 128;
const BLOCK_DEPTH = 256;
const BLOCK_COLUMNS = 512;

const LEFT_BLOCK = changetype<Doubles>(memory.data(8 * BLOCK_ROWS * BLOCK_DEPTH, 16));
const RIGHT_BLOCK = changetype<Doubles>(memory.data(8 * BLOCK_COLUMNS * BLOCK_DEPTH, 16));
const EDGE_TILE = changetype<Doubles>(memory.data(8 * TILE * TILE, 16));

/** Copies `a` times `sign` in strips of `TILE` rows, each with its columns in turn. Zeros fill the last. */
function pack(block: Doubles, a: Matrix, sign: f64): void {
  const down = a.down;
  for (let top = 0; top < a.rows; top += TILE) {
    const height = a.rows - top;
    for (let k = 0; k < a.columns; k++, block = block.from(TILE)) {
      const column = a.column(k, top);
      block[0] = sign * column[0];
      block[1] = height > 1 ? sign * column[down] : 0;
      block[2] = height > 2 ? sign * column[2 * down] : 0;
      block[3] = height > 3 ? sign * column[3 * down] : 0;
    }
  }
}

/** Adds the product of two strips to the tile at `c`. */
function addToTile(c: Doubles, across: i32, left: Doubles, right: Doubles, depth: i32): void {
  let upper0 = c.pair(0);
  let lower0 = c.pair(2);
  let upper1 = c.pair(across);
  let lower1 = c.pair(across + 2);
  let upper2 = c.pair(2 * across);
  let lower2 = c.pair(2 * across + 2);
  let upper3 = c.pair(3 * across);
  let lower3 = c.pair(3 * across + 2);
  for (const end = left.from(TILE * depth); left !== end; left = left.from(TILE), right = right.from(TILE)) {
    const upper = left.pair(0);
    const lower = left.pair(2);
    let factor = right.twice(0);
    upper0 = addProduct(upper0, factor, upper);
    lower0 = addProduct(lower0, factor, lower);
    factor = right.twice(1);
    upper1 = addProduct(upper1, factor, upper);
    lower1 = addProduct(lower1, factor, lower);
    factor = right.twice(2);
    upper2 = addProduct(upper2, factor, upper);
    lower2 = addProduct(lower2, factor, lower);
    factor = right.twice(3);
    upper3 = addProduct(upper3, factor, upper);
    lower3 = addProduct(lower3, factor, lower);
  }
  c.setPair(0, upper0);
  c.setPair(2, lower0);
  c.setPair(across, upper1);
  c.setPair(across + 2, lower1);
  c.setPair(2 * across, upper2);
  c.setPair(2 * across + 2, lower2);
  c.setPair(3 * across, upper3);
  c.setPair(3 * across + 2, lower3);
}

/** Adds the product of the packed blocks to the first `rows` rows of `c`, in its `TILE` columns from `left`. */
function addToStrip(c: Matrix, rows: i32, left: i32, depth: i32): void {
  const right = RIGHT_BLOCK.from(left * depth);
  const width = min(TILE, c.columns - left);
  for (let top = 0; top < rows; top += TILE) {
    const height = min(TILE, c.rows - top);
    if (height === TILE && width === TILE && c.down === 1) {
      addToTile(c.column(left, top), c.across, LEFT_BLOCK.from(top * depth), right, depth);
      continue;
    }
    for (let j = 0; j < width; j++)
      for (let i = 0; i < height; i++) EDGE_TILE[TILE * j + i] = c.at(top + i, left + j);
    addToTile(EDGE_TILE, TILE, LEFT_BLOCK.from(top * depth), right, depth);
    for (let j = 0; j < width; j++)
      for (let i = 0; i < height; i++) c.set(top + i, left + j, EDGE_TILE[TILE * j + i]);
  }
}

/** `c += sign * a %*% b`. With `isUpperOnly`, what is below the diagonal of `c` is left in any state. */
export function addProductTo(c: Matrix, sign: f64, a: Matrix, b: Matrix, isUpperOnly: bool = false): void {
  for (let left = 0; left < c.columns; left += BLOCK_COLUMNS) {
    const width = min(BLOCK_COLUMNS, c.columns - left);
    const rows = isUpperOnly ? left + width : c.rows;
    for (let k = 0; k < a.columns; k += BLOCK_DEPTH) {
      const depth = min(BLOCK_DEPTH, a.columns - k);
      pack(RIGHT_BLOCK, b.part(k, left, depth, width).transposed(), sign);
      for (let top = 0; top < rows; top += BLOCK_ROWS) {
        const block = c.part(top, left, min(BLOCK_ROWS, rows - top), width);
        pack(LEFT_BLOCK, a.part(top, k, block.rows, depth), 1);
        for (let j = 0; j < width; j += TILE) {
          addToStrip(block, isUpperOnly ? min(block.rows, left + j + TILE - top) : block.rows, j, depth);
        }
      }
    }
  }
}

function factor(data: Doubles, rows: i32, columns: i32, isTransposed: bool): Matrix {
  return isTransposed ? Matrix.over(data, columns, rows).transposed() : Matrix.over(data, rows, columns);
}

/** The sizes are those of the factors after any transposition. */
export function multiply(
  a: Doubles,
  transposesA: bool,
  b: Doubles,
  transposesB: bool,
  rows: i32,
  inner: i32,
  columns: i32,
): Doubles {
  const c = Matrix.zeros(rows, columns);
  const isSymmetric = a === b && transposesA !== transposesB && rows === columns;
  addProductTo(
    c,
    1,
    factor(a, rows, inner, transposesA),
    factor(b, inner, columns, transposesB),
    isSymmetric,
  );
  if (isSymmetric) for (let j = 0; j < rows; j++) for (let i = j + 1; i < rows; i++) c.set(i, j, c.at(j, i));
  return c.data;
}
