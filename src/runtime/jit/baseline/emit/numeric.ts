// Scalars that stay in machine registers. V8 keeps a variable unboxed only if it never holds anything
// but a number, so an operand is spread over three.
import type { Emitted, Emitter, Numeric, Use } from './emitter';

/** Declares the variables of a numeric operand that is not a scalar so far. */
export function newNumeric(out: Emitter): Numeric {
  return { number: out.temporary('NaN'), isInteger: out.temporary('false'), object: out.temporary('null') };
}

/** Spreads an ordinary operand over `numeric`. */
export function emitSpread(out: Emitter, operand: string, { number, isInteger, object }: Numeric): void {
  out.line(`if (typeof ${operand} === 'number') ${number} = +${operand};`);
  out.line(`else if (${operand}.length !== 1) ${object} = ${operand};`);
  out.block('else', () => {
    out.line(`${number} = +${operand}.plainNumber;`);
    out.line(`${isInteger} = ${operand}.type !== 'double';`);
    out.line(`if (${number} !== ${number} || ${operand}.type === 'logical') ${object} = ${operand};`);
  });
}

export function emitCopy(out: Emitter, from: Numeric, to: Numeric): void {
  out.line(
    `${to.number} = ${from.number}; ${to.isInteger} = ${from.isInteger}; ${to.object} = ${from.object};`,
  );
}

/** The numeric form of what was emitted for use as an `operand`. */
export function numericOf(out: Emitter, operand: Emitted): Numeric {
  if (typeof operand !== 'string') return operand;
  const numeric = newNumeric(out);
  emitSpread(out, operand, numeric);
  return numeric;
}

/** The JavaScript for a numeric operand as any other code expects it. */
export function joined({ number, isInteger, object }: Numeric): string {
  const scalar = isInteger === false ? number : `(${isInteger} ? integer(${number}) : ${number})`;
  return object === null ? scalar : `(${object} ?? ${scalar})`;
}

/** The ordinary form of what was emitted. */
export function ordinary(out: Emitter, emitted: Emitted, use: Use): string {
  if (typeof emitted === 'string') return emitted;
  return use === 'effect' ? 'NULL' : out.temporary(joined(emitted));
}

/** For what is no plain number. */
export const notNumeric = (object: string): Numeric => ({ number: 'NaN', isInteger: false, object });
