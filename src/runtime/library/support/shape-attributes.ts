import type { Attributes, RValue } from '../../values';

export const isShapeAttribute = (name: string): boolean =>
  name === 'names' || name === 'dim' || name === 'dimnames';

/** The names, dim and dimnames of `x`, which an elementwise test passes on to its result. */
export function shapeAttributes(x: RValue): Attributes | null {
  return x.attributes?.filter(isShapeAttribute) ?? null;
}
