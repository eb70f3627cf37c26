// Reading one element with plain subscripts. Each function gives undefined for any other case.
// An element of a list or environment keeps its owner, for the caller to clear.
import {
  Attributes,
  box,
  type Call,
  dimnamesOf,
  type Environment,
  FALSE,
  IntegerVector,
  isCallTo,
  isOwned,
  type List,
  MISSING,
  nameOffset,
  NULL,
  type Operand,
  plainString,
  type RValue,
  share,
  string,
  StringVector,
  TRUE,
} from '../../../values';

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

/** The offset of a cell of an array with three dimensions, or -1. */
export function cubeOffset(x: RValue, row: Operand, column: Operand, layer: Operand): number {
  const dim = x.attributes?.dim ?? null;
  if (dim === null || dim.length !== 3) return -1;
  const i = offsetOf(row);
  const j = offsetOf(column);
  const k = offsetOf(layer);
  const isInside = i >= 0 && i < dim[0] && j >= 0 && j < dim[1] && k >= 0 && k < dim[2];
  return isInside ? i + dim[0] * (j + dim[1] * k) : -1;
}

/** The offset that one position or one name selects. It is negative or NaN for anything else. */
export function elementOffset(x: RValue, subscript: Operand): number {
  const name = plainString(subscript);
  return name === null ? offsetOf(subscript) : nameOffset(x, name);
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
  const { attributes } = x;
  if (attributes === null || attributes.isMatrixShape) return scalarAt(x, offsetOf(subscript));
  if (attributes.elementNames === null || !attributes.isShapeOnly) return undefined;
  const offset = elementOffset(x, subscript);
  const element = scalarAt(x, offset);
  if (element === undefined) return undefined;
  return box(element).withAttributes(Attributes.ofNames(string(attributes.elementNames.store[offset])));
}

/** A single cell loses its labels, unless just one dimension has them. */
function dropsLabels(x: RValue): boolean {
  const { attributes } = x;
  if (attributes === null || !attributes.isShapeOnly) return false;
  return attributes.isMatrixShape || (dimnamesOf(x)?.store.every((labels) => labels !== NULL) ?? false);
}

function matrixElement(x: Operand, row: Operand, column: Operand): Operand | undefined {
  return typeof x !== 'number' && dropsLabels(x) ? scalarAt(x, cellOffset(x, row, column)) : undefined;
}

function cubeElement(x: Operand, row: Operand, column: Operand, layer: Operand): Operand | undefined {
  return typeof x !== 'number' && dropsLabels(x) ? scalarAt(x, cubeOffset(x, row, column, layer)) : undefined;
}

function variableIn(env: Environment, name: string): Operand | undefined {
  const binding = env.binding(name);
  if (binding === undefined) return NULL;
  if (typeof binding === 'number') return binding;
  if (binding.type === 'promise') return binding.value;
  if (
    binding.type === 'active' ||
    binding.type === 'deferred' ||
    binding.type === '...' ||
    binding === MISSING
  )
    return undefined;
  // A nested replacement must not change it in place behind a lock or a data breakpoint.
  return isOwned(binding) && !env.isUnguarded(name) ? share(binding) : binding;
}

function namedElement(x: Operand, subscript: Operand): Operand | undefined {
  const name = plainString(subscript);
  if (typeof x === 'number' || name === null || name === '') return undefined;
  if (x.type === 'environment') return variableIn(x, name);
  const offset = x.type === 'list' ? nameOffset(x, name) : -1;
  return offset < 0 ? undefined : (x as List).store[offset];
}

function singleElement(x: Operand, subscript: Operand): Operand | undefined {
  if (typeof x === 'number') return vectorElement(x, subscript);
  if (x.type === 'environment') return namedElement(x, subscript);
  const offset = elementOffset(x, subscript);
  if (x.type === 'list') return offset >= 0 && offset < x.length ? x.store[offset] : undefined;
  return x.isObject ? undefined : scalarAt(x, offset);
}

type Getter = (x: Operand, i: Operand, j: Operand, k: Operand) => Operand | undefined;

/** Whether it is worth trying `call` as one element: not if it has a subscript such as `a:b`, or an empty one. */
export function maySelectOne({ args, names }: Call): boolean {
  const isSeveral = (arg: RValue, i: number): boolean =>
    i > 0 && (arg === MISSING || isCallTo(arg, ':') || isCallTo(arg, 'c'));
  return names === null && args.length <= 4 && !args.some(isSeveral);
}

export function getterFor(call: Call): Getter | null {
  const { name, args } = call;
  if (!maySelectOne(call)) return null;
  if (args.length > 2) return args.length === 3 ? matrixElement : cubeElement;
  if (name === '$') return namedElement;
  return name === '[' ? vectorElement : singleElement;
}
