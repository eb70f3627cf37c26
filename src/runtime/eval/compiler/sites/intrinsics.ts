// The commonest cases of the commonest base functions, which compiled code tries before the function
// itself. Each takes a fixed number of arguments, and gives undefined for any other case.
import { MAX_INTEGER, realExp, realLog } from '../../../numeric';
import {
  FALSE,
  integer,
  integerSequence,
  isVector,
  logical,
  NULL,
  type Operand,
  string,
} from '../../../values';
import { plainString } from '../../operands';

type Intrinsic = (x: Operand, y: Operand, z: Operand) => Operand | undefined;

const numberOf = (x: Operand): number => (typeof x === 'number' ? x : x.plainNumber);
const isDouble = (x: Operand): boolean => typeof x === 'number' || x.type === 'double';
const unlessNaN = (x: number): number | undefined => (x === x ? x : undefined);
const isInteger = (x: number): boolean => (x | 0) === x && x >= -MAX_INTEGER;

function plainLength(x: Operand): number {
  if (typeof x === 'number') return 1;
  return x.type === 'NULL' || (isVector(x) && !x.isObject) ? x.length : NaN;
}

function extent(x: Operand, axis: number): Operand | undefined {
  const dim = typeof x === 'number' || x.isObject ? null : x.attributes?.dim;
  return dim?.length === 2 ? integer(dim[axis]) : undefined;
}

/** The result of a function that keeps integers integer. */
function sameType(result: number, x: Operand, y: Operand = x): Operand | undefined {
  if (result !== result) return undefined;
  return isDouble(x) || isDouble(y) ? result : integer(result);
}

function bitwise(result: number, x: Operand, y: Operand): Operand | undefined {
  const isSameType = isDouble(x)
    ? isDouble(y)
    : typeof x !== 'number' && x.type === 'integer' && (y as typeof x).type === 'integer';
  return isSameType && isInteger(numberOf(x)) && isInteger(numberOf(y)) && isInteger(result)
    ? integer(result)
    : undefined;
}

/** Text whose UTF-16 units are its characters. Checking a long text would cost more than it saves. */
function shortSimpleText(x: Operand): string | null {
  const text = plainString(x);
  return text !== null && text.length <= 256 && !/[\ud800-\udfff]/.test(text) ? text : null;
}

const table: Record<string, Intrinsic> = {
  length: (x) => (plainLength(x) >= 0 ? integer(plainLength(x)) : undefined),
  nrow: (x) => extent(x, 0),
  ncol: (x) => extent(x, 1),
  'is.null': (x) => logical(x === NULL),
  'is.na': (x) => (Number.isNaN(numberOf(x)) ? undefined : FALSE),
  seq_along: (x) => (plainLength(x) >= 0 ? integerSequence(1, plainLength(x)) : undefined),
  seq_len: (n) => (isInteger(numberOf(n)) && numberOf(n) >= 0 ? integerSequence(1, numberOf(n)) : undefined),
  ':': (x, y) => {
    const from = numberOf(x);
    const to = numberOf(y);
    return isInteger(from) && isInteger(to) && from <= to ? integerSequence(from, to - from + 1) : undefined;
  },
  'as.integer': (x) => (Math.abs(numberOf(x)) <= MAX_INTEGER ? integer(numberOf(x)) : undefined),
  'as.numeric': (x) => unlessNaN(numberOf(x)),
  sqrt: (x) => unlessNaN(Math.sqrt(numberOf(x))),
  exp: (x) => unlessNaN(realExp(numberOf(x))),
  log: (x) => unlessNaN(realLog(numberOf(x))),
  sin: (x) => unlessNaN(Math.sin(numberOf(x))),
  cos: (x) => unlessNaN(Math.cos(numberOf(x))),
  floor: (x) => (isDouble(x) ? unlessNaN(Math.floor(numberOf(x))) : undefined),
  ceiling: (x) => (isDouble(x) ? unlessNaN(Math.ceil(numberOf(x))) : undefined),
  abs: (x) => sameType(Math.abs(numberOf(x)), x),
  min: (x, y) => sameType(Math.min(numberOf(x), numberOf(y)), x, y),
  max: (x, y) => sameType(Math.max(numberOf(x), numberOf(y)), x, y),
  bitwAnd: (x, y) => bitwise(numberOf(x) & numberOf(y), x, y),
  bitwOr: (x, y) => bitwise(numberOf(x) | numberOf(y), x, y),
  bitwXor: (x, y) => bitwise(numberOf(x) ^ numberOf(y), x, y),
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

const ternary: Record<string, Intrinsic> = {
  min: (x, y, z) => sameType(Math.min(numberOf(x), numberOf(y), numberOf(z)), isDouble(x) ? x : y, z),
  max: (x, y, z) => sameType(Math.max(numberOf(x), numberOf(y), numberOf(z)), isDouble(x) ? x : y, z),
};

export function intrinsicFor(name: string, argumentCount: number): Intrinsic | undefined {
  const candidates = [table, ternary].flatMap((entries) =>
    Object.hasOwn(entries, name) ? entries[name] : [],
  );
  return candidates.find((intrinsic) => intrinsic.length === argumentCount);
}

/** Those that take constant time and keep nothing of their argument. */
export const PEEKING_INTRINSICS: ReadonlySet<string> = new Set([
  'length',
  'nrow',
  'ncol',
  'is.null',
  'seq_along',
]);
