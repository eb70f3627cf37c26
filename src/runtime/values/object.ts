import { Attributes } from './attributes';
import type { RValue } from './types';

/**
 * Marks a value that S4 made. It is stored among the attributes so that it travels with `class`,
 * and R code never sees it.
 */
export const S4_MARK = '\0S4';

export type Owner = object | number | null;

/**
 * What all R values share. Values are immutable: the `with...` methods return a copy that shares the
 * data. Environments are the exception, as in R.
 */
export abstract class RObject {
  // Subclasses initialise these fields: one constructor shared by all types would be slow in V8.
  abstract attributes: Attributes | null;

  /** Only `ownership.ts` reads and sets this. */
  abstract owner: Owner;

  abstract withAttributes(attributes: Attributes | null): this;

  /** An attribute exactly as stored. */
  attr(name: string): RValue | undefined {
    return this.attributes?.get(name);
  }

  /** Stores an attribute without checking it. NULL or undefined removes it. */
  withAttr(name: string, value: RValue | undefined): this {
    return this.withAttributes(Attributes.update(this.attributes, name, value));
  }

  withAttrs(values: Readonly<Record<string, RValue | undefined>>): this {
    let { attributes } = this;
    for (const name in values) attributes = Attributes.update(attributes, name, values[name]);
    return this.withAttributes(attributes);
  }

  /** The `class` attribute. */
  get classes(): readonly string[] | null {
    return this.attributes?.classes ?? null;
  }

  get isObject(): boolean {
    const { attributes } = this;
    return attributes !== null && attributes.classes !== null;
  }

  /** The number in a logical, integer or double scalar that has no attributes and is not NA. Else NaN. */
  get plainNumber(): number {
    return NaN;
  }

  get isS4(): boolean {
    return this.attr(S4_MARK) !== undefined;
  }

  /** Whether the `class` attribute names `className`. */
  inherits(className: string): boolean {
    return this.classes?.includes(className) ?? false;
  }
}
