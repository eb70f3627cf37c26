import type { Attributes } from './attributes';

interface Shaped {
  readonly length: number;
  readonly attributes: Attributes | null;
}

function isSameShape(a: Attributes, b: Attributes): boolean {
  if (a.dim === null) return b.dim === null;
  return a === b || (a.plainRowCount > 0 && a.plainRowCount === b.plainRowCount);
}

/**
 * Whether neither is empty, and they are equally long or one is a bare scalar. The result then has the
 * attributes of the first that has any.
 */
export function areAligned(x: Shaped, y: Shaped): boolean {
  const a = x.attributes;
  const b = y.attributes;
  if ((a !== null && !a.isShapeOnly) || (b !== null && !b.isShapeOnly)) return false;
  if (x.length === y.length) return x.length > 0 && (a === null || b === null || isSameShape(a, b));
  return x.length === 1 ? a === null && y.length > 1 : y.length === 1 && b === null && x.length > 1;
}
