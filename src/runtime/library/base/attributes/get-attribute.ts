import { expandRowNames, namesOf, NULL, type RValue, S4_MARK, strings } from '../../../values';

/** `attr(x, name, exact = TRUE)`. */
export function getAttribute(x: RValue, name: string): RValue {
  const stored = x.attr(name) ?? NULL;
  if (name === 'names' && stored === NULL) {
    const names = x.type === 'dots' ? x.contents.names : namesOf(x);
    return names === null ? NULL : strings(names);
  }
  return name === 'row.names' ? expandRowNames(stored) : stored;
}

/** The names of the attributes that R code sees, with `names` first. */
export function attributeNames(x: RValue): string[] {
  const names = (x.attributes?.names ?? []).filter((name) => name !== S4_MARK);
  return names.includes('names') ? ['names', ...names.filter((name) => name !== 'names')] : names;
}
