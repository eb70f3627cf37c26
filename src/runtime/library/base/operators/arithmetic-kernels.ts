// Each operator has loops of its own: V8 cannot inline the operation into a loop that all of them share.
import { floorDivide, MAX_INTEGER, modulo, NA_INTEGER } from '../../../numeric';
import { powerLoop } from './exponential-loops';
import type { Kernel } from './recycling';

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '^' | '%%' | '%/%';

export const DOUBLE_KERNELS: Readonly<Record<ArithmeticOperator, Kernel<Float64Array, Float64Array>>> = {
  '+': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++) out[i] = a[i & aMask] + b[i & bMask];
  },
  '-': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++) out[i] = a[i & aMask] - b[i & bMask];
  },
  '*': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++) out[i] = a[i & aMask] * b[i & bMask];
  },
  '/': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++) out[i] = a[i & aMask] / b[i & bMask];
  },
  '^': powerLoop,
  '%%': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++) out[i] = modulo(a[i & aMask], b[i & bMask]);
  },
  '%/%': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++) out[i] = floorDivide(a[i & aMask], b[i & bMask]);
  },
};

/** The result of an operation on `x` and `y`, or NA if either is NA or it overflows. */
function checked(x: number, y: number, result: number): number {
  return x === NA_INTEGER || y === NA_INTEGER || !(Math.abs(result) <= MAX_INTEGER) ? NA_INTEGER : result;
}

/** Division and powers have none, since they give doubles. */
export const INTEGER_KERNELS: Readonly<Partial<Record<ArithmeticOperator, Kernel<Int32Array, Int32Array>>>> =
  {
    '+': (out, a, aMask, b, bMask) => {
      for (let i = 0; i < out.length; i++)
        out[i] = checked(a[i & aMask], b[i & bMask], a[i & aMask] + b[i & bMask]);
    },
    '-': (out, a, aMask, b, bMask) => {
      for (let i = 0; i < out.length; i++)
        out[i] = checked(a[i & aMask], b[i & bMask], a[i & aMask] - b[i & bMask]);
    },
    '*': (out, a, aMask, b, bMask) => {
      for (let i = 0; i < out.length; i++)
        out[i] = checked(a[i & aMask], b[i & bMask], a[i & aMask] * b[i & bMask]);
    },
    '%%': (out, a, aMask, b, bMask) => {
      for (let i = 0; i < out.length; i++) {
        const x = a[i & aMask];
        const y = b[i & bMask];
        if (x === NA_INTEGER || y === NA_INTEGER || y === 0) {
          out[i] = NA_INTEGER;
          continue;
        }
        const remainder = (x % y) | 0;
        out[i] = remainder !== 0 && (remainder ^ y) < 0 ? remainder + y : remainder;
      }
    },
    '%/%': (out, a, aMask, b, bMask) => {
      for (let i = 0; i < out.length; i++) {
        out[i] = checked(a[i & aMask], b[i & bMask], Math.floor(a[i & aMask] / b[i & bMask]));
      }
    },
  };
