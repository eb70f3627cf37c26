// Arithmetic on complex vectors whose real and imaginary parts lie in turn, which makes no object for each.
import { type Complex, ComplexVector, scratchDoubles } from '../../../values';
import { maskOf } from './aligned';
import type { ArithmeticOperator } from './arithmetic-kernels';
import { add, divide, multiply, raise, subtract } from './complex-arithmetic';
import { type Kernel, resultLength } from './recycling';

type Operation = (a: Complex, b: Complex) => Complex;

export const COMPLEX_OPERATIONS: Partial<Record<ArithmeticOperator, Operation>> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '^': raise,
};

function at(parts: Float64Array, index: number): Complex {
  return { re: parts[index], im: parts[index + 1] };
}

function put(parts: Float64Array, index: number, { re, im }: Complex): void {
  parts[index] = re;
  parts[index + 1] = im;
}

// Each has a loop of its own, in which V8 inlines the operation and leaves out the objects.
const KERNELS: Partial<Record<ArithmeticOperator, Kernel<Float64Array, Float64Array>>> = {
  '+': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i += 2) put(out, i, add(at(a, i & aMask), at(b, i & bMask)));
  },
  '-': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i += 2) put(out, i, subtract(at(a, i & aMask), at(b, i & bMask)));
  },
  '*': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i += 2) put(out, i, multiply(at(a, i & aMask), at(b, i & bMask)));
  },
  '/': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i += 2) put(out, i, divide(at(a, i & aMask), at(b, i & bMask)));
  },
  '^': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i += 2) put(out, i, raise(at(a, i & aMask), at(b, i & bMask)));
  },
};

/** A shorter result is quicker as objects. */
const SHORTEST = 16;

/** Undefined unless the result is long, and each operand is as long or a scalar. */
export function computeOnParts(
  operator: ArithmeticOperator,
  x: ComplexVector,
  y: ComplexVector,
): ComplexVector | undefined {
  const kernel = KERNELS[operator];
  const length = resultLength(x, y);
  const needsRecycling = x.length !== y.length && x.length !== 1 && y.length !== 1;
  if (kernel === undefined || length < SHORTEST || needsRecycling) return undefined;
  const out = scratchDoubles(2 * length);
  kernel(out, x.parts, maskOf(x), y.parts, maskOf(y));
  return new ComplexVector(out);
}
