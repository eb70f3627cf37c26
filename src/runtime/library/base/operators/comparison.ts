import { asComplexes, asDoubles, asLogicals, asStrings, coerce, commonType } from '../../../coercion';
import { type Body, type Definition, type Invocation, primitive } from '../../../eval/native';
import { deparseOneLine } from '../../../syntax/deparse';
import {
  areAligned,
  type AtomicType,
  type DoubleVector,
  isAtomic,
  isCode,
  isNumeric,
  isVector,
  logicals,
  LogicalVector,
  newIntegers,
  RError,
  type RValue,
  scratchIntegers,
  string,
  type Vector,
} from '../../../values';
import { holdsIntegers, LEFT, maskOf, RIGHT } from './aligned';
import { compareStrings } from './collation';
import {
  type Comparison,
  complexEquality,
  INTEGER_KERNELS,
  isEquality,
  NUMBER_KERNELS,
  STRING_KERNELS,
  stringOrdering,
} from './comparison-kernels';
import { resultLength, resultShape, runKernel, warnOfRemainder } from './recycling';

function operand(operator: Comparison, x: RValue): Vector {
  if (x.type === 'expression') return coerce(x, 'list');
  if (isVector(x)) return x;
  if (!isCode(x)) throw new RError(`comparison (${operator}) is possible only for atomic and list types`);
  if (!isEquality(operator)) throw new RError(`comparison (${operator}) is not possible for language types`);
  return string(x.type === 'symbol' ? x.name : deparseOneLine(x));
}

/** A list is compared as the type of the other operand, or of its own elements. */
function comparedType(x: Vector, y: Vector): AtomicType {
  if (isAtomic(x)) return isAtomic(y) ? (commonType(x.type, y.type) as AtomicType) : x.type;
  if (isAtomic(y)) return y.type;
  const elements = [...x.data, ...y.data];
  if (!elements.every((element) => isAtomic(element) && element.length === 1)) {
    throw new RError('comparison of these types is not implemented');
  }
  return elements
    .map((element) => element.type as AtomicType)
    .reduce((a, b) => commonType(a, b) as AtomicType);
}

function outcomes(c: Invocation, operator: Comparison, x: Vector, y: Vector): Int32Array {
  const out = newIntegers(resultLength(x, y));
  if (out.length === 0) return out;
  const type = comparedType(x, y);
  if (type === 'complex') return runKernel(complexEquality(operator), out, asComplexes(x), asComplexes(y));
  if (type === 'character') {
    const kernel = STRING_KERNELS[operator] ?? stringOrdering(operator, compareStrings(c.r));
    return runKernel(kernel, out, asStrings(x), asStrings(y));
  }
  const numbers = (value: Vector): DoubleVector => {
    if (type === 'logical') return asDoubles(asLogicals(value));
    return asDoubles(isAtomic(value) ? value : coerce(value, type, c.warn));
  };
  return runKernel(NUMBER_KERNELS[operator], out, numbers(x), numbers(y));
}

function compare(c: Invocation, operator: Comparison, left: RValue, right: RValue): RValue {
  if (left.type === 'NULL' || right.type === 'NULL') return logicals([]);
  const x = operand(operator, left);
  const y = operand(operator, right);
  const attributes = resultShape(x, y);
  warnOfRemainder(x, y, c.warn);
  return logicals(outcomes(c, operator, x, y)).withAttributes(attributes);
}

function comparison(operator: Comparison): Body {
  const numberKernel = NUMBER_KERNELS[operator];
  const integerKernel = INTEGER_KERNELS[operator];
  return (c, x, y) => {
    if (!isNumeric(x) || !isNumeric(y) || !areAligned(x, y)) return compare(c, operator, x, y);
    const out = scratchIntegers(Math.max(x.length, y.length));
    if (holdsIntegers(x) && holdsIntegers(y))
      integerKernel(out, LEFT.integers(x), maskOf(x), RIGHT.integers(y), maskOf(y));
    else numberKernel(out, LEFT.doubles(x), maskOf(x), RIGHT.doubles(y), maskOf(y));
    c.release(0, x);
    c.release(1, y);
    const result = new LogicalVector(out);
    result.attributes = x.attributes ?? y.attributes;
    return c.temporary(result);
  };
}

export const comparisonOperators: Definition[] = (Object.keys(NUMBER_KERNELS) as Comparison[]).map(
  (operator) =>
    primitive(operator, 'e1, e2', comparison(operator), {
      dispatch: 'Ops',
      positional: true,
    }),
);
