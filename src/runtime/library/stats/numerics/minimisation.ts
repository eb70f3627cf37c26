// What the methods of `optim()` share.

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

export interface Minimum extends Candidate {
  /** As `optim()` reports it: 0 for success, 1 at the limit of iterations, 10 for a degenerate simplex. */
  readonly convergence: 0 | 1 | 10;
}

export function blend(a: number, x: Float64Array, b: number, y: Float64Array): Float64Array {
  return x.map((value, i) => a * value + b * y[i]);
}
