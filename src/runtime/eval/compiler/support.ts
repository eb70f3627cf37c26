// The names that all compiled code can use.
import {
  FALSE,
  IntegerVector,
  MAX_INTEGER,
  MISSING,
  NA,
  NULL,
  type Operand,
  RPromise,
  TRUE,
} from '../../values';
import { floorDivide, modulo, power, type Vector, elementAt, NA_INTEGER } from '../../values';
import { resultOf } from '../closures';
import type { Interpreter } from '../interpreter';
import { LoopJump, Return } from '../jumps';
import { throwJump } from '../non-local';
import { box, plainString } from '../operands';
import { reachLoopEnd } from '../stop-points';

/** The result of arithmetic on two boxed scalars: an integer unless one is a double. NaN on overflow. */
function typedResult(result: number, left: Operand, right: Operand): Operand {
  if (typeof left === 'number' || typeof right === 'number') return result;
  if (left.type === 'double' || right.type === 'double') return result;
  return Math.abs(result) <= MAX_INTEGER ? new IntegerVector(null, result | 0, 1) : NaN;
}

/** `==` or `!=` on two plain strings, and undefined for anything else. */
function compareStrings(left: Operand, right: Operand, wantsEqual: boolean): Operand | undefined {
  const x = plainString(left);
  const y = plainString(right);
  if (x === null || y === null) return undefined;
  return (x === y) === wantsEqual ? TRUE : FALSE;
}

function loopElement(sequence: Vector, index: number): Operand {
  if (sequence.type === 'integer') return new IntegerVector(null, sequence.at(index), 1);
  const number = sequence.type === 'double' ? sequence.at(index) : NaN;
  return number === number ? number : elementAt(sequence, index);
}

export function supportFor(r: Interpreter): Record<string, unknown> {
  const values = { r, TRUE, FALSE, NA, NULL, MISSING, NA_INTEGER, RPromise, Return, LoopJump };
  const arithmetic = { typedResult, compareStrings, power, modulo, floorDivide };
  return { ...values, ...arithmetic, box, loopElement, resultOf, throwJump, reachLoopEnd };
}
