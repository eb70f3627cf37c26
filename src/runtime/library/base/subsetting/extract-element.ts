// `x[[...]]` and `x$name`
import { flagOrNa } from '../../../coercion';
import type { Invocation } from '../../../eval/native';
import {
  type Call,
  dimOf,
  elementAt,
  type Environment,
  indexOfName,
  indexOfPrefix,
  isAtomic,
  isListLike,
  isVector,
  lengthOf,
  type ListLike,
  namesOf,
  NULL,
  RError,
  type RValue,
  type Vector,
} from '../../../values';
import { missingSubscript, notSubsettable, outOfBounds } from './errors';
import { environmentOf, extractionOperands } from './operands';
import { cellIndex, depthOf, elementIndex, type NameFinder, wrongCount } from './single-subscript';

export const isRecursive = (x: RValue): x is ListLike | Call => isListLike(x) || x.type === 'language';

function partAt(x: Vector | Call, index: number): RValue {
  if (x.type !== 'language') return elementAt(x, index);
  return index === 0 ? x.fn : x.args[index - 1];
}

function partialFinder(c: Invocation, warns: () => boolean): NameFinder {
  return (names, name) => {
    const exact = indexOfName(names, name);
    if (exact >= 0 || name === null || name === '') return exact;
    const index = indexOfPrefix(names, name);
    if (index >= 0 && warns()) c.warn(`partial match of '${name}' to '${names?.[index]}'`);
    return index;
  };
}

/** The part of `x` that one level of a recursive subscript leads into, and its index. */
export function descend(x: RValue, subscript: RValue, level: number, find?: NameFinder): [RValue, number] {
  if (!isRecursive(x)) {
    throw level === 0
      ? wrongCount('more', 'vectorIndex')
      : new RError(`recursive indexing failed at level ${level + 1}\n`);
  }
  const index = elementIndex(subscript, level, lengthOf(x), namesOf(x), find);
  if (index >= 0 && index < lengthOf(x)) return [partAt(x, index), index];
  throw new RError(
    level === 0 ? 'no such index at level 1\n' : `recursive indexing failed at level ${level + 1}\n`,
  );
}

function elementOf(outer: RValue, subscript: RValue, find?: NameFinder): RValue {
  const last = depthOf(subscript) - 1;
  if (last < 0) throw wrongCount('less', 'get1index');
  let x = outer;
  for (let level = 0; level < last; level++) [x] = descend(x, subscript, level, find);
  const index = elementIndex(subscript, last, lengthOf(x), namesOf(x), find);
  if (index < 0 && (isRecursive(x) || x.type === 'NULL')) return NULL;
  if (index < 0 || index >= lengthOf(x)) throw outOfBounds(x, null, subscript);
  if (!isVector(x) && x.type !== 'language') throw notSubsettable(x);
  return partAt(x, index);
}

function variableOf(c: Invocation, env: Environment, subscripts: readonly RValue[]): RValue {
  const [name] = subscripts;
  if (subscripts.length !== 1 || name.type !== 'character' || name.length !== 1) {
    throw new RError('wrong arguments for subsetting an environment');
  }
  if (name.at(0) === '') throw new RError('attempt to use zero-length variable name');
  return c.r.get(env, name.at(0) ?? 'NA') ?? NULL;
}

export function extractElement(c: Invocation): RValue {
  const { x, subscripts, exact } = extractionOperands(c);
  if (x.type === 'NULL') return x;
  if (subscripts.length === 0) throw missingSubscript();
  if (subscripts.length > 1 && dimOf(x)?.length !== subscripts.length)
    throw new RError('incorrect number of subscripts');
  const env = environmentOf(x);
  if (env !== null) return variableOf(c, env, subscripts);
  if (x.type === 'S4') throw new RError('this S4 class is not subsettable');
  if (!isVector(x) && x.type !== 'language') throw notSubsettable(x);
  const isExact = exact === undefined || exact.type === 'NULL' || flagOrNa(exact);
  const find = isExact ? undefined : partialFinder(c, () => isExact === null);
  return subscripts.length > 1
    ? partAt(x, cellIndex(x, subscripts, undefined, find))
    : elementOf(x, subscripts[0], find);
}

export function extractField(c: Invocation, x: RValue, name: RValue): RValue {
  if (name.type !== 'character' || name.length !== 1) throw new RError('invalid subscript length');
  if (isRecursive(x)) {
    const exact = indexOfName(namesOf(x), name.at(0));
    if (exact >= 0) return partAt(x, exact);
    const warns = (): boolean => flagOrNa(c.r.option('warnPartialMatchDollar') ?? NULL) === true;
    const index = partialFinder(c, warns)(namesOf(x), name.at(0));
    return index < 0 ? NULL : partAt(x, index);
  }
  const env = environmentOf(x);
  if (env !== null) return variableOf(c, env, [name]);
  if (x.type === 'NULL') return x;
  if (x.type === 'S4') throw new RError('$ operator not defined for this S4 class');
  throw isAtomic(x) ? new RError('$ operator is invalid for atomic vectors') : notSubsettable(x);
}
