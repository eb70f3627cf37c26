import { type Definition, type Invocation, primitive } from '../../../eval';
import {
  asComplexes,
  asDoubles,
  asIntegers,
  Attributes,
  type Complex,
  complexes,
  type ComplexVector,
  dimOf,
  doubles,
  DoubleVector,
  integers,
  type IntegerVector,
  isNumeric,
  MISSING,
  NA_INTEGER,
  type NumericVector,
  RError,
  type RValue,
  scratchDoubles,
  scratchIntegers,
  type Vector,
  type Warn,
} from '../../../values';
import { isShapeAttribute, shapeAttributes } from '../attributes/shape';
import { type ArithmeticOperator, DOUBLE_KERNELS, INTEGER_KERNELS } from './arithmetic-kernels';
import { add, divide, multiply, negate, raise, subtract } from './complex-arithmetic';
import { areAligned, doublesOf, LEFT_SCALAR, maskOf, RIGHT_SCALAR } from './aligned';
import { resultLength, resultShape, runKernel, warnOfRemainder } from './recycling';

type Operand = NumericVector | ComplexVector;

const COMPLEX_OPERATIONS: Partial<Record<ArithmeticOperator, (a: Complex, b: Complex) => Complex>> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '^': raise,
};

function operand(x: RValue): Operand {
  if (isNumeric(x) || x.type === 'complex') return x;
  if (x.type === 'NULL') return integers([]);
  throw new RError('non-numeric argument to binary operator');
}

function complexResult(operator: ArithmeticOperator, x: ComplexVector, y: ComplexVector): Vector {
  const operation = COMPLEX_OPERATIONS[operator];
  if (operation === undefined) throw new RError('invalid operation on complex numbers');
  const length = resultLength(x, y);
  return complexes(Array.from({ length }, (_, i) => operation(x.at(i % x.length), y.at(i % y.length))));
}

function hasOverflowed(result: Int32Array, x: IntegerVector, y: IntegerVector): boolean {
  for (let i = result.indexOf(NA_INTEGER); i >= 0; i = result.indexOf(NA_INTEGER, i + 1)) {
    if (x.at(i % x.length) !== NA_INTEGER && y.at(i % y.length) !== NA_INTEGER) return true;
  }
  return false;
}

function compute(operator: ArithmeticOperator, x: Operand, y: Operand, warn: Warn): Vector {
  if (x.type === 'complex' || y.type === 'complex')
    return complexResult(operator, asComplexes(x), asComplexes(y));
  const length = resultLength(x, y);
  const integerKernel = INTEGER_KERNELS[operator];
  if (x.type === 'double' || y.type === 'double' || integerKernel === undefined) {
    return doubles(runKernel(DOUBLE_KERNELS[operator], scratchDoubles(length), asDoubles(x), asDoubles(y)));
  }
  const [a, b] = [asIntegers(x), asIntegers(y)];
  const result = runKernel(integerKernel, scratchIntegers(length), a, b);
  if (!operator.startsWith('%') && hasOverflowed(result, a, b)) warn('NAs produced by integer overflow');
  return integers(result);
}

/** An array of one element acts as a scalar beside a longer or empty vector. */
function asScalarBeside(x: Operand, other: Operand, order: string, warn: Warn): Operand {
  if (x.length !== 1 || other.length === 1 || dimOf(x) === null || dimOf(other) !== null) return x;
  if (other.length > 0) {
    warn(
      `Recycling array of length 1 in ${order} arithmetic is deprecated.\n  Use c() or as.vector() instead.`,
    );
  }
  return x.withAttrs({ dim: undefined, dimnames: undefined });
}

/** An operand as long as the result passes on all its attributes. */
function resultAttributes(x: Operand, y: Operand): Attributes | null {
  const length = resultLength(x, y);
  let attributes: Attributes | null = null;
  for (const source of [y, x]) {
    if (source.attributes === null || source.length !== length) continue;
    for (const [name, value] of source.attributes.entries()) {
      if (!isShapeAttribute(name)) attributes = Attributes.update(attributes, name, value);
    }
  }
  return resultShape(x, y, attributes);
}

/** `left operator right` without dispatch. */
export function arithmetic(operator: ArithmeticOperator, left: RValue, right: RValue, warn: Warn): Vector {
  let x = operand(left);
  let y = operand(right);
  let attributes: Attributes | null = null;
  if (x.attributes !== null || y.attributes !== null) {
    x = asScalarBeside(x, y, 'array-vector', warn);
    y = asScalarBeside(y, x, 'vector-array', warn);
    attributes = resultAttributes(x, y);
  }
  warnOfRemainder(x, y, warn);
  const result = compute(operator, x, y, warn);
  result.attributes = attributes;
  return result;
}

function negated(x: Operand): Vector {
  if (x.type === 'complex') return complexes(x.data.map(negate));
  if (x.type === 'double') {
    const { data } = x;
    const result = scratchDoubles(data.length);
    for (let i = 0; i < data.length; i++) result[i] = -data[i];
    return doubles(result);
  }
  const { data } = x;
  const result = scratchIntegers(data.length);
  // NA is the one integer that is its own negation.
  for (let i = 0; i < data.length; i++) result[i] = -data[i] | 0;
  return integers(result);
}

function unary(c: Invocation, operator: ArithmeticOperator, x: RValue): RValue {
  if (operator !== '+' && operator !== '-') throw new RError('invalid unary operator');
  if (!isNumeric(x) && x.type !== 'complex') throw new RError('invalid argument to unary operator');
  if (x.type === 'logical')
    return (operator === '-' ? negated(x) : asIntegers(x)).withAttributes(shapeAttributes(x));
  if (operator === '+') return x;
  const result = negated(x).withAttributes(x.attributes);
  c.release(0, x);
  return c.temporary(result);
}

type DoubleKernel = (typeof DOUBLE_KERNELS)[ArithmeticOperator];

/** Arithmetic that gives doubles and needs no recycling computes into an operand that nothing else can reach. */
function binary(
  c: Invocation,
  operator: ArithmeticOperator,
  kernel: DoubleKernel,
  x: RValue,
  y: RValue,
): RValue {
  if (!isNumeric(x) || !isNumeric(y) || !areAligned(x, y)) return arithmetic(operator, x, y, c.warn);
  const givesIntegers = x.type !== 'double' && y.type !== 'double' && operator !== '/' && operator !== '^';
  if (givesIntegers) return c.temporary(arithmetic(operator, x, y, c.warn));
  const a = doublesOf(x, LEFT_SCALAR);
  const b = doublesOf(y, RIGHT_SCALAR);
  let out = a;
  if (x.length === 1 || !(x.type !== 'double' || c.isTemporary(0, x))) {
    out = y.length > 1 && c.isTemporary(1, y) ? b : scratchDoubles(Math.max(x.length, y.length));
  }
  kernel(out, a, maskOf(x), b, maskOf(y));
  if (out === a) c.release(1, y);
  const result = new DoubleVector(out);
  result.attributes = x.attributes ?? y.attributes;
  return c.temporary(result);
}

export const arithmeticOperators: Definition[] = (
  Object.entries(DOUBLE_KERNELS) as [ArithmeticOperator, DoubleKernel][]
).map(([operator, kernel]) =>
  primitive(
    operator,
    'e1, e2',
    (c: Invocation, x, y) => (y === MISSING ? unary(c, operator, x) : binary(c, operator, kernel, x, y)),
    { dispatch: 'Ops', positional: true, optional: ['e2'] },
  ),
);
