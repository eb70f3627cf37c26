// Finding values in a table.
import { asIntegers, coerce, commonType } from '../../../coercion';
import {
  builtin,
  type Definition,
  dispatchClasses,
  type Invocation,
  selectMethod,
} from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import {
  indexOfLastingText,
  integer,
  integers,
  isListLike,
  isOwned,
  isVector,
  lengthOf,
  logical,
  logicals,
  RError,
  type RValue,
  type StringVector,
  type Vector,
} from '../../../values';
import { factorLabels } from '../types/conversion';
import { indexOfDouble, indexOfInteger, isScannable, positionsIn, scanFor } from './hashing';

function matchable(c: Invocation, x: RValue, other: RValue): Vector {
  if (x.type === 'NULL') return logicals([]);
  if (x.isObject) {
    if (x.inherits('factor')) return factorLabels(x);
    if (x.inherits('POSIXlt')) return c.r.call('as.POSIXct', [x]) as Vector;
    if (x.inherits('Date') && other.type === 'character') return c.r.call('as.character', [x]) as Vector;
    const hasMethod = selectMethod(c.r, 'mtfrm', null, dispatchClasses(c.r, x), c.env) !== undefined;
    if (hasMethod) return matchable(c, c.r.call('mtfrm', [x], null, c.env).withAttributes(null), other);
  }
  if (!isVector(x)) throw new RError("'match' requires vector arguments");
  return isListLike(x) || x.type === 'raw' ? coerce(x, 'character') : x;
}

/** Zero-based, with -1 where there is no match. */
export function matchPositions(c: Invocation, x: RValue, table: RValue): Int32Array {
  const [sought, among] = [matchable(c, x, table), matchable(c, table, x)];
  if (sought.type === among.type) return positionsIn(sought, among);
  const type = commonType(sought.type, among.type);
  return positionsIn(coerce(sought, type), coerce(among, type));
}

/** Whether nothing will write to these strings. A debugger's condition gives vectors back to their owners. */
function isLastingText({ r }: Invocation, x: RValue): x is StringVector {
  return x.type === 'character' && !isOwned(x) && !r.realm.oversight.isGuarded;
}

/** The same for one plain value, as loops ask for it. Null for anything else. */
function scalarPosition(c: Invocation, x: RValue, table: RValue): number | null {
  if (!isScannable(x) || x.length !== 1 || x.isObject || !isScannable(table) || table.isObject) return null;
  if (x.type === 'character' && isLastingText(c, table)) return indexOfLastingText(table.store, x.at(0));
  if (x.type === table.type) return scanFor(x, 0, table);
  if (x.type === 'character' || table.type === 'character') return null;
  const value = x.plainNumber;
  if (value !== value) return null;
  return table.type === 'double' ? indexOfDouble(table.data, value) : indexOfInteger(table.data, value);
}

/** FALSE stands for no incomparable values. */
export function hasIncomparables(values: RValue): boolean {
  return lengthOf(values) > 0 && !(values.type === 'logical' && values.length === 1 && values.at(0) === 0);
}

function match(c: Invocation, x: RValue, table: RValue, nomatch: RValue, incomparables: RValue): RValue {
  const absent = lengthOf(nomatch) === 0 ? NA_INTEGER : asIntegers(nomatch).at(0);
  const position = incomparables.type === 'NULL' ? scalarPosition(c, x, table) : null;
  if (position !== null) return integer(position < 0 ? absent : position + 1);
  const positions = matchPositions(c, x, table);
  if (hasIncomparables(incomparables)) {
    matchPositions(c, x, incomparables).forEach((found, i) => {
      if (found >= 0) positions[i] = -1;
    });
  }
  for (let i = 0; i < positions.length; i++) positions[i] = positions[i] < 0 ? absent : positions[i] + 1;
  return integers(positions);
}

function isIn(c: Invocation, x: RValue, table: RValue): RValue {
  const position = scalarPosition(c, x, table);
  if (position !== null) return logical(position >= 0);
  const flags = matchPositions(c, x, table);
  for (let i = 0; i < flags.length; i++) flags[i] = flags[i] < 0 ? 0 : 1;
  return logicals(flags);
}

export const matching: Definition[] = [
  builtin('match', 'x, table, nomatch = NA_integer_, incomparables = NULL', match),
  builtin('%in%', 'x, table', isIn),
];
