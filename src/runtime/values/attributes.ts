import type { RValue } from './types';

/** The ordered attributes of a value. Immutable, so values share them freely. */
export class Attributes {
  /** The `class` attribute, which every dispatch asks for. */
  readonly classes: readonly string[] | null;

  private constructor(
    readonly names: readonly string[],
    readonly values: readonly RValue[],
  ) {
    const classes = this.get('class');
    this.classes = classes?.type === 'character' ? (classes.data as string[]) : null;
  }

  /** Leaves out absent and NULL values, and gives null where nothing is left. */
  static from(entries: Iterable<readonly [string, RValue | undefined]>): Attributes | null {
    const names: string[] = [];
    const values: RValue[] = [];
    for (const [name, value] of entries) {
      if (value === undefined || value.type === 'NULL') continue;
      names.push(name);
      values.push(value);
    }
    return names.length === 0 ? null : new Attributes(names, values);
  }

  /** `attributes` with one set, or removed if `value` is absent or NULL. */
  static update(attributes: Attributes | null, name: string, value: RValue | undefined): Attributes | null {
    const removing = value === undefined || value.type === 'NULL';
    if (attributes === null) return removing ? null : new Attributes([name], [value]);
    const { names, values } = attributes;
    const index = names.indexOf(name);
    if (removing) return index < 0 ? attributes : attributes.filter((other) => other !== name);
    if (index < 0) return new Attributes([...names, name], [...values, value]);
    const replaced = values.slice();
    replaced[index] = value;
    return new Attributes(names, replaced);
  }

  get(name: string): RValue | undefined {
    const { names } = this;
    for (let i = 0; i < names.length; i++) if (names[i] === name) return this.values[i];
    return undefined;
  }

  entries(): [string, RValue][] {
    return this.names.map((name, i) => [name, this.values[i]]);
  }

  filter(keep: (name: string) => boolean): Attributes | null {
    return this.names.every(keep) ? this : Attributes.from(this.entries().filter(([name]) => keep(name)));
  }
}
