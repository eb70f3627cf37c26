// `x[[...]] <- value` and `x$name <- value`
import { coerce } from '../../../coercion';
import type { Invocation } from '../../../eval/native';
import {
  type AnyVector,
  callToList,
  dimOf,
  type Environment,
  indexOfName,
  isAtomic,
  isListLike,
  isVector,
  lengthOf,
  list,
  MISSING,
  namesOf,
  NULL,
  RError,
  type RString,
  type RValue,
  type Vector,
} from '../../../values';
import { checkingBounds } from './check-bounds';
import { invalidSubscript, missingSubscript, notSubsettable } from './errors';
import { descend } from './extract-element';
import { environmentOf } from './operands';
import { editAsVector, typeToHold, withoutElements, writableOfLength } from './resizing';
import { cellIndex, depthOf, indexOfPosition, wrongCount } from './single-subscript';

/** Where a value goes: an index, which may lie beyond the end, with the name of a new element. */
interface Place {
  readonly index: number;
  readonly added: readonly RString[];
}

const at = (index: number): Place => ({ index, added: [] });

function placeOfName(x: Vector, name: RString): Place {
  const index = indexOfName(namesOf(x), name);
  return index < 0 ? { index: x.length, added: [name] } : at(index);
}

function placeOf(x: Vector, subscript: RValue, level: number): Place {
  switch (subscript.type) {
    case 'logical':
    case 'integer':
      return at(indexOfPosition(subscript.at(level), x.length, 'integerOneIndex'));
    case 'double':
      return at(indexOfPosition(Math.trunc(subscript.at(level)), x.length, 'OneIndex <real>'));
    case 'character':
      return placeOfName(x, subscript.at(level));
    case 'symbol':
      return placeOfName(x, subscript.name);
    default:
      throw invalidSubscript(subscript);
  }
}

function checkSingle(x: Vector, value: RValue): void {
  if (!isAtomic(x)) return;
  if (lengthOf(value) === 0) throw new RError('replacement has length zero');
  if (lengthOf(value) > 1) throw new RError('more elements supplied than there are to replace');
}

function store(c: Invocation, x: Vector, { index, added }: Place, value: RValue): Vector {
  const type = isListLike(x) ? x.type : typeToHold(x, value);
  const target = writableOfLength(c, coerce(x, type), index + 1, added);
  (target as AnyVector).data[index] = isListLike(target) ? value : coerce(value, type).at(0);
  return target;
}

function storeOrRemove(c: Invocation, x: Vector, place: Place, value: RValue): Vector {
  return value.type === 'NULL' && isListLike(x)
    ? withoutElements(x, [place.index])
    : store(c, x, place, value);
}

function replaceAtLevel(c: Invocation, x: RValue, subscript: RValue, level: number, value: RValue): RValue {
  if (x.type === 'NULL')
    return value.type === 'NULL' ? x : replaceAtLevel(c, list([]), subscript, level, value);
  if (!isVector(x) && x.type !== 'language') throw notSubsettable(x);
  const isRemoval = value.type === 'NULL' && level === depthOf(subscript) - 1;
  if (x.type === 'language' && isRemoval && placeOf(callToList(x), subscript, level).index === 0) {
    // What is left of a call without its function is no call.
    return replaceAtLevel(c, coerce(callToList(x), 'pairlist'), subscript, level, value);
  }
  return editAsVector(x, (vector) => {
    checkSingle(vector, value);
    if (level === depthOf(subscript) - 1)
      return storeOrRemove(c, vector, placeOf(vector, subscript, level), value);
    if (isAtomic(vector))
      throw level === 0
        ? wrongCount('more', 'vectorIndex')
        : new RError(`recursive indexing failed at level ${level + 1}\n`);
    const [inner, index] = descend(vector, subscript, level);
    return store(c, vector, at(index), replaceAtLevel(c, inner, subscript, level + 1, value));
  });
}

function assignVariable(c: Invocation, env: Environment, name: RValue, value: RValue): void {
  if (name.type !== 'character' || name.length !== 1)
    throw new RError('wrong args for environment subassignment');
  if (name.at(0) === '') throw new RError('attempt to use zero-length variable name');
  c.r.assign(env, name.at(0) ?? 'NA', value);
}

function replaceCell(c: Invocation, x: RValue, subscripts: readonly RValue[], value: RValue): RValue {
  if (!isVector(x) || dimOf(x)?.length !== subscripts.length)
    throw new RError('[[ ]] improper number of subscripts');
  checkSingle(x, value);
  if (value.type === 'NULL') throw new RError('incompatible types (from NULL to list) in [[ assignment');
  return store(c, x, at(cellIndex(x, subscripts, '[[ ]] subscript out of bounds')), value);
}

export function replaceElement(c: Invocation): RValue {
  const { dots } = c;
  const [x, subscript] = dots;
  const value = dots[dots.length - 1];
  if (dots.length < 3 || subscript === MISSING) throw missingSubscript();
  const env = environmentOf(x);
  if (env !== null) {
    assignVariable(c, env, dots.length === 3 ? subscript : NULL, value);
    return x;
  }
  if (x.type === 'S4')
    throw new RError('[[<- defined for objects of type "S4" only for subclasses of environment');
  if (dots.length > 3) return replaceCell(c, x, dots.slice(1, -1), value);
  if (depthOf(subscript) === 0) throw wrongCount('less', 'OneIndex');
  return checkingBounds(c, x, replaceAtLevel(c, x, subscript, 0, value));
}

export function replaceField(c: Invocation, x: RValue, name: RValue, value: RValue): RValue {
  const env = environmentOf(x);
  if (env !== null) {
    assignVariable(c, env, name, value);
    return x;
  }
  if (x.type === 'S4') throw new RError('no method for assigning subsets of this S4 class');
  if (x.type === 'expression' && value.type !== 'NULL' && placeOf(x, name, 0).added.length > 0) {
    // An expression vector that grows by `$<-` becomes a list.
    return replaceAtLevel(c, coerce(x, 'list'), name, 0, value);
  }
  if (!isAtomic(x)) return replaceAtLevel(c, x, name, 0, value);
  if (x.length > 0) c.warn('Coercing LHS to a list');
  return replaceAtLevel(c, coerce(x, 'list'), name, 0, value);
}
