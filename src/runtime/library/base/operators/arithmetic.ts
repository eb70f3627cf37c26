import { asComplexes, asDoubles, asIntegers } from '../../../coercion';
import { type Body, type Definition, type Invocation, primitive } from '../../../eval/native';
import { type Complex, MAX_INTEGER, NA_INTEGER } from '../../../numeric';
import {
  areAligned,
  Attributes,
  complexes,
  type ComplexVector,
  dimOf,
  double,
  doubles,
  DoubleVector,
  integers,
  integerSequence,
  IntegerVector,
  isNumeric,
  MISSING,
  type NumericVector,
  RError,
  type RValue,
  scratchDoubles,
  scratchIntegers,
  type Vector,
  type Warn,
} from '../../../values';
import { isShapeAttribute, shapeAttributes } from '../../support/shape-attributes';
import { LEFT, maskOf, RIGHT } from './aligned';
import { type ArithmeticOperator, DOUBLE_KERNELS, INTEGER_KERNELS } from './arithmetic-kernels';
import { COMPLEX_OPERATIONS, negate } from '../../../numeric/complex-arithmetic';
import { ComplexOperator } from './complex-kernels';
import { type Kernel, resultLength, resultShape, runKernel, warnOfRemainder } from './recycling';

type Operand = NumericVector | ComplexVector;

function operand(x: RValue): Operand {
  if (isNumeric(x) || x.type === 'complex') return x;
  if (x.type === 'NULL') return integers([]);
  throw new RError('non-numeric argument to binary operator');
}

function complexResult(operator: ArithmeticOperator, x: ComplexVector, y: ComplexVector): Vector {
  const operation = COMPLEX_OPERATIONS[operator];
  if (operation === undefined) throw new RError('invalid operation on complex numbers');
  const length = resultLength(x, y);
  const result = new Array<Complex>(length);
  for (let i = 0; i < length; i++) result[i] = operation(x.at(i % x.length), y.at(i % y.length));
  return complexes(result);
}

function warnOfOverflow(result: Int32Array, x: NumericVector, y: NumericVector, warn: Warn): void {
  for (let i = 0; i < result.length; i++) {
    if (result[i] === NA_INTEGER && x.at(i % x.length) !== NA_INTEGER && y.at(i % y.length) !== NA_INTEGER)
      return warn('NAs produced by integer overflow');
  }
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
  if (!operator.startsWith('%')) warnOfOverflow(result, a, b, warn);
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

/** `(a:b) + k`, `k + (a:b)` and `(a:b) - k` stay compact. Undefined for any other operands. */
function shiftedSequence(x: NumericVector, y: NumericVector, sign: number): Vector | undefined {
  if (
    x.store !== null ||
    x.attributes !== null ||
    !Number.isInteger(x.start) ||
    !Number.isInteger(y.plainNumber)
  )
    return undefined;
  const start = x.start + sign * y.plainNumber;
  if (x.length === 1 || Math.abs(start) + x.length > MAX_INTEGER) return undefined;
  const isDouble = x.type === 'double' || y.type === 'double';
  return isDouble ? new DoubleVector(null, start, x.length) : integerSequence(start, x.length);
}

/** The result takes the place of an operand that nothing else can reach, if there is one. */
function alignedDoubles(
  c: Invocation,
  kernel: Kernel<Float64Array, Float64Array>,
  x: NumericVector,
  y: NumericVector,
): Vector {
  const a = LEFT.doubles(x);
  const b = RIGHT.doubles(y);
  if (x.length === 1 && y.length === 1) {
    kernel(a, a, 0, b, 0);
    return double(a[0]);
  }
  let out = a;
  if (x.length === 1 || !(x.type !== 'double' || c.isTemporary(0, x))) {
    const isSpare = y.length > 1 && (y.type !== 'double' || c.isTemporary(1, y));
    out = isSpare ? b : scratchDoubles(Math.max(x.length, y.length));
  }
  kernel(out, a, maskOf(x), b, maskOf(y));
  if (out === a) c.release(1, y);
  return new DoubleVector(out);
}

function alignedIntegers(
  c: Invocation,
  kernel: Kernel<Int32Array, Int32Array>,
  mayOverflow: boolean,
  x: NumericVector,
  y: NumericVector,
): Vector {
  const out = scratchIntegers(Math.max(x.length, y.length));
  kernel(out, LEFT.integers(x), maskOf(x), RIGHT.integers(y), maskOf(y));
  if (mayOverflow) warnOfOverflow(out, x, y, c.warn);
  c.release(0, x);
  c.release(1, y);
  return new IntegerVector(out);
}

function operatorBody(operator: ArithmeticOperator): Body {
  const doubleKernel = DOUBLE_KERNELS[operator];
  const integerKernel = INTEGER_KERNELS[operator];
  const mayOverflow = !operator.startsWith('%');
  const sign = operator === '+' ? 1 : operator === '-' ? -1 : 0;
  const complexOperator = ComplexOperator.of(operator);
  return (c, x, y) => {
    if (y === MISSING) return unary(c, operator, x);
    if (!isNumeric(x) || !isNumeric(y) || !areAligned(x, y))
      return complexOperator?.onAligned(c, x, y) ?? arithmetic(operator, x, y, c.warn);
    const isMirrored = sign === 1 && x.length === 1;
    const shifted =
      sign === 0 ? undefined : isMirrored ? shiftedSequence(y, x, 1) : shiftedSequence(x, y, sign);
    if (shifted !== undefined) return shifted;
    const result =
      x.type === 'double' || y.type === 'double' || integerKernel === undefined
        ? alignedDoubles(c, doubleKernel, x, y)
        : alignedIntegers(c, integerKernel, mayOverflow, x, y);
    result.attributes = x.attributes ?? y.attributes;
    return c.temporary(result);
  };
}

export const arithmeticOperators: Definition[] = (Object.keys(DOUBLE_KERNELS) as ArithmeticOperator[]).map(
  (operator) =>
    primitive(operator, 'e1, e2', operatorBody(operator), {
      dispatch: 'Ops',
      positional: true,
      optional: ['e2'],
    }),
);
