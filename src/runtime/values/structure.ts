// The structure that R reads from a value's attributes. Nothing here dispatches.
import { Attributes } from './attributes';
import { double, integer, integers, list, logical, pairlist, string } from './constructors';
import { RError } from './errors';
import type { FunctionCode } from './functions';
import { argumentNames, Call } from './language';
import type { Null } from './null';
import { isVector, type ListLike, type RValue, type Vector } from './types';
import type { List, Pairlist, RString } from './vectors';

export function lengthOf(x: RValue): number {
  if (isVector(x) || x.type === 'NULL') return x.length;
  if (x.type === 'language') return x.args.length + 1;
  if (x.type === 'dots') return x.contents.length;
  return x.type === 'environment' ? x.size : 1;
}

/** The names of a vector, a one-dimensional array or a call. */
export function namesOf(x: RValue): readonly RString[] | null {
  if (x.type === 'language') {
    return x.names === null && x.fnName === '' ? null : [x.fnName, ...(x.names ?? x.args.map(() => ''))];
  }
  if (x.attributes === null) return null;
  const names = x.attr('names') ?? (dimOf(x)?.length === 1 ? dimnamesOf(x)?.at(0) : undefined);
  return names?.type === 'character' ? names.data : null;
}

/** A `dim` attribute is always stored as integers. */
export function dimOf(x: RValue): Int32Array | null {
  return x.attributes === null ? null : x.attributes.dim;
}

/** A loop makes matrices of the same few shapes again and again. */
const recentShapes = new Array<Attributes | undefined>(16);

/** The attributes of a matrix that has no others. */
export function matrixShape(rows: number, columns: number): Attributes {
  const place = (rows * 5 + columns) & 15;
  const known = recentShapes[place];
  if (known?.dim?.[0] === rows && known.dim[1] === columns) return known;
  return (recentShapes[place] = Attributes.ofShape(integers([rows, columns])));
}

export function dimnamesOf(x: RValue): List | null {
  const dimnames = x.attr('dimnames');
  return dimnames?.type === 'list' ? dimnames : null;
}

export function levelsOf(x: RValue): readonly RString[] | null {
  const levels = x.attr('levels');
  return levels?.type === 'character' ? levels.data : null;
}

/** `x[[index + 1]]`: a list's element, or an atomic vector's as a scalar. */
export function elementAt(x: Vector, index: number): RValue {
  switch (x.type) {
    case 'list':
    case 'expression':
    case 'pairlist':
      return x.at(index);
    case 'logical':
      return logical(x.at(index) === x.na ? null : x.at(index) !== 0);
    case 'integer':
      return integer(x.at(index));
    case 'double':
      return double(x.at(index));
    case 'character':
      return string(x.at(index));
    default:
      return x.gather([index]);
  }
}

/** The element of a list with exactly this name. */
export function fieldOf(x: RValue, name: string): RValue | undefined {
  const index = isVector(x) ? (namesOf(x)?.indexOf(name) ?? -1) : -1;
  return index < 0 ? undefined : elementAt(x as Vector, index);
}

/** `as.list(call)`. */
export function callToList(call: Call): List {
  return list([call.fn, ...call.args], namesOf(call));
}

/**
 * `as.call(parts)`. When the parts are an edited `original`, the call keeps its position, and each
 * argument that is still in its place keeps its own.
 */
export function listToCall(parts: ListLike, original: Call | null = null): Call {
  if (parts.length === 0) throw new RError('invalid length 0 argument');
  const args = parts.data.slice(1);
  const names = argumentNames(namesOf(parts)?.slice(1) ?? null);
  const positions =
    original && args.map((arg, i) => (arg === original.args[i] ? original.argPosition(i) : null));
  const call = new Call(parts.at(0), args, names, original?.position, positions);
  call.fnName = namesOf(parts)?.[0] ?? '';
  return call;
}

/** What `formals()` gives. */
export function formalsOf(code: FunctionCode): Pairlist | Null {
  return pairlist(code.defaults, code.formalNames);
}
