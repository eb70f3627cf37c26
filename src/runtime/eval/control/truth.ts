// How `if`, `while`, `&&` and `||` read a value as true or false.
import { asLogicals } from '../../coercion';
import { NA_INTEGER } from '../../numeric';
import { box, type Call, isAtomic, isNumeric, lengthOf, type Operand } from '../../values';
import { fail } from '../conditions/signalling';
import type { Interpreter } from '../core/interpreter';

export function isConditionTrue(r: Interpreter, operand: Operand, call: Call): boolean {
  const value = box(operand);
  const length = lengthOf(value);
  if (length > 1) fail(r, 'the condition has length > 1', call);
  if (length === 0) fail(r, 'argument is of length zero', call);
  const flag = isAtomic(value) ? asLogicals(value).at(0) : NA_INTEGER;
  if (flag !== NA_INTEGER) return flag !== 0;
  const isLogical = value.type === 'logical';
  return fail(
    r,
    isLogical ? 'missing value where TRUE/FALSE needed' : 'argument is not interpretable as logical',
    call,
  );
}

/** One side of `&&` or `||`, as 0, 1 or NA. */
export function logicalOperand(
  r: Interpreter,
  operand: Operand,
  side: 'x' | 'y',
  operator: string,
  call: Call,
): number {
  const value = box(operand);
  if (!isNumeric(value) && value.type !== 'complex') {
    return fail(r, `invalid '${side}' type in 'x ${operator} y'`, call);
  }
  if (value.length > 1) fail(r, `'length = ${value.length}' in coercion to 'logical(1)'`, call);
  return value.length === 0 ? NA_INTEGER : asLogicals(value).at(0);
}
