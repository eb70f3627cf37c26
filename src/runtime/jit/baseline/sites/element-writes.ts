// Writing one element with plain subscripts. Each function gives undefined, having changed nothing, for
// any other case. Otherwise it gives the vector, which is a copy unless it was exclusive, with an owner.
import {
  Attributes,
  box,
  type Call,
  entrust,
  type Environment,
  handOver,
  isOwnedBy,
  type List,
  nameOffset,
  NULL,
  type NumericVector,
  type Operand,
  ownCopy,
  passOnTable,
  plainString,
  type RValue,
  strings,
  type StringVector,
  type Vector,
} from '../../../values';
import { cellOffset, cubeOffset, elementOffset, maySelectOne, offsetOf } from './element-reads';

/** Whether `offset` is in range, or just past the end of a vector with no attributes to keep in step. */
function canWrite(x: Vector, offset: number): boolean {
  return offset >= 0 && (offset < x.length || (offset === x.length && x.attributes === null));
}

function storeNumber(x: NumericVector, isExclusive: boolean, offset: number, value: number): RValue {
  const target = isExclusive && x.store !== null ? x : ownCopy(x);
  let store = target.store as Float64Array;
  if (offset === target.length) {
    if (offset === store.length) {
      const larger = target.allocate(Math.max(8, Math.ceil(offset * 1.5))) as Float64Array;
      larger.set(store);
      (target as { store: unknown }).store = store = larger;
    }
    target.length++;
  }
  store[offset] = value;
  return target;
}

function storeReference<T extends List | StringVector>(
  x: T,
  isExclusive: boolean,
  offset: number,
  value: T['na'],
): T {
  const target = isExclusive ? x : ownCopy(x);
  target.store[offset] = value;
  target.length = target.store.length;
  return target;
}

function storeScalar(x: RValue, isExclusive: boolean, offset: number, value: Operand): RValue | undefined {
  if (x.type === 'character') {
    const text = plainString(value);
    return text !== null && canWrite(x, offset) ? storeReference(x, isExclusive, offset, text) : undefined;
  }
  const number = typeof value === 'number' ? value : value.plainNumber;
  if (number !== number) return undefined;
  const type = typeof value === 'number' ? 'double' : value.type;
  const fits = x.type === 'double' || x.type === type || (x.type === 'integer' && type === 'logical');
  return fits && canWrite(x as NumericVector, offset)
    ? storeNumber(x as NumericVector, isExclusive, offset, number)
    : undefined;
}

function storeInList(x: List, isExclusive: boolean, offset: number, value: Operand): List {
  const element = box(value);
  const target = storeReference(x, isExclusive, offset, element);
  handOver(element, target);
  return target;
}

/** The names belong to the list from the first time that it grows, and then grow in place too. */
function appendNamed(x: List, isExclusive: boolean, name: string, value: Operand): List | undefined {
  const names = x.attributes?.elementNames ?? (x.length === 0 ? strings([]) : null);
  if (names === null || x.attr('dim') !== undefined) return undefined;
  const target = storeInList(x, isExclusive, x.length, value);
  const longer = entrust(storeReference(names, isOwnedBy(names, target), names.length, name), target);
  if (longer === names) return target;
  passOnTable(names.store, longer.store);
  target.attributes = Attributes.update(target.attributes, 'names', longer);
  return target;
}

function storeInEnvironment(env: Environment, name: string, value: Operand): RValue | undefined {
  if (env.guarded || env.parent === null) {
    const binding = env.binding(name);
    const isActive = typeof binding === 'object' && binding.type === 'active';
    if (binding === undefined || isActive || !env.isUnguarded(name)) return undefined;
  }
  handOver(value, env);
  env.define(name, value);
  return env;
}

export function setVectorElement(
  isExclusive: boolean,
  value: Operand,
  x: RValue,
  subscript: Operand,
): RValue | undefined {
  return storeScalar(x, isExclusive, elementOffset(x, subscript), value);
}

function setMatrixElement(
  isExclusive: boolean,
  value: Operand,
  x: RValue,
  row: Operand,
  column: Operand,
): RValue | undefined {
  return storeScalar(x, isExclusive, cellOffset(x, row, column), value);
}

function setCubeElement(
  isExclusive: boolean,
  value: Operand,
  x: RValue,
  row: Operand,
  column: Operand,
  layer: Operand,
): RValue | undefined {
  return storeScalar(x, isExclusive, cubeOffset(x, row, column, layer), value);
}

function setNamedElement(
  isExclusive: boolean,
  value: Operand,
  x: RValue,
  subscript: Operand,
): RValue | undefined {
  const name = plainString(subscript);
  if (name === null || name === '') return undefined;
  if (x.type === 'environment') return storeInEnvironment(x, name, value);
  if (x.type !== 'list' || value === NULL) return undefined;
  const offset = nameOffset(x, name);
  return offset < 0 ? appendNamed(x, isExclusive, name, value) : storeInList(x, isExclusive, offset, value);
}

export function setSingleElement(
  isExclusive: boolean,
  value: Operand,
  x: RValue,
  subscript: Operand,
): RValue | undefined {
  if (x.type !== 'list' && x.type !== 'environment')
    return setVectorElement(isExclusive, value, x, subscript);
  const offset = offsetOf(subscript);
  if (x.type === 'environment' || !(offset >= 0)) return setNamedElement(isExclusive, value, x, subscript);
  return value !== NULL && canWrite(x, offset) ? storeInList(x, isExclusive, offset, value) : undefined;
}

type Setter = (
  isExclusive: boolean,
  value: Operand,
  x: RValue,
  i: Operand,
  j: Operand,
  k: Operand,
) => RValue | undefined;

export function setterFor(call: Call): Setter | null {
  const { name, args } = call;
  if (!maySelectOne(call)) return null;
  if (args.length > 2) return args.length === 3 ? setMatrixElement : setCubeElement;
  if (name === '$') return setNamedElement;
  return name === '[' ? setVectorElement : setSingleElement;
}
