// Turning a list of results into a vector, matrix or array.
import { asIntegers, flagOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import {
  type AnyVector,
  dimnamesOf,
  dimOf,
  FALSE,
  integers,
  isAtomic,
  isListLike,
  lengthOf,
  list,
  type ListLike,
  namesOf,
  newArray,
  newVector,
  NULL,
  type RValue,
  strings,
  type Vector,
} from '../../../values';
import { dispatchedLength } from '../types/lengths';

/** The elements of `parts` end to end, if they are bare vectors of one type and length. */
function joinAlike(parts: ListLike, width: number): Vector | null {
  const first = parts.at(0);
  if (!isAtomic(first)) return null;
  const result = newVector(first.type, parts.length * width);
  const { data } = result as AnyVector;
  for (let i = 0; i < parts.length; i++) {
    const part = parts.at(i);
    if (part.type !== first.type || part.attributes !== null) return null;
    for (let k = 0; k < width; k++) data[i * width + k] = part.at(k);
  }
  return result;
}

function flatten(c: Invocation, x: ListLike, keepsNames: boolean): RValue {
  return c.r.call('unlist', keepsNames ? [x, FALSE] : [x, FALSE, FALSE]);
}

function simplifyScalars(c: Invocation, x: ListLike): RValue {
  const joined = joinAlike(x, 1);
  if (joined !== null) return joined.withAttr('names', x.attr('names'));
  const flat = flatten(c, x, true);
  return lengthOf(flat) === x.length ? flat : x;
}

function namesValue(x: RValue): RValue {
  const names = namesOf(x);
  return names === null ? NULL : strings(names);
}

function stack(c: Invocation, x: ListLike, width: number, higher: boolean): RValue {
  const first = x.at(0);
  const shape = dimOf(first);
  const keepsShape = higher && shape !== null && x.data.every((part) => dimOf(part)?.join() === shape.join());
  const flat = joinAlike(x, width) ?? c.r.call('as.vector', [flatten(c, x, false)]);
  if (lengthOf(flat) !== width * x.length || flat.type === 'NULL') return x;
  const leading = keepsShape
    ? (dimnamesOf(first)?.data ?? newArray(shape.length, NULL))
    : [namesValue(first)];
  const labels = [...leading, namesValue(x)];
  const labelNames = keepsShape ? namesOf(first.attr('dimnames') ?? NULL) : null;
  return flat.withAttrs({
    dim: integers([...(keepsShape ? shape : [width]), x.length]),
    dimnames: labels.every((label) => label === NULL)
      ? NULL
      : list(labels, labelNames && [...labelNames, '']),
  });
}

/** `except` holds the common lengths that do not make an array. */
function simplify(c: Invocation, x: RValue, higher: boolean, except: readonly number[]): RValue {
  if (!isListLike(x) || x.length === 0) return x;
  const width = dispatchedLength(c, x.at(0));
  for (const part of x.data) if (dispatchedLength(c, part) !== width) return x;
  if (!except.includes(width)) return stack(c, x, width, higher);
  return width === 1 ? simplifyScalars(c, x) : x;
}

/** Follows the `simplify` argument of `sapply` and `mapply`: a flag, or "array". */
export function simplifyAsAsked(c: Invocation, results: RValue, how: RValue): RValue {
  if (how.type === 'logical' && flagOrNa(how) === false) return results;
  return simplify(c, results, how.type === 'character' && how.at(0) === 'array', [0, 1]);
}

export const simplification: Definition[] = [
  builtin('simplify2array', 'x, higher = TRUE, except = c(0L, 1L)', (c, x, higher, except) =>
    simplify(c, x, flagOrNa(higher) === true, Array.from(asIntegers(except).data)),
  ),
  builtin('.simplifyAsAsked', 'results, how', simplifyAsAsked),
];
