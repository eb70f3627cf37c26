import { asDoubles } from '../../../coercion';
import {
  dimOf,
  type DoubleVector,
  isNumeric,
  newDoubles,
  RError,
  type RValue,
  unsupported,
} from '../../../values';
import type { Address, Workspace } from '../../../wasm';
import { plainMatrix } from '../arrays/shapes';
import { transposedDoubles } from '../arrays/transposition';

/** Doubles in column-major order. */
export class Matrix {
  constructor(
    readonly rows: number,
    readonly columns: number,
    readonly data: Float64Array = newDoubles(rows * columns),
  ) {}

  static identity(size: number): Matrix {
    const result = new Matrix(size, size);
    for (let i = 0; i < size; i++) result.set(i, i, 1);
    return result;
  }

  /** An R matrix, whose storage it shares, so never write to it. A vector is one column. */
  static from(x: RValue, name: string): Matrix {
    if (x.type === 'complex') throw unsupported('linear algebra on complex matrices');
    if (!isNumeric(x)) throw new RError(`'${name}' must be a numeric matrix`);
    const dim = dimOf(x);
    const { data } = asDoubles(x);
    return dim?.length === 2 ? new Matrix(dim[0], dim[1], data) : new Matrix(x.length, 1, data);
  }

  static taken(space: Workspace, address: Address, rows: number, columns: number): Matrix {
    return new Matrix(rows, columns, space.take(address, rows * columns));
  }

  at(row: number, column: number): number {
    return this.data[column * this.rows + row];
  }

  set(row: number, column: number, value: number): void {
    this.data[column * this.rows + row] = value;
  }

  /** A view of a column, from row `start` down. */
  column(index: number, start = 0): Float64Array {
    return this.data.subarray(index * this.rows + start, (index + 1) * this.rows);
  }

  /** Its top left corner, filled out with zeros if that is larger. */
  corner(rows: number, columns: number): Matrix {
    if (rows === this.rows && columns === this.columns) return this;
    const result = new Matrix(rows, columns);
    const height = Math.min(rows, this.rows);
    for (let j = Math.min(columns, this.columns) - 1; j >= 0; j--)
      for (let i = 0; i < height; i++) result.set(i, j, this.at(i, j));
    return result;
  }

  selectColumns(indices: readonly number[]): Matrix {
    const result = new Matrix(this.rows, indices.length);
    for (let j = 0; j < indices.length; j++)
      for (let i = 0; i < this.rows; i++) result.set(i, j, this.at(i, indices[j]));
    return result;
  }

  transposed(): Matrix {
    return new Matrix(this.columns, this.rows, transposedDoubles(this.data, this.rows, this.columns));
  }

  /** The largest sum of absolute values in a column. */
  get oneNorm(): number {
    const { data, rows, columns } = this;
    let norm = 0;
    for (let j = 0, at = 0; j < columns; j++) {
      let sum = 0;
      for (let i = 0; i < rows; i++) sum += Math.abs(data[at++]);
      norm = Math.max(norm, sum);
    }
    return norm;
  }

  get isFinite(): boolean {
    const { data } = this;
    for (let i = 0; i < data.length; i++) if (!Number.isFinite(data[i])) return false;
    return true;
  }

  toValue(): DoubleVector {
    return plainMatrix(this.data, this.rows, this.columns);
  }
}

export function dot(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

/** `target += factor * x`. */
export function addMultiple(target: Float64Array, factor: number, x: Float64Array): void {
  for (let i = 0; i < x.length; i++) target[i] += factor * x[i];
}

export function scale(target: Float64Array, factor: number): void {
  for (let i = 0; i < target.length; i++) target[i] *= factor;
}

export function euclideanNorm(x: Float64Array): number {
  const norm = Math.sqrt(dot(x, x));
  return norm > 1e-140 && norm < 1e140 ? norm : x.reduce((total, value) => Math.hypot(total, value), 0);
}
