import { numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation, primitive } from '../../../eval/native';
import {
  type AnyVector,
  integer,
  integers,
  isAtomic,
  isListLike,
  isVector,
  lengthOf,
  namesOf,
  newArray,
  newIntegers,
  NULL,
  RError,
  type RString,
  type RValue,
  type Vector,
  withNames,
} from '../../../values';
import { flagArgument } from '../../support/arguments';
import { mayDispatch } from '../../support/methods';

/** `x` cut, or padded with NA, to `length`, in fresh storage. Of the attributes it keeps only names. */
export function resize<T extends Vector>(x: T, length: number): T {
  const source = x as AnyVector;
  const kept = Math.min(length, x.length);
  const result = source.allocate(length);
  const { data, na } = source;
  if (ArrayBuffer.isView(result))
    (result as unknown as Float64Array).set((data as Float64Array).subarray(0, kept));
  else for (let i = 0; i < kept; i++) result[i] = data[i];
  for (let i = kept; i < length; i++) result[i] = na;
  const resized = source.like(result) as T;
  const names = namesOf(x);
  if (names === null) return resized;
  const blanks = newArray<RString>(length - kept, '');
  return withNames(resized, names.slice(0, kept).concat(blanks));
}

function setLength(c: Invocation, x: RValue, value: RValue): RValue {
  if (!isVector(x) && x.type !== 'NULL') throw new RError('cannot set length of non-(vector or list)');
  if (lengthOf(value) !== 1) throw new RError("wrong length for 'value' argument");
  const length = Math.trunc(numberOrNa(value));
  if (!(length >= 0)) throw new RError('invalid value');
  if (x.type === 'NULL' && length > 0) c.warn('length of NULL cannot be changed');
  return x.type === 'NULL' || (x.type === 'pairlist' && length === 0) ? NULL : resize(x, length);
}

/** `length(x)`, which an object may have a method for. */
export function dispatchedLength(c: Invocation, x: RValue): number {
  return mayDispatch(c, 'length', x) ? numberOrNa(c.r.call('length', [x], null, c.env)) : lengthOf(x);
}

function elementLengths(c: Invocation, x: RValue, useNames: RValue): RValue {
  if (!isVector(x) && x.type !== 'NULL') throw new RError("'x' must be a list or atomic vector");
  const data = newIntegers(dispatchedLength(c, x));
  if (isAtomic(x)) data.fill(1);
  for (let i = 0; isListLike(x) && i < data.length; i++) {
    data[i] = dispatchedLength(c, x.isObject ? c.r.call('[[', [x, integer(i + 1)], null, c.env) : x.at(i));
  }
  const result = integers(data).withAttr('dim', x.attr('dim'));
  if (!flagArgument(useNames, 'use.names')) return result;
  const names = data.length === lengthOf(x) ? x.attr('names') : undefined;
  return result.withAttrs({ names, dimnames: x.attr('dimnames') });
}

export const lengths: Definition[] = [
  primitive('length', 'x', (_c, x) => integer(lengthOf(x)), { dispatch: 'first' }),
  primitive('length<-', 'x, value', setLength, { dispatch: 'first', positional: true }),
  builtin('lengths', 'x, use.names = TRUE', elementLengths, { dispatch: 'first' }),
];
