import { Doubles } from '../basics/doubles';
import { rotate } from './runs';

/** A view of doubles in rows and columns. Parts and transposes share the elements. */
export class Matrix {
  constructor(
    readonly data: Doubles,
    readonly rows: i32,
    readonly columns: i32,
    /** How far apart neighbours in a column are, and those in a row. */
    readonly down: i32,
    readonly across: i32,
  ) {}

  /** In column-major order, as R has it. */
  static over(data: Doubles, rows: i32, columns: i32): Matrix {
    return new Matrix(data, rows, columns, 1, rows);
  }

  static zeros(rows: i32, columns: i32): Matrix {
    return Matrix.over(Doubles.zeros(rows * columns), rows, columns);
  }

  static identity(rows: i32, columns: i32): Matrix {
    const result = Matrix.over(Doubles.scratch(rows * columns), rows, columns);
    result.becomeIdentity();
    return result;
  }

  @inline
  at(row: i32, column: i32): f64 {
    return this.data[row * this.down + column * this.across];
  }

  @inline
  set(row: i32, column: i32, value: f64): void {
    this.data[row * this.down + column * this.across] = value;
  }

  /** Where a column is from row `top` on. It is a run only if `down` is 1. */
  @inline
  column(index: i32, top: i32 = 0): Doubles {
    return this.data.from(top * this.down + index * this.across);
  }

  part(top: i32, left: i32, rows: i32, columns: i32): Matrix {
    return new Matrix(this.column(left, top), rows, columns, this.down, this.across);
  }

  transposed(): Matrix {
    return new Matrix(this.data, this.columns, this.rows, this.across, this.down);
  }

  /** With its last row first. */
  upsideDown(): Matrix {
    return new Matrix(this.column(0, this.rows - 1), this.rows, this.columns, -this.down, this.across);
  }

  /** With its last column first. */
  mirrored(): Matrix {
    return new Matrix(this.column(this.columns - 1), this.rows, this.columns, this.down, -this.across);
  }

  becomeIdentity(): void {
    for (let j = 0; j < this.columns; j++) this.column(j).clear(this.rows);
    for (let k = 0; k < min(this.rows, this.columns); k++) this.set(k, k, 1);
  }

  /** Overwrites its top left corner with `source`. */
  assign(source: Matrix): void {
    for (let j = 0; j < source.columns; j++)
      for (let i = 0; i < source.rows; i++) this.set(i, j, source.at(i, j));
  }

  /** In column-major order. */
  copy(): Matrix {
    const result = Matrix.over(Doubles.scratch(this.rows * this.columns), this.rows, this.columns);
    result.assign(this);
    return result;
  }

  swapRows(a: i32, b: i32): void {
    for (let j = 0; j < this.columns; j++) this.column(j).swap(a * this.down, b * this.down);
  }

  swapColumns(a: i32, b: i32): void {
    for (let i = 0; i < this.rows; i++) this.column(0, i).swap(a * this.across, b * this.across);
  }

  rotateColumns(a: i32, b: i32, cosine: f64, sine: f64): void {
    rotate(this.column(a), this.column(b), cosine, sine, this.rows);
  }
}
