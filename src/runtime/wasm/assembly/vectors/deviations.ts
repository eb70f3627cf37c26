import { Doubles } from '../basics/doubles';
import { add, both, mul, sumError } from '../basics/pairs';

/**
 * The sums of the products of `column` with each of four variables, whose values `block` holds side by side.
 * Each is compensated, with its terms in order, as `sumOfProducts` in `extended-precision.ts` does it.
 */
function sumsOfProducts(out: Doubles, column: Doubles, block: Doubles, count: i32): void {
  let a = both(0);
  let b = a;
  let aLost = a;
  let bLost = a;
  for (let i = 0; i < count; i++, block = block.from(4)) {
    const aTerm = mul(column.twice(i), block.pair(0));
    const bTerm = mul(column.twice(i), block.pair(2));
    aLost = add(aLost, inline.always(sumError(a, aTerm)));
    bLost = add(bLost, inline.always(sumError(b, bTerm)));
    a = add(a, aTerm);
    b = add(b, bTerm);
  }
  out.setPair(0, add(a, aLost));
  out.setPair(2, add(b, bLost));
}

/** Puts the four columns of `count` rows that begin at `columns` side by side. */
function interleave(block: Doubles, columns: Doubles, count: i32): void {
  for (let i = 0; i < count; i++) for (let k = 0; k < 4; k++) block[4 * i + k] = columns[k * count + i];
}

/**
 * The sums of products of the centred `columns`, after which there is room for three more.
 * They go in the lower triangle of `out`, whose own columns are three longer than `width`.
 */
export function productTriangle(out: Doubles, columns: Doubles, count: i32, width: i32): void {
  const block = Doubles.scratch(4 * count);
  for (let first = 0; first < width; first += 4) {
    interleave(block, columns.from(first * count), count);
    for (let j = 0; j < min(width, first + 4); j++)
      sumsOfProducts(out.from(j * (width + 3) + first), columns.from(j * count), block, count);
  }
}
