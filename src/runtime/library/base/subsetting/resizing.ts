// What replacement does to its target before writing: changing its type, or its length.
import { coerce, commonType } from '../../../coercion';
import type { Invocation } from '../../../eval/native';
import {
  Attributes,
  type Call,
  callToList,
  isAtomic,
  isCode,
  isListLike,
  isVector,
  type ListLike,
  listToCall,
  namesOf,
  newArray,
  NULL,
  passOnTable,
  RError,
  type RString,
  type RValue,
  strings,
  type Vector,
  type VectorType,
} from '../../../values';
import { resize } from '../types/lengths';
import { allIndices, pick } from '../../support/selection';

/** The type that `x` must have to hold the elements of `value`. */
export function typeToHold(x: Vector, value: RValue): VectorType {
  if (x.type === value.type) return x.type;
  if (x.type === 'expression' || (x.type === 'list' && isCode(value))) return x.type;
  const mixesRaw = isAtomic(x) && isAtomic(value) && (x.type === 'raw' || value.type === 'raw');
  if (isVector(value) && !mixesRaw) return commonType(x.type, value.type);
  if (isListLike(x)) return x.type;
  throw new RError(`incompatible types (from ${x.type} to ${value.type}) in subassignment type fix`);
}

/** Gives `result` the attributes of `x` that still hold at another length. */
function withAttributesAfterResizing<T extends Vector>(
  result: T,
  x: Vector,
  names: readonly RString[] | null,
): T {
  const others =
    x.attributes?.entries().filter(([name]) => !['names', 'dim', 'dimnames', 'tsp'].includes(name)) ?? [];
  result.attributes = Attributes.from([['names', names === null ? undefined : strings(names)], ...others]);
  return result;
}

/** `x` ready to be written to, at least `length` long. Its last elements get the `added` names. */
export function writableOfLength<T extends Vector>(
  c: Invocation,
  x: T,
  length: number,
  added: readonly RString[],
): T {
  if (length <= x.length) return c.writable(x);
  const longer = resize(x.withAttributes(null) as T, length);
  c.exclusive = longer;
  if (x.attributes === null && added.length === 0) return longer;
  const known = namesOf(x) ?? (added.length > 0 ? [] : null);
  const names = known?.concat(newArray(length - known.length - added.length, ''), added) ?? null;
  if (known !== null && names !== null) passOnTable(known, names);
  return withAttributesAfterResizing(longer, x, names);
}

function withoutElement(x: ListLike, index: number): ListLike {
  const shorter = x.like(x.data.toSpliced(index, 1));
  if (x.attributes === null) return shorter;
  return withAttributesAfterResizing(shorter, x, namesOf(x)?.toSpliced(index, 1) ?? null);
}

/** `x` without the elements at `indices`, once it has been padded to `length`. */
export function withoutElements(
  x: ListLike,
  indices: Int32Array | readonly number[],
  length = x.length,
): ListLike {
  if (indices.length === 1 && length === x.length && indices[0] >= 0 && indices[0] < length)
    return withoutElement(x, indices[0]);
  const isRemoved = new Uint8Array(length);
  for (const index of indices) if (index >= 0 && index < length) isRemoved[index] = 1;
  const kept = allIndices(length).filter((i) => isRemoved[i] === 0);
  if (kept.length === length && length === x.length) return x;
  const names = namesOf(x);
  return withAttributesAfterResizing(
    pick(x, kept),
    x,
    names && Array.from(kept, (i) => (i < names.length ? names[i] : '')),
  );
}

function rebuiltCall(original: Call, parts: ListLike): RValue {
  return listToCall(parts, original).withAttributes(original.attributes);
}

/** Applies a replacement that works on vectors to a call or a pairlist too, by way of a list. */
export function editAsVector(x: Vector | Call, edit: (vector: Vector) => Vector): RValue {
  if (x.type !== 'language' && x.type !== 'pairlist') return edit(x);
  const edited = edit(x.type === 'language' ? callToList(x) : coerce(x, 'list')) as ListLike;
  if (edited.length === 0) return NULL;
  return x.type === 'language' ? rebuiltCall(x, edited) : coerce(edited, 'pairlist');
}
