// The names that `c()` and `unlist()` give: `a.b` for a name within a name, and `a1`, `a2` for shared ones.
import { isListLike, isVector, namesOf, type RString, type RValue } from '../../../values';

/** The elements that lie under one name. */
interface Group {
  readonly prefix: RString;
  /** The index in the result of its first element. */
  readonly start: number;
  /** Whether it has one element, which then needs no number. */
  readonly isSingle: boolean;
}

const UNNAMED: Group = { prefix: '', start: 0, isSingle: false };

/** Members with names of their own do not count, since they form groups of their own. */
function countElements(value: RValue, recursive: boolean): number {
  if (value.type === 'NULL') return 0;
  if (!isVector(value)) return 1;
  if (!recursive || !isListLike(value)) return value.length;
  const names = namesOf(value);
  let count = 0;
  for (let i = 0; i < value.length && count < 2; i++) {
    if (names === null || names[i] === '') count += countElements(value.at(i), true);
  }
  return count;
}

function qualify(prefix: RString, name: RString): RString {
  return prefix === '' ? name : `${prefix ?? 'NA'}.${name ?? 'NA'}`;
}

function elementName({ prefix, start, isSingle }: Group, name: RString, index: number): RString {
  if (name !== '') return qualify(prefix, name);
  return prefix === '' || isSingle ? prefix : `${prefix ?? 'NA'}${index - start + 1}`;
}

export function combinedNames(
  values: readonly RValue[],
  tags: readonly RString[] | null,
  recursive: boolean,
): RString[] {
  const result: RString[] = [];

  function addAll(members: readonly RValue[], names: readonly RString[] | null, outer: Group): void {
    members.forEach((member, i) => {
      if (names === null || names[i] === '') return add(member, outer);
      const isSingle = countElements(member, recursive) === 1;
      add(member, { prefix: qualify(outer.prefix, names[i]), start: result.length, isSingle });
    });
  }

  function add(value: RValue, group: Group): void {
    if (recursive && isListLike(value)) return addAll(value.data, namesOf(value), group);
    const names = isVector(value) ? namesOf(value) : null;
    const count = countElements(value, false);
    for (let i = 0; i < count; i++)
      result.push(elementName(group, names === null ? '' : names[i], result.length));
  }

  addAll(values, tags, UNNAMED);
  return result;
}
