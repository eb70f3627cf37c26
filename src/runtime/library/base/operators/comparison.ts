import type { Body } from '../../../eval/define';
import { type Definition, type Invocation, primitive } from '../../../eval';
import { deparseOneLine } from '../../../syntax/deparse';
import {
  asComplexes,
  asDoubles,
  asLogicals,
  asStrings,
  type AtomicType,
  coerce,
  commonType,
  type ComplexVector,
  type DoubleVector,
  isAtomic,
  isCode,
  isNumeric,
  isVector,
  logicals,
  LogicalVector,
  NA_INTEGER,
  newIntegers,
  type NumericVector,
  RError,
  type RString,
  type RValue,
  scratchIntegers,
  string,
  type Vector,
} from '../../../values';
import { areAligned, doublesOf, LEFT_SCALAR, maskOf, RIGHT_SCALAR } from './aligned';
import { compareStrings, type StringOrder } from './collation';
import { type Kernel, resultLength, resultShape, runKernel, warnOfRemainder } from './recycling';

type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';
type NumberKernel = Kernel<Float64Array, Int32Array>;

/** The outcome of comparing `x` with `y`, or NA if either is. */
function unlessNa(x: number, y: number, outcome: boolean): number {
  return x !== x || y !== y ? NA_INTEGER : +outcome;
}

const NUMBER_KERNELS: Readonly<Record<Comparison, NumberKernel>> = {
  '==': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++)
      out[i] = unlessNa(a[i & aMask], b[i & bMask], a[i & aMask] === b[i & bMask]);
  },
  '!=': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++)
      out[i] = unlessNa(a[i & aMask], b[i & bMask], a[i & aMask] !== b[i & bMask]);
  },
  '<': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++)
      out[i] = unlessNa(a[i & aMask], b[i & bMask], a[i & aMask] < b[i & bMask]);
  },
  '<=': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++)
      out[i] = unlessNa(a[i & aMask], b[i & bMask], a[i & aMask] <= b[i & bMask]);
  },
  '>': (out, a, aMask, b, bMask) => NUMBER_KERNELS['<'](out, b, bMask, a, aMask),
  '>=': (out, a, aMask, b, bMask) => NUMBER_KERNELS['<='](out, b, bMask, a, aMask),
};

function stringEquality(whenEqual: number): Kernel<RString[], Int32Array> {
  return (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++) {
      const x = a[i & aMask];
      const y = b[i & bMask];
      out[i] = x === null || y === null ? NA_INTEGER : x === y ? whenEqual : 1 - whenEqual;
    }
  };
}

function stringOrdering(operator: Comparison, compare: StringOrder): Kernel<RString[], Int32Array> {
  const outcomes = [+operator.startsWith('<'), +operator.endsWith('='), +operator.startsWith('>')];
  return (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++) {
      const x = a[i & aMask];
      const y = b[i & bMask];
      out[i] = x === null || y === null ? NA_INTEGER : outcomes[Math.sign(compare(x, y)) + 1];
    }
  };
}

const STRING_KERNELS: Partial<Record<Comparison, Kernel<RString[], Int32Array>>> = {
  '==': stringEquality(1),
  '!=': stringEquality(0),
};

const isEquality = (operator: Comparison): boolean => operator === '==' || operator === '!=';

function complexEquality(operator: Comparison): Kernel<ComplexVector['data'], Int32Array> {
  if (!isEquality(operator)) throw new RError('invalid comparison with complex values');
  return (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++) {
      const [x, y] = [a[i & aMask], b[i & bMask]];
      const isNa = [x.re, x.im, y.re, y.im].some(Number.isNaN);
      out[i] = isNa ? NA_INTEGER : +((x.re === y.re && x.im === y.im) === (operator === '=='));
    }
  };
}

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

function compareAligned(c: Invocation, kernel: NumberKernel, x: NumericVector, y: NumericVector): RValue {
  const out = scratchIntegers(Math.max(x.length, y.length));
  kernel(out, doublesOf(x, LEFT_SCALAR), maskOf(x), doublesOf(y, RIGHT_SCALAR), maskOf(y));
  c.release(0, x);
  c.release(1, y);
  const result = new LogicalVector(out);
  result.attributes = x.attributes ?? y.attributes;
  return c.temporary(result);
}

function comparison(operator: Comparison, kernel: NumberKernel): Body {
  return (c, x, y) =>
    isNumeric(x) && isNumeric(y) && areAligned(x, y)
      ? compareAligned(c, kernel, x, y)
      : compare(c, operator, x, y);
}

export const comparisonOperators: Definition[] = (Object.keys(NUMBER_KERNELS) as Comparison[]).map(
  (operator) =>
    primitive(operator, 'e1, e2', comparison(operator, NUMBER_KERNELS[operator]), {
      dispatch: 'Ops',
      positional: true,
    }),
);
