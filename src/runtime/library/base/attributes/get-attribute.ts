import { integerSequence, NA_INTEGER, namesOf, NULL, type RValue, S4_MARK, strings } from '../../../values';

/** The count in compact row names, which is negative if they are automatic. Null for any other value. */
export function compactRowCount(rowNames: RValue): number | null {
  const isCompact = rowNames.type === 'integer' && rowNames.length === 2 && rowNames.at(0) === NA_INTEGER;
  return isCompact ? rowNames.at(1) : null;
}

/** `attr(x, name, exact = TRUE)`. */
export function getAttribute(x: RValue, name: string): RValue {
  const stored = x.attr(name) ?? NULL;
  if (name === 'names' && stored === NULL) {
    const names = namesOf(x);
    return names === null ? NULL : strings(names);
  }
  const rowCount = name === 'row.names' ? compactRowCount(stored) : null;
  return rowCount === null ? stored : integerSequence(1, Math.abs(rowCount));
}

/** The names of the attributes that R code sees, with `names` first. */
export function attributeNames(x: RValue): string[] {
  const names = (x.attributes?.names ?? []).filter((name) => name !== S4_MARK);
  return names.includes('names') ? ['names', ...names.filter((name) => name !== 'names')] : names;
}
