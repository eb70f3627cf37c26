// Operations on the bits of integers and bytes.
import { asIntegers, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import {
  doubles,
  integers,
  type IntegerVector,
  newBytes,
  newIntegers,
  raws,
  RError,
  type RValue,
} from '../../../values';
import { choiceArgument } from '../../support/arguments';
import { resultLength } from './recycling';

type Operation = (a: number, b: number) => number;

function words(c: Invocation, x: RValue): IntegerVector {
  if (x.type !== 'integer' && x.type !== 'double') throw new RError('unsupported operand types');
  return asIntegers(x, c.warn);
}

function combineWords(a: IntegerVector, b: IntegerVector, operation: Operation): RValue {
  const out = newIntegers(resultLength(a, b));
  const [left, right] = [a.data, b.data];
  for (let i = 0, j = 0, k = 0; i < out.length; i++) {
    const x = left[j];
    const y = right[k];
    if (++j === left.length) j = 0;
    if (++k === right.length) k = 0;
    out[i] = x === NA_INTEGER || y === NA_INTEGER ? NA_INTEGER : operation(x, y);
  }
  return integers(out);
}

function bitwise(name: string, operation: Operation): Definition {
  const kind = (x: RValue): string => (x.type === 'double' ? 'integer' : x.type);
  return builtin(name, 'a, b', (c, a, b) => {
    if (kind(a) !== kind(b)) throw new RError("'a' and 'b' must have the same type");
    return combineWords(words(c, a), words(c, b), operation);
  });
}

function shift(name: string, operation: Operation): Definition {
  const checked: Operation = (word, count) => (count < 0 || count > 31 ? NA_INTEGER : operation(word, count));
  return builtin(name, 'a, n', (c, a, n) => combineWords(words(c, a), asIntegers(n, c.warn), checked));
}

function bytes(x: RValue): Uint8Array {
  if (x.type !== 'raw') throw new RError("argument 'x' must be a raw vector");
  return x.data;
}

/** The bits of each number, the lowest first. */
function unpack(numbers: ArrayLike<number>, width: number): RValue {
  const bits = newBytes(numbers.length * width);
  for (let i = 0; i < numbers.length; i++)
    for (let bit = 0; bit < width; bit++) bits[i * width + bit] = (numbers[i] >> bit) & 1;
  return raws(bits);
}

const PACKED_WIDTHS = { raw: 8, integer: 32, double: 64 } as const;

function packBits(_c: Invocation, x: RValue, typeArgument: RValue): RValue {
  if (x.type !== 'raw' && x.type !== 'integer' && x.type !== 'logical') {
    throw new RError("argument 'x' must be raw, integer or logical");
  }
  const type = choiceArgument(typeArgument, ['raw', 'integer', 'double']);
  const width = PACKED_WIDTHS[type];
  if (x.length % width !== 0) throw new RError(`argument 'x' must be a multiple of ${width} long`);
  if (x.data.includes(NA_INTEGER)) throw new RError("argument 'x' must not contain NAs");
  const packed = new Uint8Array(x.length / 8);
  for (let i = 0; i < x.length; i++) packed[i >> 3] |= (x.at(i) & 1) << (i & 7);
  if (type === 'raw') return raws(packed);
  return type === 'integer'
    ? integers(new Int32Array(packed.buffer))
    : doubles(new Float64Array(packed.buffer));
}

export const bits: Definition[] = [
  bitwise('bitwAnd', (a, b) => a & b),
  bitwise('bitwOr', (a, b) => a | b),
  bitwise('bitwXor', (a, b) => a ^ b),
  shift('bitwShiftL', (word, count) => word << count),
  shift('bitwShiftR', (word, count) => word >>> count),
  builtin('bitwNot', 'a', (c, a) =>
    integers(words(c, a).data.map((word) => (word === NA_INTEGER ? word : ~word))),
  ),
  builtin('rawShift', 'x, n', (_c, x, n) => {
    const count = Math.trunc(numberOrNa(n));
    if (!(Math.abs(count) <= 8)) throw new RError("argument 'n' must be a small integer");
    return raws(bytes(x).map((byte) => (count > 0 ? byte << count : byte >> -count))).withAttributes(
      x.attributes,
    );
  }),
  builtin('rawToBits', 'x', (_c, x) => unpack(bytes(x), 8)),
  builtin('intToBits', 'x', (c, x) => unpack(asIntegers(x, c.warn).data, 32)),
  builtin('packBits', 'x, type = c("raw", "integer", "double")', packBits),
];
