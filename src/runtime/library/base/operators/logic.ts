// The elementwise logical operators.
import { asLogicals } from '../../../coercion';
import { type Definition, type Invocation, primitive } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import {
  areAligned,
  isNumeric,
  isVector,
  logicals,
  type LogicalVector,
  newBytes,
  raws,
  RError,
  type RValue,
  scratchIntegers,
} from '../../../values';
import { shapeAttributes } from '../../support/shape-attributes';
import { type Kernel, resultLength, resultShape, runKernel, warnOfRemainder } from './recycling';

type Connective = '&' | '|';

// These use the bits of the three values: TRUE is the lowest bit, and NA the highest.
const LOGICAL_KERNELS: Readonly<Record<Connective, Kernel<Int32Array, Int32Array>>> = {
  '&': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++) {
      const x = a[i & aMask];
      const y = b[i & bMask];
      out[i] = (x & y) | ((x << 31) & y) | (x & (y << 31));
    }
  },
  '|': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++) {
      const either = a[i & aMask] | b[i & bMask];
      out[i] = either & ~(either << 31);
    }
  },
};

const RAW_KERNELS: Readonly<Record<Connective, Kernel<Uint8Array, Uint8Array>>> = {
  '&': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++) out[i] = a[i & aMask] & b[i & bMask];
  },
  '|': (out, a, aMask, b, bMask) => {
    for (let i = 0; i < out.length; i++) out[i] = a[i & aMask] | b[i & bMask];
  },
};

function truthValues(x: RValue): LogicalVector {
  if (x.type === 'logical') return x;
  if (isNumeric(x) || x.type === 'complex' || x.type === 'NULL') return asLogicals(x);
  throw new RError('operations are possible only for numeric, logical or complex types');
}

function connect(c: Invocation, operator: Connective, left: RValue, right: RValue): RValue {
  if (left.type === 'raw' && right.type === 'raw') {
    warnOfRemainder(left, right, c.warn);
    const bytes = runKernel(RAW_KERNELS[operator], newBytes(resultLength(left, right)), left, right);
    return raws(bytes).withAttributes(resultShape(left, right));
  }
  const x = truthValues(left);
  const y = truthValues(right);
  const isAligned = areAligned(x, y);
  const attributes = isAligned ? (x.attributes ?? y.attributes) : resultShape(x, y);
  if (!isAligned) warnOfRemainder(x, y, c.warn);
  const result = logicals(runKernel(LOGICAL_KERNELS[operator], scratchIntegers(resultLength(x, y)), x, y));
  result.attributes = attributes;
  c.release(0, x);
  c.release(1, y);
  return c.temporary(result);
}

function not(_c: Invocation, x: RValue): RValue {
  if (x.type === 'raw') return raws(x.data.map((byte) => ~byte)).withAttributes(x.attributes);
  if (!isNumeric(x) && x.type !== 'complex') {
    if (isVector(x) && x.length === 0) return logicals([]);
    throw new RError('invalid argument type');
  }
  const { data } = asLogicals(x);
  const result = scratchIntegers(data.length);
  for (let i = 0; i < data.length; i++) result[i] = data[i] === NA_INTEGER ? NA_INTEGER : data[i] ^ 1;
  return logicals(result).withAttributes(x.type === 'logical' ? x.attributes : shapeAttributes(x));
}

export const logicalOperators: Definition[] = [
  primitive('!', 'x', not, { dispatch: 'Ops', positional: true }),
  ...(['&', '|'] as const).map((operator) =>
    primitive(operator, 'e1, e2', (c, x, y) => connect(c, operator, x, y), {
      dispatch: 'Ops',
      positional: true,
    }),
  ),
];
