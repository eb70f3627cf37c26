// Which code is a tree of arithmetic.
import type { Interpreter } from '../../eval/core/interpreter';
import { type Call, DOTS, type Position } from '../../values';
import { ARITHMETIC, comparisonOf } from '../scalar-operations/operations';
import { isPlain } from '../writing/plain-calls';

function isPlainSyntax({ realm }: Interpreter, call: Call): boolean {
  const { name, args } = call;
  if (!isPlain(call, args.length) || args.includes(DOTS)) return false;
  return !realm.reboundSyntax.has(name ?? '');
}

/** Whether this is a call of one of base's arithmetic operators, written in the usual way. */
function isArithmetic(r: Interpreter, call: Call): boolean {
  const operation = ARITHMETIC.get(call.name ?? '');
  return operation !== undefined && operation.arities.includes(call.args.length) && isPlainSyntax(r, call);
}

/** Whether this is arithmetic or a comparison, which take formulas. */
export function takesFormulas(r: Interpreter, call: Call): boolean {
  return comparisonOf(call) !== undefined ? isPlainSyntax(r, call) : isArithmetic(r, call);
}

function isOperand(position: Position | null): boolean {
  return position === null || (position.role !== 'statement' && position.feeds === null);
}

/** The arithmetic that an argument is, inside any parentheses. Null if it is not, or is also a statement. */
export function arithmeticAt(r: Interpreter, call: Call, index: number): Call | null {
  const code = call.args[index];
  if (code.type !== 'language' || !isOperand(code.position) || !isOperand(call.argPosition(index)))
    return null;
  if (code.name === '(' && code.args.length === 1 && isPlainSyntax(r, code)) return arithmeticAt(r, code, 0);
  return isArithmetic(r, code) ? code : null;
}
