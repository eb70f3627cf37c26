// The names that all compiled code can use.
import { floorDivide, modulo, NA_INTEGER, power } from '../../numeric';
import {
  double,
  DOUBLE_CELL,
  elementAt,
  FALSE,
  integer,
  INTEGER_CELL,
  MISSING,
  NA,
  NULL,
  type NumericVector,
  type Operand,
  RPromise,
  TRUE,
  type Vector,
} from '../../values';
import { isEmptyArgument } from '../builtins';
import { resultOf } from '../closures';
import type { Interpreter } from '../interpreter';
import { Invocation } from '../invocation';
import { LoopJump, Return } from '../jumps';
import { runLoop } from '../loops';
import { throwJump } from '../non-local';
import { box, plainString } from '../operands';
import { reachLoopEnd, reachStatement } from '../stop-points';

function newCell(value: number, isInteger: boolean): Operand {
  const cell = isInteger ? integer(value) : double(value);
  cell.owner = isInteger ? INTEGER_CELL : DOUBLE_CELL;
  return cell;
}

function cellValue({ owner, start }: NumericVector): Operand {
  return owner === INTEGER_CELL ? integer(start) : start;
}

/** `==` or `!=` on two plain strings, and undefined for anything else. */
function compareStrings(
  left: Operand | null,
  right: Operand | null,
  wantsEqual: boolean,
): Operand | undefined {
  if (left === null || right === null) return undefined;
  const x = plainString(left);
  const y = plainString(right);
  if (x === null || y === null) return undefined;
  return (x === y) === wantsEqual ? TRUE : FALSE;
}

/** An element of an integer or double sequence, or NaN for NA and for any other sequence. */
function loopNumber(sequence: Vector, index: number): number {
  if (sequence.type !== 'integer' && sequence.type !== 'double') return NaN;
  const number = sequence.at(index);
  return number === NA_INTEGER ? NaN : number;
}

export function supportFor(r: Interpreter): Record<string, unknown> {
  const values = { r, TRUE, FALSE, NA, NULL, MISSING, RPromise, Return, LoopJump };
  const arithmetic = { integer, newCell, cellValue, compareStrings, power, modulo, floorDivide };
  const calls = { box, Invocation, isEmptyArgument };
  const flow = { elementAt, loopNumber, runLoop, resultOf, throwJump, reachLoopEnd, reachStatement };
  return { ...values, ...arithmetic, ...calls, ...flow };
}
