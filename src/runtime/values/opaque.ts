import type { Attributes } from './attributes';
import type { Arguments } from './bindings';
import type { Environment } from './environment';
import { type Owner, RObject } from './object';
import type { RValue } from './types';

/** An S4 instance that extends no basic type. Its slots are its attributes. */
export class S4Object extends RObject {
  attributes: Attributes | null = null;
  owner: Owner = null;
  readonly type = 'S4';

  withAttributes(attributes: Attributes | null): this {
    const copy = new S4Object();
    copy.attributes = attributes;
    return copy as this;
  }
}

/** The contents of `...` taken as a value, as by `get("...")`. Its `typeof()` is "...". */
export class Dots extends RObject {
  attributes: Attributes | null = null;
  owner: Owner = null;
  readonly type = 'dots';

  constructor(readonly contents: Arguments) {
    super();
  }

  withAttributes(attributes: Attributes | null): this {
    const copy = new Dots(this.contents);
    copy.attributes = attributes;
    return copy as this;
  }
}

/** Lets R code hold a TypeScript object that it cannot look into. */
export class ExternalPointer extends RObject {
  attributes: Attributes | null = null;
  owner: Owner = null;
  readonly type = 'externalptr';

  constructor(
    readonly target: unknown,
    /** From the realm's `serials`; it is printed as the address. */
    readonly serial: number,
  ) {
    super();
  }

  withAttributes(attributes: Attributes | null): this {
    const copy = new ExternalPointer(this.target, this.serial);
    copy.attributes = attributes;
    return copy as this;
  }
}

/** The environment itself, or the one that an S4 or Reference Class object extends. */
export function environmentWithin(x: RValue): Environment | undefined {
  const data = x.type === 'S4' ? x.attr('.xData') : x;
  return data?.type === 'environment' ? data : undefined;
}
