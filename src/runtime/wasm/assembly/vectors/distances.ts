import { Doubles } from '../basics/doubles';
import { addProduct, both, sub } from '../basics/pairs';

/**
 * The Euclidean distances from `row` of the column-major `x` to each later row, with the terms of each in order.
 * Up to seven elements after the last are overwritten too, from as many after the end of `x`.
 */
export function distancesFrom(out: Doubles, x: Doubles, rows: i32, columns: i32, row: i32): void {
  for (let other = row + 1; other < rows; other += 8, out = out.from(8)) {
    let a = both(0);
    let b = a;
    let c = a;
    let d = a;
    for (let k = 0, column = x; k < columns; k++, column = column.from(rows)) {
      const own = column.twice(row);
      a = addSquare(a, sub(column.pair(other), own));
      b = addSquare(b, sub(column.pair(other + 2), own));
      c = addSquare(c, sub(column.pair(other + 4), own));
      d = addSquare(d, sub(column.pair(other + 6), own));
    }
    out.setPair(0, f64x2.sqrt(a));
    out.setPair(2, f64x2.sqrt(b));
    out.setPair(4, f64x2.sqrt(c));
    out.setPair(6, f64x2.sqrt(d));
  }
}

function addSquare(sum: v128, gap: v128): v128 {
  return addProduct(sum, gap, gap);
}
