// Repeating and reversing vectors.
import { asDoubles, coerce, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation, primitive } from '../../../eval/native';
import {
  type AnyVector,
  BULK_LENGTH,
  double,
  type DoubleVector,
  integers,
  isNumeric,
  isVector,
  lengthOf,
  MISSING,
  namesOf,
  NULL,
  RError,
  type RValue,
  S4_MARK,
  scratchIntegers,
  strings,
  type Vector,
} from '../../../values';
import { invalidArgument } from '../../support/arguments';
import { maskOf } from '../operators/aligned';
import { dispatchedLength } from '../types/lengths';
import { isPlain, oneBased, pickNamed, scratchLike } from '../../support/selection';

/** The elements of `x` recycled to `length`, with no attributes. An empty `x` gives NA. */
export function recycle<T extends Vector>(x: T, length: number): T {
  if (x.length === length) return x.withAttributes(null) as T;
  const source = x as AnyVector;
  const result = scratchLike(x, length);
  if (x.length === 0 || (x.length === 1 && length > BULK_LENGTH)) {
    (result as unknown[]).fill(x.length === 0 ? source.na : source.at(0));
  } else if (length > Math.max(x.length, 2 * BULK_LENGTH) && isNumeric(x)) {
    const numbers = result as Float64Array | Int32Array;
    numbers.set(x.data);
    for (let filled = x.length; filled < length; filled *= 2) numbers.copyWithin(filled, 0, filled);
  } else {
    for (let i = 0, k = 0; i < length; i++, k = k + 1 === x.length ? 0 : k + 1) result[i] = source.at(k);
  }
  return x.like(result as never) as T;
}

/** There is one count for all, or one for each. */
function repeatEach<T extends Vector>(x: T, counts: DoubleVector): T {
  const mask = maskOf(counts);
  let total = 0;
  for (let i = 0; i < x.length; i++) total += Math.trunc(counts.at(i & mask));
  const out = scratchLike(x, total) as unknown[];
  for (let i = 0, start = 0; i < x.length; i++) {
    const end = start + Math.trunc(counts.at(i & mask));
    if (end - start > BULK_LENGTH) out.fill(x.at(i), start, end);
    else for (let k = start, element = x.at(i); k < end; k++) out[k] = element;
    start = end;
  }
  return x.like(out as never) as T;
}

function repeatTimes<T extends Vector>(x: T, times: RValue, invalid: () => RError): T {
  if (!isVector(times) || (times.length !== 1 && times.length !== x.length)) throw invalid();
  const counts = asDoubles(times);
  for (let i = 0; i < counts.length; i++)
    if (!(counts.at(i) > -1 && counts.at(i) < Infinity)) throw invalid();
  if (counts.length === 1) return recycle(x, x.length * Math.trunc(counts.at(0)));
  return repeatEach(x, counts);
}

/** Null for NA, which stands for the default. */
function readCount(c: Invocation, value: RValue, name: string): number | null {
  if (lengthOf(value) !== 1) c.warn(`first element used of '${name}' argument`);
  const count = Math.trunc(numberOrNa(value));
  if (count < 0) throw invalidArgument(name);
  return Number.isFinite(count) ? count : null;
}

function replicable(x: RValue): Vector {
  if (!isVector(x)) throw new RError(`attempt to replicate an object of type '${x.type}'`);
  return x.type === 'pairlist' ? coerce(x, 'list') : x;
}

function keepingClass(result: Vector, x: RValue): Vector {
  if (x.isS4) return result.withAttrs({ class: x.attr('class'), [S4_MARK]: x.attr(S4_MARK) });
  return x.inherits('factor')
    ? result.withAttrs({ levels: x.attr('levels'), class: x.attr('class') })
    : result;
}

function repeat(c: Invocation, x: RValue, times: RValue, lengthOut: RValue, eachArg: RValue): RValue {
  const length = lengthOut === MISSING ? null : readCount(c, lengthOut, 'length.out');
  const each = eachArg === MISSING ? 1 : (readCount(c, eachArg, 'each') ?? 1);
  if (x.type === 'NULL') return NULL;
  const vector = replicable(x);
  if (vector.length === 0 && !length) return vector;
  if (each === 0 && length) throw invalidArgument('each');
  const expand = (values: Vector): Vector => {
    const stretched = each === 1 ? values : repeatEach(values, double(each));
    if (length !== null) return recycle(stretched, length);
    return repeatTimes(stretched, times, () => invalidArgument('times'));
  };
  if (vector.attributes === null) return expand(vector);
  const names = namesOf(vector);
  return keepingClass(expand(vector).withAttr('names', names?.length ? expand(strings(names)) : NULL), x);
}

function withoutFactorNames(x: RValue): RValue {
  return x.type === 'integer' && x.inherits('factor') ? x.withAttr('names', NULL) : x;
}

function repeatWhole(c: Invocation, x: RValue, times: RValue): RValue {
  if (x.type === 'NULL') return NULL;
  if (x.isObject) return c.r.call('rep', [withoutFactorNames(x), times], null, c.env);
  return repeatTimes(replicable(x), times, () => new RError("invalid 'times' value"));
}

function repeatToLength(c: Invocation, x: RValue, lengthOut: RValue): RValue {
  if (x.isObject) return c.r.call('rep', [withoutFactorNames(x), lengthOut], ['', 'length.out'], c.env);
  if (!isVector(x) && x.type !== 'NULL') throw new RError('attempt to replicate non-vector');
  const length = Math.trunc(numberOrNa(lengthOut));
  if (lengthOf(lengthOut) !== 1 || !(length >= 0)) throw new RError("invalid 'length.out' value");
  if (x.type !== 'NULL') return recycle(x, length);
  if (length > 0) throw new RError('cannot replicate NULL to a non-zero length');
  return NULL;
}

function reverse(c: Invocation, x: RValue): RValue {
  const isCopiedAsBlock =
    x.type === 'character' || x.type === 'list' || (isNumeric(x) && x.length > BULK_LENGTH);
  if (isCopiedAsBlock && x.attributes === null) {
    const copy = x.copy();
    copy.data.reverse();
    return copy;
  }
  const indices = scratchIntegers(dispatchedLength(c, x));
  for (let i = 0; i < indices.length; i++) indices[i] = indices.length - 1 - i;
  if (indices.length === 0) return x;
  if (isVector(x) && x.type !== 'pairlist' && isPlain(x)) return pickNamed(x, indices);
  return c.r.call('[', [x, integers(oneBased(indices))], null, c.env);
}

export const repetition: Definition[] = [
  primitive('rep', 'x, times = 1L, length.out, each, ...', repeat, {
    optional: ['length.out', 'each'],
    emptyDots: true,
    shownSignature: 'x, ...',
    dispatch: 'first',
    isSpecial: true,
  }),
  builtin('rep.int', 'x, times', repeatWhole, { dispatch: 'first' }),
  builtin('rep_len', 'x, length.out', repeatToLength, { dispatch: 'first' }),
  builtin('rev.default', 'x', reverse),
];
