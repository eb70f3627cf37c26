// The commonest cases of the commonest base functions, which compiled code tries before the function
// itself. Each takes a fixed number of arguments, keeps nothing of them, and gives undefined for any other case.
import { type Complex, MAX_INTEGER } from '../../../numeric';
import { modulus } from '../../../numeric/complex-arithmetic';
import {
  type Call,
  entrust,
  FALSE,
  integer,
  integerSequence,
  IntegerVector,
  isVector,
  logical,
  NULL,
  type Operand,
  plainComplex,
  plainString,
  scratchIntegers,
  string,
} from '../../../values';
import { scalarFunctionOf } from '../../scalar-operations/functions';

type Intrinsic = (x: Operand, y: Operand, z: Operand) => Operand | undefined;

/** A longer sequence that goes down is left to the primitive, which checks its size. */
const LONGEST_DESCENT = 256;

const numberOf = (x: Operand): number => (typeof x === 'number' ? x : x.plainNumber);

const isInteger = (x: number): boolean => (x | 0) === x && x >= -MAX_INTEGER;

export function plainLength(x: Operand): number {
  if (typeof x === 'number') return 1;
  return x.type === 'NULL' || (isVector(x) && !x.isObject) ? x.length : NaN;
}

function extent(x: Operand, axis: number): Operand | undefined {
  const dim = typeof x === 'number' || x.isObject ? null : x.attributes?.dim;
  return dim?.length === 2 ? integer(dim[axis]) : undefined;
}

/** Text whose UTF-16 units are its characters. Checking a long text would cost more than it saves. */
function shortSimpleText(x: Operand): string | null {
  const text = plainString(x);
  return text !== null && text.length <= 256 && !/[\ud800-\udfff]/.test(text) ? text : null;
}

function complexPart(x: Operand, part: (z: Complex) => number): number | undefined {
  const z = plainComplex(x);
  const number = z === undefined ? NaN : part(z);
  return number === number ? number : undefined;
}

/** `from:to`, which is syntax and so is not in the table. */
export function wholeRange(from: number, to: number, call: Call): Operand | undefined {
  if (!isInteger(from) || !isInteger(to)) return undefined;
  if (from <= to) return integerSequence(from, to - from + 1);
  if (from - to >= LONGEST_DESCENT) return undefined;
  const data = scratchIntegers(from - to + 1);
  for (let i = 0; i < data.length; i++) data[i] = from - i;
  return entrust(new IntegerVector(data), call);
}

const table: Record<string, Intrinsic> = {
  length: (x) => (plainLength(x) >= 0 ? integer(plainLength(x)) : undefined),
  nrow: (x) => extent(x, 0),
  ncol: (x) => extent(x, 1),
  'is.null': (x) => logical(x === NULL),
  'is.na': (x) => (Number.isNaN(numberOf(x)) ? undefined : FALSE),
  seq_along: (x) => (plainLength(x) >= 0 ? integerSequence(1, plainLength(x)) : undefined),
  seq_len: (n) => (isInteger(numberOf(n)) && numberOf(n) >= 0 ? integerSequence(1, numberOf(n)) : undefined),
  Re: (z) => complexPart(z, ({ re }) => re),
  Im: (z) => complexPart(z, ({ im }) => im),
  Mod: (z) => complexPart(z, modulus),
  nchar: (x) => {
    const text = shortSimpleText(x);
    return text === null ? undefined : integer(text.length);
  },
  substr: (x, start, stop) => {
    const text = shortSimpleText(x);
    const [from, to] = [numberOf(start), numberOf(stop)];
    return text !== null && from >= 1 && to >= from && to <= MAX_INTEGER
      ? string(text.slice(Math.floor(from) - 1, to))
      : undefined;
  },
};

export function intrinsicFor(call: Call): Intrinsic | undefined {
  if (call.name === null || call.names !== null) return undefined;
  const own = Object.hasOwn(table, call.name) ? table[call.name] : undefined;
  return own?.length === call.args.length ? own : scalarFunctionOf(call);
}
