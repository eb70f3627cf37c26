// Reading one element with plain subscripts. Each function gives undefined for any other case.
// An element of a list or environment keeps its owner, for the caller to clear.
import {
  type Call,
  type Environment,
  FALSE,
  IntegerVector,
  type List,
  MISSING,
  NULL,
  type Operand,
  type RValue,
  StringVector,
  TRUE,
} from '../../../values';
import { indexOfName } from '../../../values/names-index';
import { plainString } from '../../operands';

/** A zero-based index, or a negative number or NaN if `subscript` is not one positive number. */
export function offsetOf(subscript: Operand): number {
  if (typeof subscript === 'number') return Math.floor(subscript) - 1;
  return subscript.type === 'logical' ? -1 : Math.floor(subscript.plainNumber) - 1;
}

/** The offset of a cell of a matrix, or -1. */
export function cellOffset(x: RValue, row: Operand, column: Operand): number {
  const dim = x.attributes?.dim ?? null;
  if (dim === null || dim.length !== 2) return -1;
  const i = offsetOf(row);
  const j = offsetOf(column);
  return i >= 0 && i < dim[0] && j >= 0 && j < dim[1] ? i + j * dim[0] : -1;
}

function scalarAt(x: RValue, offset: number): Operand | undefined {
  if (!(offset >= 0)) return undefined;
  switch (x.type) {
    case 'double': {
      const value = offset < x.length ? x.at(offset) : NaN;
      return value === value ? value : undefined;
    }
    case 'integer':
      return offset < x.length ? new IntegerVector(null, x.at(offset), 1) : undefined;
    case 'logical': {
      const flag = offset < x.length ? x.at(offset) : -1;
      return flag === 1 ? TRUE : flag === 0 ? FALSE : undefined;
    }
    case 'character':
      return offset < x.length ? new StringVector([x.store[offset]]) : undefined;
    default:
      return undefined;
  }
}

function vectorElement(x: Operand, subscript: Operand): Operand | undefined {
  if (typeof x === 'number') return offsetOf(subscript) === 0 ? x : undefined;
  return x.attributes === null || x.attributes.isMatrixShape ? scalarAt(x, offsetOf(subscript)) : undefined;
}

function matrixElement(x: Operand, row: Operand, column: Operand): Operand | undefined {
  return typeof x !== 'number' && x.attributes?.isMatrixShape
    ? scalarAt(x, cellOffset(x, row, column))
    : undefined;
}

function variableIn(env: Environment, name: string): Operand | undefined {
  const binding = env.binding(name);
  if (binding === undefined) return NULL;
  if (typeof binding === 'number') return binding;
  if (binding.type === 'promise') return binding.value;
  const { owner } = binding as RValue;
  if (owner === undefined || binding === MISSING) return undefined;
  // A nested replacement must not change it in place behind a lock or a data breakpoint.
  if (owner !== null && !env.isUnguarded(name)) (binding as RValue).owner = null;
  return binding as RValue;
}

/** The offset of the first element with exactly this name, or -1. */
export function nameOffset(x: List, name: string): number {
  return indexOfName(x.attributes?.elementNames?.store ?? null, name);
}

function namedElement(x: Operand, subscript: Operand): Operand | undefined {
  const name = plainString(subscript);
  if (typeof x === 'number' || name === null || name === '') return undefined;
  if (x.type === 'environment') return variableIn(x, name);
  const offset = x.type === 'list' ? nameOffset(x, name) : -1;
  return offset < 0 ? undefined : (x as List).store[offset];
}

function singleElement(x: Operand, subscript: Operand): Operand | undefined {
  const offset = offsetOf(subscript);
  if (typeof x === 'number' || !(offset >= 0)) return namedElement(x, subscript);
  if (x.type === 'list') return offset < x.length ? x.store[offset] : undefined;
  return x.isObject ? undefined : scalarAt(x, offset);
}

export function getterFor({ name, args }: Call): (x: Operand, i: Operand, j: Operand) => Operand | undefined {
  if (args.length === 3) return matrixElement;
  if (name === '$') return namedElement;
  return name === '[' ? vectorElement : singleElement;
}
