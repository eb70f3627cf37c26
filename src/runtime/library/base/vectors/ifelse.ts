// Choosing each element from one of two vectors.
import { asDoubles, asLogicals, coerce, commonType } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { NA_INTEGER, NA_REAL } from '../../../numeric';
import {
  type AnyVector,
  doubles,
  integers,
  isAtomic,
  isNumeric,
  isVector,
  lengthOf,
  logicals,
  type LogicalVector,
  RError,
  type RValue,
  scratchDoubles,
  scratchIntegers,
  type Vector,
} from '../../../values';
import { maskOf } from '../operators/aligned';

/** A branch of `ifelse`, as the vector whose elements are chosen from. */
function branchValues(c: Invocation, value: RValue): Vector {
  if (value.type === 'NULL') {
    c.warn("'x' is NULL so the result will be NULL");
    throw new RError('replacement has length zero');
  }
  if (!isVector(value)) throw new RError(`attempt to replicate an object of type '${value.type}'`);
  return value.isS4 ? (c.r.call('as.vector', [value]) as Vector) : value;
}

function copyWhere(result: AnyVector, flags: Int32Array, wanted: number, source: AnyVector): void {
  const [target, { data, length }] = [result.data, source];
  if (length > 1) {
    for (let i = 0; i < flags.length; i++)
      if (flags[i] === wanted) target[i] = data[i < length ? i : i % length];
    return;
  }
  const value = length === 0 ? source.na : source.at(0);
  for (let i = 0; i < flags.length; i++) if (flags[i] === wanted) target[i] = value;
}

/** Indexing a pair is faster than a branch on random flags. */
const PAIR = new Float64Array(2);

function chooseDoubles(flags: Int32Array, yes: Float64Array, no: Float64Array): Float64Array {
  const { length } = flags;
  const yesMask = maskOf(yes);
  const noMask = maskOf(no);
  const out = scratchDoubles(length);
  const pair = PAIR;
  for (let i = 0; i < length; i++) {
    pair[0] = no[i & noMask];
    pair[1] = yes[i & yesMask];
    out[i] = pair[flags[i] & 1];
    if (flags[i] === NA_INTEGER) out[i] = NA_REAL;
  }
  return out;
}

function chooseIntegers(flags: Int32Array, yes: Int32Array, no: Int32Array): Int32Array {
  const yesMask = maskOf(yes);
  const noMask = maskOf(no);
  const out = scratchIntegers(flags.length);
  for (let i = 0; i < flags.length; i++) {
    const isYes = -(flags[i] & 1) | 0;
    out[i] = flags[i] === NA_INTEGER ? NA_INTEGER : (yes[i & yesMask] & isYes) | (no[i & noMask] & ~isYes);
  }
  return out;
}

/** Undefined unless both are numbers, and each has one element or as many as there are flags. */
function chooseNumbers(flags: Int32Array, yes: Vector, no: Vector): Vector | undefined {
  const fits = (x: Vector): boolean => isNumeric(x) && (x.length === 1 || x.length === flags.length);
  if (!fits(yes) || !fits(no)) return undefined;
  const type = commonType(yes.type, no.type);
  if (type === 'double') return doubles(chooseDoubles(flags, asDoubles(yes).data, asDoubles(no).data));
  const chosen = chooseIntegers(flags, yes.data as Int32Array, no.data as Int32Array);
  return type === 'integer' ? integers(chosen) : logicals(chosen);
}

function chooseScalar(c: Invocation, test: LogicalVector): RValue {
  if (test.at(0) === NA_INTEGER) return test;
  const value = c.force(test.at(0) === 1 ? 'yes' : 'no');
  if (value.attributes === null && lengthOf(value) === 1) return value;
  return branchValues(c, value).gather([0]);
}

function ifelse(c: Invocation, condition: RValue): RValue {
  if (condition.inherits('factor')) throw new RError('invalid to change the storage mode of a factor');
  const test = isAtomic(condition) ? asLogicals(condition) : asLogicals(c.r.call('as.logical', [condition]));
  if (test.length === 1 && test.attributes === null) return chooseScalar(c, test);
  const flags = test.data;
  const yes = flags.includes(1) ? branchValues(c, c.force('yes')) : null;
  const no = flags.includes(0) ? branchValues(c, c.force('no')) : null;
  const chosen = yes !== null && no !== null ? chooseNumbers(flags, yes, no) : undefined;
  if (chosen !== undefined) return chosen.withAttributes(test.attributes);
  const type = commonType(yes?.type ?? 'logical', no?.type ?? 'logical');
  // NA comes from the test itself, which also gives the attributes.
  const result = coerce(test.copy(), type) as AnyVector;
  if (yes !== null) copyWhere(result, flags, 1, coerce(yes, type) as AnyVector);
  if (no !== null) copyWhere(result, flags, 0, coerce(no, type) as AnyVector);
  return result;
}

export const choosing: Definition[] = [builtin('ifelse', 'test, yes, no', ifelse, { lazy: ['yes', 'no'] })];
