import type { Attributes } from './attributes';
import { RError } from './errors';
import { type Owner, RObject } from './object';

export class Null extends RObject {
  attributes: Attributes | null = null;
  owner: Owner = null;
  readonly type = 'NULL';
  readonly length = 0;

  withAttributes(attributes: Attributes | null): this {
    if (attributes !== null) throw new RError('attempt to set an attribute on NULL');
    return this;
  }
}

export const NULL = new Null();
