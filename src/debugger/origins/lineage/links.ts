// The plain ways in which a value is made or handed on.
import { isAtomic, type RValue } from '../../../runtime/values';
import { type Key, type Path, sizeOf } from '../parts/paths';
import { type Hop, type Lineage, onTo, originAt, type Sought, type Traced } from './lineage';
import type { Site } from './site';
import { makingText, nameOf, type Outline } from './wording';

export function outlineOf(x: RValue): Outline {
  return { type: x.type, length: sizeOf(x), attributes: x.attributes };
}

/** The value, and so each of its parts, was made here. */
export class Birth implements Lineage {
  constructor(private readonly site: Site | null) {}

  back({ value }: Sought): Hop {
    return originAt(this.site, makingText(this.site, value));
  }
}

/** Whatever is asked, the trail ends in the same way. */
export class DeadEnd implements Lineage {
  constructor(private readonly hop: Hop) {}

  back(): Hop {
    return this.hop;
  }
}

/** The value is one part of another: an element of a list, or an attribute. */
export class Part implements Lineage {
  constructor(
    private readonly whole: Lineage,
    private readonly key: Key,
  ) {}

  back(sought: Sought): Hop {
    return onTo(this.whole, [this.key, ...sought.path], sought);
  }
}

/** The value is a vector of one, whose element is that of another vector. */
export class Element implements Lineage {
  constructor(
    private readonly vector: Lineage,
    private readonly index: number,
  ) {}

  back(sought: Sought): Hop {
    const [key, ...rest] = sought.path;
    return onTo(this.vector, typeof key === 'string' ? sought.path : [this.index, ...rest], sought);
  }
}

export function elementOf({ value, lineage }: Traced, index: number, element: RValue): Traced {
  return {
    value: element,
    lineage: isAtomic(value) ? new Element(lineage, index) : new Part(lineage, index),
  };
}

/** The value is another with one part replaced. */
export class Replacement implements Lineage {
  constructor(
    private readonly before: Lineage,
    private readonly key: Key,
    private readonly part: Lineage,
    /** The way from what was assigned to what is now at `key`. */
    private readonly within: Path,
    private readonly site: Site | null,
  ) {}

  back(sought: Sought): Hop {
    const [key, ...rest] = sought.path;
    if (key === this.key) return onTo(this.part, [...this.within, ...rest], sought);
    if (key === undefined && typeof this.key === 'number') return originAt(this.site, changeText(this.site));
    return onTo(this.before, sought.path, sought);
  }
}

export function changeText(site: Site | null): string {
  return site?.isOperation ? 'Last changed here, in part' : `Computed by ${nameOf(site)}`;
}

/** Some of the value's parts are other values. */
export class Assembly implements Lineage {
  constructor(
    private readonly parts: Pick<ReadonlyMap<Key, Lineage>, 'get'>,
    private readonly rest: Lineage,
  ) {}

  back(sought: Sought): Hop {
    const [key, ...inner] = sought.path;
    const part = key === undefined ? undefined : this.parts.get(key);
    return part === undefined ? onTo(this.rest, sought.path, sought) : onTo(part, inner, sought);
  }
}
