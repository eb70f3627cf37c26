// The loops of the comparison operators, for each kind of element.
import { NA_INTEGER } from '../../../numeric';
import { type ComplexVector, RError, type RString } from '../../../values';
import type { StringOrder } from './collation';
import type { Kernel } from './recycling';

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';
type NumberKernel = Kernel<Float64Array, Int32Array>;

/** The outcome of comparing `x` with `y`, or NA if either is. */
function unlessNa(x: number, y: number, outcome: boolean): number {
  return x !== x || y !== y ? NA_INTEGER : +outcome;
}

export const NUMBER_KERNELS: Readonly<Record<Comparison, NumberKernel>> = {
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

type IntegerKernel = Kernel<Int32Array, Int32Array>;

function unlessIntegerNa(x: number, y: number, outcome: boolean): number {
  return x === NA_INTEGER || y === NA_INTEGER ? NA_INTEGER : +outcome;
}

export const INTEGER_KERNELS: Readonly<Record<Comparison, IntegerKernel>> = {
  '==': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++)
      out[i] = unlessIntegerNa(a[i & aMask], b[i & bMask], a[i & aMask] === b[i & bMask]);
  },
  '!=': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++)
      out[i] = unlessIntegerNa(a[i & aMask], b[i & bMask], a[i & aMask] !== b[i & bMask]);
  },
  '<': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++)
      out[i] = unlessIntegerNa(a[i & aMask], b[i & bMask], a[i & aMask] < b[i & bMask]);
  },
  '<=': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++)
      out[i] = unlessIntegerNa(a[i & aMask], b[i & bMask], a[i & aMask] <= b[i & bMask]);
  },
  '>': (out, a, aMask, b, bMask) => INTEGER_KERNELS['<'](out, b, bMask, a, aMask),
  '>=': (out, a, aMask, b, bMask) => INTEGER_KERNELS['<='](out, b, bMask, a, aMask),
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

export function stringOrdering(operator: Comparison, compare: StringOrder): Kernel<RString[], Int32Array> {
  const outcomes = [+operator.startsWith('<'), +operator.endsWith('='), +operator.startsWith('>')];
  return (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++) {
      const x = a[i & aMask];
      const y = b[i & bMask];
      out[i] = x === null || y === null ? NA_INTEGER : outcomes[Math.sign(compare(x, y)) + 1];
    }
  };
}

export const STRING_KERNELS: Partial<Record<Comparison, Kernel<RString[], Int32Array>>> = {
  '==': stringEquality(1),
  '!=': stringEquality(0),
};

export const isEquality = (operator: Comparison): boolean => operator === '==' || operator === '!=';

export function complexEquality(operator: Comparison): Kernel<ComplexVector['data'], Int32Array> {
  if (!isEquality(operator)) throw new RError('invalid comparison with complex values');
  return (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++) {
      const [x, y] = [a[i & aMask], b[i & bMask]];
      const isNa = [x.re, x.im, y.re, y.im].some(Number.isNaN);
      out[i] = isNa ? NA_INTEGER : +((x.re === y.re && x.im === y.im) === (operator === '=='));
    }
  };
}
