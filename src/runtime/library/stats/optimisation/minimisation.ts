// What the methods of `optim()` share.
import { newDoubles } from '../../../values';

export type Objective = (x: Float64Array) => number;
export type Gradient = (x: Float64Array) => Float64Array;

export interface Candidate {
  readonly x: Float64Array;
  readonly value: number;
}

export interface Limits {
  readonly maxit: number;
  readonly abstol: number;
  readonly reltol: number;
}

export interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export interface Minimum extends Candidate {
  /** As `optim()` reports it: 0 for success, 1 at the limit of iterations, and more for a failure. */
  readonly convergence: 0 | 1 | 10 | 52;
  readonly message?: string;
}

/** Several times faster than the `map` and `from` of a typed array. */
export function tabulated(length: number, element: (index: number) => number): Float64Array {
  const values = newDoubles(length);
  for (let i = 0; i < length; i++) values[i] = element(i);
  return values;
}

/** `a * x + b * y`. */
export function blend(a: number, x: Float64Array, b: number, y: Float64Array): Float64Array {
  return tabulated(x.length, (i) => a * x[i] + b * y[i]);
}
