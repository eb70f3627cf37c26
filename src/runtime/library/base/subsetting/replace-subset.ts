// `x[...] <- value`
import { coerce } from '../../../coercion';
import type { Invocation } from '../../../eval/native';
import { MAX_INTEGER } from '../../../numeric';
import {
  callToList,
  dimOf,
  isAtomic,
  isFunction,
  isListLike,
  isVector,
  lengthOf,
  list,
  MISSING,
  newVector,
  NULL,
  RError,
  type RString,
  type RValue,
  type Vector,
} from '../../../values';
import { checkingBounds } from './check-bounds';
import { put } from './elements';
import { notSubsettable } from './errors';
import { putPositions } from './positions';
import { editAsVector, typeToHold, withoutElements, writableOfLength } from './resizing';
import { putBlock } from './runs';
import { blockIndices, dimensionIndices, NA_INDEX, vectorIndices } from './subscripts';

const UNEVEN = 'number of items to replace is not a multiple of replacement length';

/** The elements that `value` supplies. A value that is no vector is a single one. */
function elementsOf(value: RValue): Vector {
  if (isFunction(value)) throw new RError(`cannot coerce type '${value.type}' to vector of type 'list'`);
  return isVector(value) ? value : list([value]);
}

function checkCounts(indices: Int32Array, count: number): void {
  for (let i = 0; count > 1 && i < indices.length; i++) {
    if (indices[i] === NA_INDEX) throw new RError('NAs are not allowed in subscripted assignments');
  }
  if (count === 0 && indices.length > 0) throw new RError('replacement has length zero');
}

function write(
  c: Invocation,
  x: Vector,
  indices: Int32Array,
  value: RValue,
  length: number,
  added: readonly RString[],
): Vector {
  if (value.type === 'NULL') return x;
  const type = typeToHold(x, value);
  const values = coerce(elementsOf(value), type);
  const target = writableOfLength(c, coerce(x, type), length, added);
  put(target, indices, values);
  return target;
}

const suppliedCount = (value: RValue): number =>
  isVector(value) || value.type === 'NULL' ? value.length : 1;

/** A list takes a call as its parts. R can make no list of a symbol, and goes on with NULL. */
function asParts(c: Invocation, value: RValue): RValue {
  if (value.type === 'language') return callToList(value);
  if (value.type === 'environment') throw new RError('environments cannot be coerced to other types');
  if (value.type !== 'symbol') return value;
  c.warn("'symbol' object cannot be coerced to type 'list'");
  return NULL;
}

function replaceInVector(c: Invocation, x: Vector, subscript: RValue, supplied: RValue): Vector {
  const value = isListLike(x) ? asParts(c, supplied) : supplied;
  const added: RString[] = [];
  const indices = vectorIndices(x, subscript, added);
  let length = subscript.type === 'logical' ? Math.max(x.length, subscript.length) : x.length;
  for (let i = 0; i < indices.length; i++) if (indices[i] >= length) length = indices[i] + 1;
  if (length === MAX_INTEGER) throw new RError('cannot allocate a vector long enough for this subscript');
  if (value.type === 'NULL' && isListLike(x)) return withoutElements(x, indices, length);
  const count = suppliedCount(value);
  checkCounts(indices, count);
  if (indices.length > 0 && indices.length % count !== 0) c.warn(UNEVEN);
  return checkingBounds(c, x, write(c, x, indices, value, length, added));
}

function replaceInArray(c: Invocation, x: Vector, subscripts: readonly RValue[], supplied: RValue): Vector {
  const value = isListLike(x) ? asParts(c, supplied) : supplied;
  const dim = dimOf(x);
  if (dim?.length !== subscripts.length) {
    throw new RError(`incorrect number of subscripts${subscripts.length === 2 ? ' on matrix' : ''}`);
  }
  const indices = blockIndices(
    dim,
    subscripts.map((subscript, k) => dimensionIndices(x, k, dim[k], subscript)),
  );
  const count = suppliedCount(value);
  if (count > 0 && indices.length % count !== 0) throw new RError(UNEVEN);
  checkCounts(indices, count);
  return write(c, x, indices, value, x.length, []);
}

export function replaceSubset(c: Invocation): RValue {
  const { dots } = c;
  const value = dots[dots.length - 1];
  if (dots.length < 2) throw new RError('SubAssignArgs: invalid number of arguments');
  let x = dots[0];
  if (isAtomic(x) && x.type === value.type && dots.length > 2) {
    if (dots.length === 3) return putPositions(c, x, dots[1], value) ?? replaceInVector(c, x, dots[1], value);
    return putBlock(c, dots) ?? replaceInArray(c, x, dots.slice(1, -1), value);
  }
  if (
    lengthOf(x) === 0 &&
    x.type !== 'environment' &&
    lengthOf(value) === 0 &&
    (x.type === 'NULL' || value.type === 'NULL')
  )
    return x;
  if (x === NULL) x = newVector(isVector(value) && value.type !== 'pairlist' ? value.type : 'list', 0);
  if (!isVector(x) && x.type !== 'language') throw notSubsettable(x);
  const edit = (vector: Vector): Vector =>
    dots.length > 3
      ? replaceInArray(c, vector, dots.slice(1, -1), value)
      : replaceInVector(c, vector, dots.length === 3 ? dots[1] : MISSING, value);
  // A pairlist does not stay one.
  return x.type === 'pairlist' ? edit(coerce(x, 'list')) : editAsVector(x, edit);
}
