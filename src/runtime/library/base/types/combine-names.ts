// The names that `c()` and `unlist()` give: `a.b` for a name within a name, and `a1`, `a2` for shared ones.
import { isAtomic, isListLike, isVector, namesOf, type RString, type RValue } from '../../../values';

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

function isBareScalar(value: RValue): boolean {
  return isAtomic(value) && value.length === 1 && value.attributes === null;
}

function qualify(prefix: RString, name: RString): RString {
  return prefix === '' ? name : `${prefix ?? 'NA'}.${name ?? 'NA'}`;
}

function elementName({ prefix, start, isSingle }: Group, name: RString, index: number): RString {
  if (name !== '') return qualify(prefix, name);
  return prefix === '' || isSingle ? prefix : `${prefix ?? 'NA'}${index - start + 1}`;
}

class Namer {
  readonly names: RString[] = [];

  constructor(private readonly recursive: boolean) {}

  addAll(members: readonly RValue[], tags: readonly RString[] | null, outer: Group): void {
    for (let i = 0; i < members.length; i++) {
      const member = members[i];
      const tag = tags === null ? '' : tags[i];
      if (tag === '') this.add(member, outer);
      else if (isBareScalar(member)) this.names.push(qualify(outer.prefix, tag));
      else this.add(member, this.groupOf(member, qualify(outer.prefix, tag)));
    }
  }

  private groupOf(member: RValue, prefix: RString): Group {
    return { prefix, start: this.names.length, isSingle: countElements(member, this.recursive) === 1 };
  }

  private add(value: RValue, group: Group): void {
    if (this.recursive && isListLike(value)) return this.addAll(value.data, namesOf(value), group);
    const { names } = this;
    const own = isVector(value) ? namesOf(value) : null;
    const count = countElements(value, false);
    for (let i = 0; i < count; i++) names.push(elementName(group, own === null ? '' : own[i], names.length));
  }
}

export function combinedNames(
  values: readonly RValue[],
  tags: readonly RString[] | null,
  recursive: boolean,
): RString[] {
  const namer = new Namer(recursive);
  namer.addAll(values, tags, UNNAMED);
  return namer.names;
}
