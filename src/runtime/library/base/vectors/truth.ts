// Functions that act on which elements of a logical vector are true.
import { builtin, type Definition, type Invocation, primitive } from '../../../eval';
import {
  type AnyVector,
  asDoubles,
  asLogicals,
  coerce,
  commonType,
  dimOf,
  doubles,
  integers,
  isAtomic,
  isVector,
  lengthOf,
  logical,
  type LogicalVector,
  NA_INTEGER,
  NA_REAL,
  namesOf,
  NULL,
  RError,
  type RValue,
  scratchDoubles,
  strings,
  type Vector,
  type VectorType,
} from '../../../values';
import { flagOrNa } from '../../arguments';
import { indicesOf, oneBased, pick } from './selection';
import { invalidType } from './totals';

/** `any` stops at a 1 and `all` at a 0. */
function search(c: Invocation, naRm: RValue, decisive: 0 | 1): RValue {
  let sawNa = false;
  for (const x of c.dots) {
    if (lengthOf(x) === 0) continue;
    if (!isVector(x)) throw invalidType(x);
    if (x.type !== 'logical' && x.type !== 'integer')
      c.warn(`coercing argument of type '${x.type}' to logical`);
    const { data } = asLogicals(x);
    for (let i = 0; i < data.length; i++) {
      if (data[i] === decisive) return logical(decisive === 1);
      if (data[i] === NA_INTEGER) sawNa = true;
    }
  }
  return logical(sawNa && flagOrNa(naRm) === false ? null : decisive === 0);
}

function which(c: Invocation, x: RValue, asArrayIndices: RValue, useNames: RValue): RValue {
  if (x.type !== 'logical') throw new RError("argument to 'which' is not logical");
  const indices = indicesOf(x.data, 1);
  const allNames = namesOf(x);
  const names = allNames === null ? NULL : pick(strings(allNames), indices);
  const positions = integers(oneBased(indices)).withAttr('names', names);
  const dim = dimOf(x);
  if (dim === null || !flagOrNa(asArrayIndices)) return positions;
  return c.r.call('arrayInd', [positions, integers(dim), x.attr('dimnames') ?? NULL, useNames]);
}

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

/** Undefined unless each branch has one element, or as many as there are flags. */
function chooseNumbers(flags: Int32Array, yes: Float64Array, no: Float64Array): Float64Array | undefined {
  const { length } = flags;
  if ((yes.length !== 1 && yes.length !== length) || (no.length !== 1 && no.length !== length))
    return undefined;
  const yesMask = yes.length === 1 ? 0 : -1;
  const noMask = no.length === 1 ? 0 : -1;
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
  const type: VectorType = commonType(yes?.type ?? 'logical', no?.type ?? 'logical');
  if (type === 'double' && yes !== null && no !== null) {
    const chosen = chooseNumbers(flags, asDoubles(yes).data, asDoubles(no).data);
    if (chosen !== undefined) return doubles(chosen).withAttributes(test.attributes);
  }
  // NA comes from the test itself, which also gives the attributes.
  const result = coerce(test.copy(), type) as AnyVector;
  if (yes !== null) copyWhere(result, flags, 1, coerce(yes, type) as AnyVector);
  if (no !== null) copyWhere(result, flags, 0, coerce(no, type) as AnyVector);
  return result;
}

export const truth: Definition[] = [
  primitive('any', '..., na.rm = FALSE', (c, naRm) => search(c, naRm, 1), { dispatch: 'Summary' }),
  primitive('all', '..., na.rm = FALSE', (c, naRm) => search(c, naRm, 0), { dispatch: 'Summary' }),
  builtin('which', 'x, arr.ind = FALSE, useNames = TRUE', which),
  builtin('ifelse', 'test, yes, no', ifelse, { lazy: ['yes', 'no'] }),
];
