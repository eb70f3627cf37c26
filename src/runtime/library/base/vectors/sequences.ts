// Regular sequences.
import { asIntegers, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation, primitive } from '../../../eval/native';
import { MAX_INTEGER, NA_INTEGER } from '../../../numeric';
import {
  double,
  doubles,
  integer,
  integers,
  integerSequence,
  lengthOf,
  MISSING,
  newDoubles,
  newIntegers,
  type NumericVector,
  RError,
  type RValue,
  unsupported,
} from '../../../values';
import { flagArgument } from '../../support/arguments';
import { dispatchedLength } from '../types/lengths';

/** A number given to `seq`, and whether its type lets the result be of integers. */
interface Term {
  readonly value: number;
  readonly isInteger: boolean;
}

const ONE: Term = { value: 1, isInteger: true };

function fitsInteger(value: number): boolean {
  return Number.isInteger(value) && Math.abs(value) <= MAX_INTEGER;
}

function readTerm(value: RValue, name: string): Term | null {
  if (value === MISSING) return null;
  if (lengthOf(value) !== 1) throw new RError(`'${name}' must be of length 1`);
  if (value.type === 'complex') throw unsupported(`a complex '${name}' in 'seq'`);
  const number = numberOrNa(value);
  if (name !== 'by' && !Number.isFinite(number)) throw new RError(`'${name}' must be a finite number`);
  return { value: number, isInteger: value.type === 'integer' || value.type === 'logical' };
}

function progression(from: number, by: number, length: number, isInteger: boolean): NumericVector {
  const fits = isInteger && fitsInteger(from) && fitsInteger(from + (length - 1) * by);
  if (fits && by === 1) return integerSequence(from, length);
  const data = fits ? newIntegers(length) : newDoubles(length);
  for (let i = 0; i < length; i++) data[i] = from + i * by;
  return data instanceof Int32Array ? integers(data) : doubles(data);
}

function byUnits(from: number, to: number): NumericVector {
  return progression(from, from <= to ? 1 : -1, Math.floor(Math.abs(to - from) + 1e-10) + 1, true);
}

function scalar({ value, isInteger }: Term): NumericVector {
  return isInteger ? integer(value) : double(value);
}

function bySteps(from: Term, to: Term, by: Term): NumericVector {
  const span = to.value - from.value;
  if (span === 0 && to.value === 0) return scalar(to);
  if (span === 0 && by.value === 0) return scalar(from);
  const steps = span / by.value;
  if (!Number.isFinite(steps)) throw new RError("invalid '(to - from)/by'");
  if (steps < 0) throw new RError("wrong sign in 'by' argument");
  if (steps > MAX_INTEGER) throw new RError("'by' argument is much too small");
  const magnitude = Math.max(Math.abs(to.value), Math.abs(from.value));
  if (Math.abs(span) / magnitude < 100 * Number.EPSILON) return scalar(from);
  const length = Math.floor(steps + 1e-10) + 1;
  const result = progression(from.value, by.value, length, from.isInteger && to.isInteger && by.isInteger);
  const overshoots = (result.at(length - 1) - to.value) * by.value > 0;
  if (overshoots && result.type === 'double') result.data[length - 1] = to.value;
  return result;
}

function evenlySpaced(from: Term, to: Term, length: number, allowsIntegers: boolean): NumericVector {
  const by = length < 2 ? 0 : (to.value - from.value) / (length - 1);
  const isInteger = allowsIntegers && Number.isInteger(by);
  const result = progression(from.value, by, length, isInteger);
  if (result.type === 'double' && length > 1) result.data[length - 1] = to.value;
  return result;
}

function endingAt(to: Term, by: number, length: number, isInteger: boolean): NumericVector {
  const backwards = progression(to.value, -by, length, isInteger);
  return backwards.like(backwards.data.slice().reverse() as never);
}

function readLength(c: Invocation, value: RValue): number {
  if (lengthOf(value) === 0) throw new RError("argument 'length.out' must be of length 1");
  if (lengthOf(value) > 1) c.warn("first element used of 'length.out' argument");
  const length = Math.ceil(numberOrNa(value));
  if (!(length >= 0 && length < Infinity)) throw new RError("'length.out' must be a non-negative number");
  return length;
}

function sequenceOf(c: Invocation, args: readonly RValue[], prefersIntegers: boolean): RValue {
  const [fromArg, toArg, byArg, lengthOut, along] = args;
  if (fromArg !== MISSING && args.every((arg, i) => i === 0 || arg === MISSING)) {
    const isCount = (fromArg.type === 'double' || fromArg.type === 'integer') && fromArg.length === 1;
    if (isCount && !fromArg.inherits('factor')) return byUnits(1, (readTerm(fromArg, 'from') as Term).value);
    return integerSequence(1, dispatchedLength(c, fromArg));
  }
  let length: number | null = null;
  if (along !== MISSING) length = dispatchedLength(c, along);
  else if (lengthOut !== MISSING && lengthOut.type !== 'NULL') length = readLength(c, lengthOut);
  const [from, to, by] = [readTerm(fromArg, 'from'), readTerm(toArg, 'to'), readTerm(byArg, 'by')];
  if (length === null) {
    if (by === null) return byUnits((from ?? ONE).value, (to ?? ONE).value);
    return bySteps(from ?? { value: 1, isInteger: false }, to ?? ONE, by);
  }
  if (length === 0 || (from ?? to ?? by) === null) return integerSequence(1, length);
  const isWholeLength = along !== MISSING || lengthOut.type === 'integer';
  if (from !== null && to !== null) {
    if (by !== null) throw new RError('too many arguments');
    const areIntegers = from.isInteger && to.isInteger && (isWholeLength || from.value === to.value);
    return evenlySpaced(from, to, length, prefersIntegers || areIntegers);
  }
  const anchor = to ?? from ?? { value: 1, isInteger: false };
  const step = by ?? { value: 1, isInteger: isWholeLength };
  const isInteger = prefersIntegers ? Number.isInteger(step.value) : anchor.isInteger && step.isInteger;
  if (to !== null) return endingAt(to, step.value, length, isInteger);
  return progression(anchor.value, step.value, length, isInteger);
}

function countUpTo(c: Invocation, lengthOut: RValue): RValue {
  if (lengthOf(lengthOut) !== 1) c.warn("first element used of 'length.out' argument");
  const length = numberOrNa(lengthOut);
  if (!(length >= 0 && length <= MAX_INTEGER)) {
    throw new RError('argument must be coercible to non-negative integer');
  }
  return integerSequence(1, Math.trunc(length));
}

function concatenatedSequences(_c: Invocation, ...args: RValue[]): RValue {
  const [lengths, from, by] = args.slice(0, 3).map((arg) => asIntegers(arg).data);
  const recycles = flagArgument(args[3], 'recycle');
  if (lengths.length === 0 || (recycles && (from.length === 0 || by.length === 0))) return integers([]);
  if (lengths.some((length) => length < 0)) {
    throw new RError("'nvec' must be a vector of non-negative integers");
  }
  if (from.length === 0 || by.length === 0) {
    throw new RError(`'${from.length === 0 ? 'from' : 'by'}' has length 0, but not 'nvec'`);
  }
  if (from.includes(NA_INTEGER) || by.includes(NA_INTEGER)) {
    throw new RError(`'${from.includes(NA_INTEGER) ? 'from' : 'by'}' contains NAs`);
  }
  const result: number[] = [];
  const count = recycles ? Math.max(lengths.length, from.length, by.length) : lengths.length;
  for (let i = 0; i < count; i++) {
    const [start, step] = [from[i % from.length], by[i % by.length]];
    for (let k = 0; k < lengths[i % lengths.length]; k++) result.push(start + k * step);
  }
  return integers(result);
}

const optional = ['from', 'to', 'by', 'length.out', 'along.with'];

export const sequences: Definition[] = [
  primitive('seq_len', 'length.out', countUpTo),
  primitive('seq_along', 'along.with', (c, x) => integerSequence(1, dispatchedLength(c, x))),
  primitive(
    'seq.int',
    'from, to, by, length.out, along.with, ...',
    (c, ...args) => sequenceOf(c, args, true),
    {
      optional,
      dispatch: 'first',
      generic: 'seq',
    },
  ),
  builtin(
    'seq.default',
    'from = 1, to = 1, by = ((to - from)/(length.out - 1)), length.out = NULL, along.with = NULL, ...',
    (c, ...args) => sequenceOf(c, args, false),
    { optional },
  ),
  builtin('sequence.default', 'nvec, from = 1L, by = 1L, recycle = FALSE, ...', concatenatedSequences),
];
