// The commonest cases of the commonest base functions, which compiled code tries before the function
// itself. Each takes a fixed number of arguments, keeps nothing of them, and gives undefined for any other case.
import { MAX_INTEGER } from '../../../numeric';
import {
  type Call,
  FALSE,
  integer,
  integerSequence,
  isVector,
  logical,
  NULL,
  type Operand,
  plainString,
  string,
} from '../../../values';
import { scalarFunctionOf } from '../../scalar-operations/functions';

type Intrinsic = (x: Operand, y: Operand, z: Operand) => Operand | undefined;

const numberOf = (x: Operand): number => (typeof x === 'number' ? x : x.plainNumber);

const isInteger = (x: number): boolean => (x | 0) === x && x >= -MAX_INTEGER;

function plainLength(x: Operand): number {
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
