// Scalars that stay in machine registers. V8 keeps a variable unboxed only if it never holds anything
// but a number, so an operand is spread over three.
import { NA_INTEGER } from '../../../numeric';
import { overflowCheck, resultCode } from '../../scalar-operations/emitting';
import { DOUBLE, INTEGER, LOGICAL } from '../../scalar-operations/kinds';
import type { ScalarOperation } from '../../scalar-operations/operations';
import type { Scalar } from '../../scalar-operations/scalars';
import type { Emitted, Emitter, Numeric, Use } from './emitter';

/** Declares the variables of a numeric operand that is not a scalar so far. */
export function newNumeric(out: Emitter): Numeric {
  return { number: out.temporary('NaN'), isInteger: out.temporary('false'), object: out.temporary('null') };
}

/** The usual scalar, which is written out since V8 soon stops inlining in long code. */
const isCompact = (x: string): string =>
  `${x}.store === null && ${x}.attributes === null && ${x}.start !== ${NA_INTEGER}`;

/** Spreads an ordinary operand over `numeric`. */
export function emitSpread(out: Emitter, operand: string, { number, isInteger, object }: Numeric): void {
  out.line(`if (typeof ${operand} === 'number') ${number} = +${operand};`);
  out.line(`else if (${operand}.length !== 1) ${object} = ${operand};`);
  out.block('else', () => {
    out.line(`${number} = +(${isCompact(operand)} ? ${operand}.start : ${operand}.plainNumber);`);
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
  if (number === 'NaN' && object !== null) return object;
  const boxed = `integer(${number})`;
  const scalar =
    typeof isInteger === 'boolean' ? (isInteger ? boxed : number) : `(${isInteger} ? ${boxed} : ${number})`;
  return object === null ? scalar : `(${object} ?? ${scalar})`;
}

/** The ordinary form of what was emitted. */
export function ordinary(out: Emitter, emitted: Emitted, use: Use): string {
  if (typeof emitted === 'string') return emitted;
  return use === 'effect' ? 'NULL' : out.temporary(joined(emitted));
}

/** If `result` has no number, it takes the value that `general` computes. */
export function emitUnlessNumber(out: Emitter, result: Numeric, general: () => string): void {
  out.block(`if (${result.number} !== ${result.number})`, () => {
    out.line(`${result.isInteger} = false;`);
    emitSpread(out, general(), result);
  });
}

/** The only objects that have a number are TRUE and FALSE. */
function asScalar({ number, isInteger, object }: Numeric): Scalar {
  return { number, kind: `(${object} !== null ? ${LOGICAL} : ${isInteger} ? ${INTEGER} : ${DOUBLE})` };
}

/** An operation of the table. `general` is for operands that are not plain scalars, and wherever R gives NA or warns. */
export function emitScalarResult(
  out: Emitter,
  operation: ScalarOperation,
  operands: readonly Numeric[],
  general: () => string,
): Numeric {
  const result = newNumeric(out);
  const { number, isInteger } = result;
  out.line(`${number} = ${resultCode(operation, operands.map(asScalar))};`);
  const flags =
    operation.result === 'widest'
      ? operands.map((operand) => operand.isInteger)
      : [operation.result === 'integer'];
  if (!flags.includes(false)) {
    out.line(`${isInteger} = ${flags.join(' && ')};`);
    if (operation.mayOverflow) out.line(`if (${isInteger}) ${overflowCheck(number)}`);
  }
  emitUnlessNumber(out, result, general);
  return result;
}

/** For what is no plain number. */
export const notNumeric = (object: string): Numeric => ({ number: 'NaN', isInteger: false, object });
