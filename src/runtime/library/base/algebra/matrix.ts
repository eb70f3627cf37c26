// The working matrix of the decompositions.
import { asDoubles } from '../../../coercion';
import {
  dimOf,
  doubles,
  type DoubleVector,
  isNumeric,
  newDoubles,
  RError,
  type RValue,
  unsupported,
} from '../../../values';
import { shaped } from '../arrays/shapes';
import { addRun } from './runs';

/** Doubles in column-major order, which the algorithms overwrite. */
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

  /** A copy of an R matrix. A vector is one column. */
  static from(x: RValue, name: string): Matrix {
    if (x.type === 'complex') throw unsupported('linear algebra on complex matrices');
    if (!isNumeric(x)) throw new RError(`'${name}' must be a numeric matrix`);
    const dim = dimOf(x);
    const { data } = asDoubles(x).copy();
    return dim?.length === 2 ? new Matrix(dim[0], dim[1], data) : new Matrix(x.length, 1, data);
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

  swapRows(a: number, b: number): void {
    for (let j = 0; j < this.columns; j++) {
      const value = this.at(a, j);
      this.set(a, j, this.at(b, j));
      this.set(b, j, value);
    }
  }

  selectColumns(indices: readonly number[]): Matrix {
    const result = new Matrix(this.rows, indices.length);
    indices.forEach((source, j) => result.column(j).set(this.column(source)));
    return result;
  }

  transposed(): Matrix {
    const result = new Matrix(this.columns, this.rows);
    for (let j = 0; j < this.columns; j++)
      for (let i = 0; i < this.rows; i++) result.set(j, i, this.at(i, j));
    return result;
  }

  /** Replaces columns `a` and `b` by `cosine * a + sine * b` and `cosine * b - sine * a`. */
  rotateColumns(a: number, b: number, cosine: number, sine: number): void {
    const { data, rows } = this;
    for (let i = a * rows, k = b * rows, end = i + rows; i < end; i++, k++) {
      const first = data[i];
      data[i] = cosine * first + sine * data[k];
      data[k] = cosine * data[k] - sine * first;
    }
  }

  /** The largest sum of absolute values in a column. */
  get oneNorm(): number {
    let norm = 0;
    for (let j = 0; j < this.columns; j++) {
      let sum = 0;
      for (let i = 0; i < this.rows; i++) sum += Math.abs(this.at(i, j));
      norm = Math.max(norm, sum);
    }
    return norm;
  }

  get isFinite(): boolean {
    for (let i = 0; i < this.data.length; i++) if (!Number.isFinite(this.data[i])) return false;
    return true;
  }

  toValue(): DoubleVector {
    return shaped(doubles(this.data), [this.rows, this.columns]);
  }
}

export function dot(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

/** `target += factor * x`. */
export function addMultiple(target: Float64Array, factor: number, x: Float64Array): void {
  addRun(target, 0, factor, x, 0, x.length);
}

export function scale(target: Float64Array, factor: number): void {
  for (let i = 0; i < target.length; i++) target[i] *= factor;
}

export function euclideanNorm(x: Float64Array): number {
  const norm = Math.sqrt(dot(x, x));
  return norm > 1e-140 && norm < 1e140 ? norm : x.reduce((total, value) => Math.hypot(total, value), 0);
}

/** The magnitude of `size` with the sign of `sign`. */
export function withSignOf(size: number, sign: number): number {
  return sign < 0 || Object.is(sign, -0) ? -Math.abs(size) : Math.abs(size);
}
