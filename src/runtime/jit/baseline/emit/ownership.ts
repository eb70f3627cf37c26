// The functions of `values/ownership.ts` that compiled code has written out, so that V8 learns the types of each
// place separately. Each takes JavaScript variables.
import { DOUBLE_CELL, INTEGER_CELL } from '../../../values';
import type { Emitter } from './emitter';

/** `share`, for an operand. */
export function emitShare(out: Emitter, value: string): void {
  out.line(`if (typeof ${value} === 'object' && ${value}.owner !== null) ${value}.owner = null;`);
}

/** `endLook`, for a value. */
export function emitEndLook(out: Emitter, value: string, result: string): void {
  out.line(`if (${value}.owner !== null) endLook(${value}, ${result});`);
}

/** `handOver`, for a value. */
export function emitHandOver(out: Emitter, value: string, holder: string): void {
  out.line(`if (${value}.owner !== null) ${value}.owner = ${holder};`);
}

export const isOwnedByCode = (value: string, owner: string): string => `${value}.owner === ${owner}`;

/** Whether a binding is a value, a cell too, as against a number, a promise or nothing. */
export const isValueCode = (binding: string): string => `${binding}?.owner !== undefined`;

/** Whether a binding is a value that can be used as it is, which a cell cannot. */
export const isReadyValueCode = (binding: string): string => `typeof ${binding}?.owner === 'object'`;

export const isCellCode = (binding: string): string =>
  `typeof ${binding} === 'object' && typeof ${binding}.owner === 'number'`;

/** For what is known to be a cell. */
export const isIntegerCellCode = (cell: string): string => `${cell}.owner === ${INTEGER_CELL}`;

/** Whether a binding is a cell of this type that nothing has expanded, so that it may be overwritten. */
export function isSpareCellCode(binding: string, isInteger: boolean): string {
  const owner = isInteger ? INTEGER_CELL : DOUBLE_CELL;
  return `typeof ${binding} === 'object' && ${binding}.owner === ${owner} && ${binding}.store === null`;
}
