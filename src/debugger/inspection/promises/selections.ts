// Taking a part of a value, as `x$a` or `x[i]` would, without running R code.
import { subsetArray, subsetVector } from '../../../runtime/library/base/subsetting/extract-subset';
import { backtickIfNeeded } from '../../../runtime/syntax/spelling/names';
import {
  type Binding,
  dimOf,
  elementAt,
  type Environment,
  environmentWithin,
  fieldOf,
  indexOfPrefix,
  isAtomic,
  isDataFrame,
  isListLike,
  isNumeric,
  isVector,
  type List,
  list,
  MISSING,
  namesOf,
  NULL,
  RError,
  type RValue,
  type Vector,
} from '../../../runtime/values';
import { codeText } from '../values/code-text';

export const LONGEST_COPIED = 1000;

export type Selection =
  | { readonly operator: '$' | '@'; readonly name: string }
  | { readonly operator: '[' | '[['; readonly subscripts: readonly RValue[] };

export function selectionText(selection: Selection): string {
  const { operator } = selection;
  if ('name' in selection) return operator + backtickIfNeeded(selection.name);
  const subscripts = selection.subscripts.map((each) => (each === MISSING ? '' : codeText(each, 30)));
  return `${operator}${subscripts.join(', ').replace(/\b(\d+)L\b/g, '$1')}${']'.repeat(operator.length)}`;
}

function picksFew(subscript: RValue): boolean {
  if (!isAtomic(subscript) || subscript.length > LONGEST_COPIED) return false;
  return subscript.type === 'character' || (isNumeric(subscript) && subscript.at(0) > 0);
}

/** A part of a long vector that is itself long is not worth copying, and the whole stands for it. */
function subsetOf(x: Vector, subscripts: readonly RValue[]): RValue | undefined {
  if (x.length > LONGEST_COPIED && !subscripts.some(picksFew)) return undefined;
  return subscripts.length === 1 ? subsetVector(x, subscripts[0]) : subsetArray(x, subscripts);
}

function cellsOf(x: List, [rows, columns]: readonly RValue[]): RValue {
  const cellsIn = (column: RValue): RValue => {
    const isPlain = isVector(column) && dimOf(column) === null && !isDataFrame(column);
    return (isPlain && rows !== MISSING && rows.type !== 'character' && subsetOf(column, [rows])) || column;
  };
  const chosen = subsetVector(x, columns) as List;
  return chosen.length === 1 ? cellsIn(chosen.at(0)) : list(chosen.data.map(cellsIn), namesOf(chosen));
}

function subscripted(x: Vector, operator: '[' | '[[', subscripts: readonly RValue[]): RValue | undefined {
  const isOrdinaryFrame = isDataFrame(x) && !x.inherits('data.table');
  if (isOrdinaryFrame && subscripts.length === 2) return cellsOf(x as List, subscripts);
  if (operator === '[')
    return isOrdinaryFrame || isAtomic(x) || !x.isObject ? subsetOf(x, subscripts) : undefined;
  const part = subsetOf(x, subscripts);
  return part !== undefined && isVector(part) && part.length === 1 ? elementAt(part, 0) : undefined;
}

function field(x: Vector, name: string): RValue | undefined {
  if (!isListLike(x)) return undefined;
  const partial = indexOfPrefix(namesOf(x), name);
  return fieldOf(x, name) ?? (partial < 0 ? NULL : x.at(partial));
}

function variable(env: Environment, selection: Selection): Binding | undefined {
  const key = 'name' in selection ? null : selection.subscripts.at(0);
  const name = 'name' in selection ? selection.name : key?.type === 'character' && key.at(0);
  return name && !env.isForeign ? (env.binding(name) ?? NULL) : undefined;
}

/** Undefined if only R code could tell, as when `seenFrom` has a method of the user's for the operator. */
export function select(x: RValue, selection: Selection, seenFrom: Environment): Binding | undefined {
  if (selection.operator === '@') return x.attr(selection.name);
  const isUsers = (home: Environment | null | undefined): boolean =>
    Boolean(home) && home?.role !== 'package';
  if (x.classes?.some((name) => isUsers(seenFrom.where(`${selection.operator}.${name}`)))) return undefined;
  const env = environmentWithin(x);
  if (env !== undefined) return variable(env, selection);
  if (!isVector(x) || x.isS4) return undefined;
  if ('name' in selection) return field(x, selection.name);
  try {
    return subscripted(x, selection.operator, selection.subscripts);
  } catch (thrown) {
    if (thrown instanceof RError) return undefined;
    throw thrown;
  }
}
