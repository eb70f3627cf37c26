// The code that picks a part of a value, by name where the part has one.
import { backtickIfNeeded } from '../../../runtime/syntax/spelling/names';
import { escapeString } from '../../../runtime/syntax/spelling/string-literal';
import { dimnamesOf, dimOf, isAtomic, namesOf, type RValue, type Vector } from '../../../runtime/values';
import { shorten } from './code-text';

const LONGEST_NAME = 40;

const ACCESSORS = new Map([
  ['class', 'class'],
  ['dim', 'dim'],
  ['dimnames', 'dimnames'],
  ['levels', 'levels'],
  ['names', 'names'],
  ['row.names', 'rownames'],
]);

const quotedName = (name: string): string => escapeString(shorten(name, LONGEST_NAME), '"');

/** `"a"` or `3`, for a place along an axis with these labels. */
export function subscriptText(labels: RValue | undefined, index: number): string {
  const label = labels?.type === 'character' ? labels.at(index) : null;
  return label ? quotedName(label) : `${index + 1}`;
}

/** Such as `2, "price"`, for an element of an array. */
export function cellSubscripts(x: Vector, dim: Int32Array, index: number): string {
  let rest = index;
  const subscripts = Array.from(dim, (extent, axis) => {
    const at = rest % extent;
    rest = Math.floor(rest / extent);
    return subscriptText(dimnamesOf(x)?.at(axis), at);
  });
  return subscripts.join(', ');
}

/** Such as `x[2]`, `x["a"]`, `x[2, 1]`, `x$a` or `x[[2]]`, where `path` is the code for `x`. */
export function elementPath(path: string, x: Vector, index: number): string {
  const bracketed = (inner: string): string => (isAtomic(x) ? `${path}[${inner}]` : `${path}[[${inner}]]`);
  const dim = dimOf(x);
  if (dim !== null) return bracketed(cellSubscripts(x, dim, index));
  const names = namesOf(x);
  const name = names?.[index];
  if (!name || names.indexOf(name) !== index) return bracketed(`${index + 1}`);
  return isAtomic(x)
    ? bracketed(quotedName(name))
    : `${path}$${backtickIfNeeded(shorten(name, LONGEST_NAME))}`;
}

export function attributePath(path: string, name: string): string {
  return ACCESSORS.has(name) ? `${ACCESSORS.get(name)}(${path})` : `attr(${path}, ${quotedName(name)})`;
}
