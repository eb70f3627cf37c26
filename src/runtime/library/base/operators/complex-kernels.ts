// Complex arithmetic on operands that line up. A long vector has its real and imaginary parts in turn, and so no
// object for each.
import { asComplexes } from '../../../coercion';
import type { Invocation } from '../../../eval/native';
import type { Complex } from '../../../numeric';
import {
  areAligned,
  ComplexVector,
  isNumeric,
  type NumericVector,
  plainComplex,
  type RValue,
  scratchDoubles,
} from '../../../values';
import { maskOf } from './aligned';
import type { ArithmeticOperator } from './arithmetic-kernels';
import {
  add,
  COMPLEX_OPERATIONS,
  type ComplexOperation,
  divide,
  multiply,
  raise,
  subtract,
} from '../../../numeric/complex-arithmetic';
import { type Kernel, resultLength } from './recycling';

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

const isNumbers = (x: RValue): x is NumericVector | ComplexVector => x.type === 'complex' || isNumeric(x);

export class ComplexOperator {
  private constructor(
    private readonly operation: ComplexOperation,
    private readonly kernel: Kernel<Float64Array, Float64Array>,
  ) {}

  static of(operator: ArithmeticOperator): ComplexOperator | undefined {
    const [operation, kernel] = [COMPLEX_OPERATIONS[operator], KERNELS[operator]];
    return operation && kernel && new ComplexOperator(operation, kernel);
  }

  /** Undefined unless one is complex, and they are plain scalars or have a long result. */
  onAligned(c: Invocation, x: RValue, y: RValue): ComplexVector | undefined {
    if (x.type !== 'complex' && y.type !== 'complex') return undefined;
    const a = plainComplex(x);
    const b = plainComplex(y);
    if (a !== undefined && b !== undefined) return new ComplexVector(this.operation(a, b));
    if (!isNumbers(x) || !isNumbers(y) || resultLength(x, y) < SHORTEST || !areAligned(x, y))
      return undefined;
    const [left, right] = [asComplexes(x).parts, asComplexes(y).parts];
    let out: Float64Array;
    if (x.length > 1 && (x.type !== 'complex' || c.isTemporary(0, x))) out = left;
    else if (y.length > 1 && (y.type !== 'complex' || c.isTemporary(1, y))) out = right;
    else out = scratchDoubles(2 * resultLength(x, y));
    this.kernel(out, left, maskOf(x), right, maskOf(y));
    const result = new ComplexVector(out);
    result.attributes = x.attributes ?? y.attributes;
    return c.temporary(result);
  }
}
