// `cbind` and `rbind`.
import { asStrings, coerce, commonType, numberOrNa } from '../../../coercion';
import {
  builtin,
  type Definition,
  dispatchClasses,
  type Invocation,
  selectMethod,
} from '../../../eval/native';
import { deparseOneLine } from '../../../syntax/deparse';
import {
  type AnyVector,
  Arguments,
  BULK_LENGTH,
  dimOf,
  DOTS,
  type DoubleVector,
  type Environment,
  expressionOf,
  isVector,
  lengthOf,
  list,
  makeCall,
  newArray,
  newVector,
  NULL,
  RError,
  type RString,
  type RValue,
  scratchDoubles,
  string,
  strings,
  symbol,
  type Vector,
  type VectorType,
} from '../../../values';
import { copyRun } from '../subsetting/runs';
import { recycle } from '../vectors/repetition';
import { isMatrix, labelsAlong, namesValue, plainMatrix, shaped } from './shapes';

/** `along` is the axis that grows, and `across` the one that all arguments share. */
interface Direction {
  readonly name: 'cbind' | 'rbind';
  readonly along: 0 | 1;
  readonly across: 0 | 1;
  readonly sharedUnit: 'rows' | 'columns';
}

const BY_COLUMN: Direction = { name: 'cbind', along: 1, across: 0, sharedUnit: 'rows' };
const BY_ROW: Direction = { name: 'rbind', along: 0, across: 1, sharedUnit: 'columns' };

interface Piece {
  readonly value: RValue;
  /** Its place among the arguments, from 0. */
  readonly index: number;
  /** How many columns or rows it adds. */
  readonly width: number;
}

const MAX_LABEL = 10;

/** The method of the first argument that has one decides, whichever argument that is. */
function dispatch(c: Invocation, name: string, args: readonly RValue[], level: RValue): RValue | undefined {
  for (const arg of args) {
    const method = arg.isObject ? selectMethod(c.r, name, null, dispatchClasses(c.r, arg), c.env) : undefined;
    if (method === undefined) continue;
    const { values, names } = c.lazyDots;
    const takesLevel = method.fn.type === 'closure' && method.fn.code.formalNames.includes('deparse.level');
    const supplied = takesLevel
      ? new Arguments([level, ...values], ['deparse.level', ...(names ?? values.map(() => ''))])
      : c.lazyDots;
    return c.r.apply(method.fn, supplied, makeCall(name, symbol('deparse.level'), DOTS), c.ownEnv);
  }
  return undefined;
}

function sharedExtent(args: readonly RValue[], { across, sharedUnit }: Direction): number {
  let extent = -1;
  let longest = 0;
  args.forEach((arg, index) => {
    const dim = dimOf(arg);
    if (dim?.length !== 2) longest = Math.max(longest, lengthOf(arg));
    else if (extent < 0) extent = dim[across];
    else if (dim[across] !== extent) {
      throw new RError(`number of ${sharedUnit} of matrices must match (see arg ${index + 1})`);
    }
  });
  return extent < 0 ? longest : extent;
}

/** Empty vectors are left out, unless nothing has any extent. */
function piecesOf(args: readonly RValue[], { along, across }: Direction): Piece[] {
  const hasExtent = args.some(
    (arg) => (isMatrix(arg) ? (dimOf(arg) as Int32Array)[across] : lengthOf(arg)) > 0,
  );
  const pieces: Piece[] = [];
  args.forEach((value, index) => {
    if (isMatrix(value)) pieces.push({ value, index, width: (dimOf(value) as Int32Array)[along] });
    else if (lengthOf(value) > 0 || !hasExtent) pieces.push({ value, index, width: 1 });
  });
  return pieces;
}

function argumentLabel(c: Invocation, index: number, level: number): string {
  const name = c.lazyDots.nameAt(index);
  if (name !== '' || (level !== 1 && level !== 2)) return name;
  const expr = expressionOf(c.lazyDots.values[index]);
  if (level === 1) return expr.type === 'symbol' ? expr.name : '';
  const text = deparseOneLine(expr, { keepInteger: false });
  return text.length > MAX_LABEL ? `${text.slice(0, MAX_LABEL)}...` : text;
}

function addedLabels(c: Invocation, pieces: readonly Piece[], along: number, level: number): RValue {
  const given = pieces.map(({ value, index }) => {
    if (isMatrix(value)) return labelsAlong(value, along);
    const label = argumentLabel(c, index, level);
    return label === '' ? NULL : string(label);
  });
  if (given.every((labels) => labels === NULL)) return NULL;
  const all: RString[] = [];
  given.forEach((labels, i) => {
    for (const label of labels === NULL ? newArray(pieces[i].width, '') : asStrings(labels).data)
      all.push(label);
  });
  return strings(all);
}

/** Those of the first matrix that has any, else the names of the first vector that fits. */
function sharedLabels(pieces: readonly Piece[], across: number, extent: number): RValue {
  let fromVector: RValue = NULL;
  for (const { value } of pieces) {
    if (!isMatrix(value)) {
      if (fromVector === NULL && lengthOf(value) === extent) fromVector = namesValue(value);
    } else if (labelsAlong(value, across).type !== 'NULL') {
      return labelsAlong(value, across);
    }
  }
  return fromVector;
}

function asElements(value: RValue): Vector | null {
  if (value.type === 'NULL') return null;
  if (isVector(value)) return value;
  if (value.type === 'S4') throw new RError("cannot create a matrix from type 'S4'");
  return list([value]);
}

function fill(
  pieces: readonly Piece[],
  { along }: Direction,
  extent: number,
  total: number,
  type: VectorType,
): Vector {
  const result = newVector(type, extent * total);
  const target = (result as AnyVector).data;
  let offset = 0;
  for (const { value, width } of pieces) {
    const { data } = recycle(coerce(asElements(value) ?? NULL, type), extent * width) as AnyVector;
    if (along === 1) copyRun(target, offset * extent, 1, data, 0, 1, data.length);
    else if (width === 1) copyRun(target, offset, total, data, 0, 1, extent);
    else for (let j = 0; j < extent; j++) copyRun(target, j * total + offset, 1, data, j * width, 1, width);
    offset += width;
  }
  return result;
}

/** S4 instances are bound by their methods for `cbind2` or `rbind2`, if they have any. */
function dispatchFormally({ r }: Invocation, name: string, args: readonly RValue[]): RValue | undefined {
  if (r.state.s4 === null || !args.some((arg) => arg.isS4)) return undefined;
  const methods = r.get(r.namespaces, 'methods') as Environment;
  const outcome = r.call('.bindByMethods', [string(`${name}2`), list([...args])], null, methods);
  return outcome.type === 'list' ? outcome.at(0) : undefined;
}

/** The extent that bare vectors and plain matrices of doubles share, if none needs recycling but a scalar. Else 0. */
function plainExtent(args: readonly RValue[], across: number): number {
  let extent = 0;
  for (const arg of args) {
    if (arg.type !== 'double' || arg.length === 0 || arg.attributes?.plainRowCount === 0) return 0;
    if (arg.length === 1 && arg.attributes === null) continue;
    const own = arg.attributes?.dim?.[across] ?? arg.length;
    if (extent !== 0 && own !== extent) return 0;
    extent = own;
  }
  return extent;
}

/** Copies a block of `rows` rows to `start` in a matrix of `height` rows. A scalar fills it. */
function placeBlock(
  out: Float64Array,
  start: number,
  height: number,
  x: DoubleVector,
  rows: number,
  columns: number,
): void {
  const { data } = x;
  if (rows === height && data.length > BULK_LENGTH) return out.set(data, start);
  const step = data.length === 1 ? 0 : 1;
  for (let j = 0, from = 0; j < columns; j++)
    for (let i = 0, to = start + j * height; i < rows; i++, from += step) out[to + i] = data[from];
}

function bindPlain(
  c: Invocation,
  args: DoubleVector[],
  extent: number,
  along: number,
  level: number,
): RValue {
  const pieces = args.map((value, index) => ({ value, index, width: value.attributes?.dim?.[along] ?? 1 }));
  const total = pieces.reduce((sum, { width }) => sum + width, 0);
  const out = scratchDoubles(extent * total);
  let offset = 0;
  for (const { value, width } of pieces) {
    if (along === 1) placeBlock(out, offset * extent, extent, value, extent, width);
    else placeBlock(out, offset, total, value, width, extent);
    offset += width;
  }
  const result = along === 1 ? plainMatrix(out, extent, total) : plainMatrix(out, total, extent);
  const added = addedLabels(c, pieces, along, level);
  return added === NULL
    ? result
    : result.withAttr('dimnames', list(along === 1 ? [NULL, added] : [added, NULL]));
}

function bind(c: Invocation, levelArg: RValue, direction: Direction): RValue {
  const args = c.lazyDots.values.map((argument) => c.r.force(argument));
  const plain = plainExtent(args, direction.across);
  if (plain > 0) return bindPlain(c, args as DoubleVector[], plain, direction.along, numberOrNa(levelArg));
  const dispatched = dispatch(c, direction.name, args, levelArg) ?? dispatchFormally(c, direction.name, args);
  if (dispatched !== undefined) return dispatched;
  const types = args.filter((arg) => arg !== NULL).map((arg) => (asElements(arg) as Vector).type);
  if (types.length === 0) return NULL;
  const { along, across, sharedUnit } = direction;
  const [extent, pieces] = [sharedExtent(args, direction), piecesOf(args, direction)];
  const misfit = pieces.find(({ value }) => {
    const length = isMatrix(value) ? 0 : lengthOf(value);
    return length > 0 && (length > extent || extent % length !== 0);
  });
  if (misfit !== undefined) {
    c.warn(`number of ${sharedUnit} of result is not a multiple of vector length (arg ${misfit.index + 1})`);
  }
  const total = pieces.reduce((sum, { width }) => sum + width, 0);
  const values = fill(pieces, direction, extent, total, types.reduce(commonType));
  const [shared, added] = [
    sharedLabels(pieces, across, extent),
    addedLabels(c, pieces, along, numberOrNa(levelArg)),
  ];
  return along === 1
    ? shaped(values, [extent, total], [shared, added])
    : shaped(values, [total, extent], [added, shared]);
}

export const binding: Definition[] = [BY_COLUMN, BY_ROW].map((direction) =>
  builtin(direction.name, '..., deparse.level = 1', (c, level) => bind(c, level, direction), {
    lazy: ['...'],
  }),
);
