// The type of a scalar that is held as a JavaScript number. The number NaN stands for all that cannot be held
// so, such as NA, a longer vector or a promise that is not forced.
import { FALSE, integer, NULL, type Operand, TRUE } from '../../values';

/** The bitwise or of two kinds is the kind that can hold both. */
export const LOGICAL = 0;
export const INTEGER = 1;
export const DOUBLE = 3;
/** What an empty loop leaves in its variable. */
export const NOTHING = 4;

export function kindOf(value: Operand): number {
  if (typeof value === 'number' || value.type === 'double') return DOUBLE;
  return value.type === 'integer' ? INTEGER : LOGICAL;
}

export function operandOf(number: number, kind: number): Operand {
  if (kind === DOUBLE) return number;
  if (kind === INTEGER) return integer(number);
  if (kind === NOTHING) return NULL;
  return number === 0 ? FALSE : TRUE;
}
