import type { Complex } from '../numeric';
import type { Operand } from './bindings';
import type { RValue } from './types';
import { DoubleVector } from './vectors';

export function box(operand: Operand): RValue {
  return typeof operand === 'number' ? new DoubleVector(null, operand, 1) : operand;
}

/** A plain double scalar as a JavaScript number, and anything else as it is. */
export function unbox(value: RValue): Operand {
  if (value.type !== 'double' || value.length !== 1 || value.attributes !== null) return value;
  const number = value.at(0);
  return number === number ? number : value;
}

/** A scalar of any type of number, with no attributes. Undefined for anything else, and for an NA that is not complex. */
export function plainComplex(x: Operand): Complex | undefined {
  if (typeof x !== 'number' && x.type === 'complex')
    return x.length === 1 && x.attributes === null ? x.at(0) : undefined;
  const re = typeof x === 'number' ? x : x.plainNumber;
  return re === re ? { re, im: 0 } : undefined;
}

/** The text of a character scalar that has no attributes and is not NA, else null. */
export function plainString(x: Operand): string | null {
  return typeof x !== 'number' && x.type === 'character' && x.length === 1 && x.attributes === null
    ? x.store[0]
    : null;
}
