import type { RValue } from './types';
import type { StringVector } from './vectors';

/** Those that tell where code was written. */
export const SOURCE_ATTRIBUTES: ReadonlySet<string> = new Set(['srcref', 'srcfile', 'wholeSrcref']);

const DIM_ONLY = ['dim'];
const NAMES_ONLY = ['names'];

/** The ordered attributes of a value. Immutable, so values share them freely. */
export class Attributes {
  /** The `class` attribute, which every dispatch asks for. */
  readonly classes: readonly string[] | null = null;

  /** The `names` attribute, which every `$` asks for. */
  readonly elementNames: StringVector | null = null;

  /** The `dim` attribute, and whether it is the only one and has two or more extents. */
  readonly dim: Int32Array | null = null;
  readonly isMatrixShape: boolean;
  /** The number of rows of a matrix that has no other attribute, else 0. */
  readonly plainRowCount: number;

  /** Whether there is nothing but `names`, or nothing but a `dim` of two or more extents and `dimnames`. */
  readonly isShapeOnly: boolean;

  private lastClassed: Attributes | null = null;

  private constructor(
    readonly names: readonly string[],
    readonly values: readonly RValue[],
  ) {
    for (let i = 0; i < names.length; i++) {
      const value = values[i];
      if (names[i] === 'class' && value.type === 'character') this.classes = value.store as string[];
      else if (names[i] === 'names' && value.type === 'character') this.elementNames = value;
      else if (names[i] === 'dim' && value.type === 'integer') this.dim = value.data;
    }
    const rank = this.dim?.length ?? 0;
    this.isMatrixShape = names.length === 1 && rank > 1;
    this.plainRowCount =
      this.isMatrixShape && rank === 2 && values[0].attributes === null ? (this.dim?.[0] ?? 0) : 0;
    this.isShapeOnly =
      names.length === 1
        ? rank > 1 || this.elementNames !== null
        : names.length === 2 && rank > 1 && names[1] === 'dimnames';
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

  /** Just a `dim`. */
  static ofShape(dim: RValue): Attributes {
    return new Attributes(DIM_ONLY, [dim]);
  }

  /** Just `names`. */
  static ofNames(names: RValue): Attributes {
    return new Attributes(NAMES_ONLY, [names]);
  }

  /** `attributes` with one set, or removed if `value` is absent or NULL. */
  static update(attributes: Attributes | null, name: string, value: RValue | undefined): Attributes | null {
    const removing = value === undefined || value.type === 'NULL';
    if (attributes === null) return removing ? null : new Attributes([name], [value]);
    const { names, values } = attributes;
    const index = names.indexOf(name);
    if (index < 0 && name === 'class' && value?.type === 'character') return attributes.withClass(value);
    if (removing) return index < 0 ? attributes : attributes.without(index);
    if (index < 0) return attributes.followedBy(name, value);
    const replaced = values.slice();
    replaced[index] = value;
    return new Attributes(names, replaced);
  }

  // `toSpliced` makes an array of the right size at once, where a spread makes one and then grows it.

  private followedBy(name: string, value: RValue): Attributes {
    const { names, values } = this;
    return new Attributes(names.toSpliced(names.length, 0, name), values.toSpliced(names.length, 0, value));
  }

  private without(index: number): Attributes | null {
    const { names, values } = this;
    return names.length === 1 ? null : new Attributes(names.toSpliced(index, 1), values.toSpliced(index, 1));
  }

  /** A constructor gives the same class to the same names again and again, so the result is remembered. */
  private withClass(classes: StringVector): Attributes {
    const known = this.lastClassed?.values[this.names.length] as StringVector | undefined;
    const isSame =
      known?.length === classes.length &&
      known.attributes === classes.attributes &&
      known.store.every((name, i) => name === classes.store[i]);
    if (!isSame) this.lastClassed = this.followedBy('class', classes);
    return this.lastClassed as Attributes;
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
    if (this.names.every(keep)) return this;
    const names = this.names.filter(keep);
    const values = this.values.filter((_, i) => keep(this.names[i]));
    return names.length === 0 ? null : new Attributes(names, values);
  }
}
