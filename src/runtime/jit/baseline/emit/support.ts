// The names that all compiled code can use.
import { resultOf } from '../../../eval/calls/closures';
import { throwJump } from '../../../eval/conditions/overruns';
import { runLoop } from '../../../eval/control/loops';
import type { Interpreter } from '../../../eval/core/interpreter';
import { LoopJump, Return } from '../../../eval/core/jumps';
import { reachLoopEnd, reachStatement } from '../../../eval/core/stop-points';
import { NA_INTEGER } from '../../../numeric';
import {
  borrow,
  box,
  cellValue,
  elementAt,
  endLook,
  FALSE,
  giveBack,
  integer,
  isEmptyArgument,
  MISSING,
  NA,
  newCell,
  NULL,
  type Operand,
  plainString,
  RPromise,
  TRUE,
  type Vector,
} from '../../../values';
import { SCALAR_SUPPORT } from '../../scalar-operations/operations';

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
  const values = {
    r,
    now: r.now,
    loans: r.loans,
    TRUE,
    FALSE,
    NA,
    NULL,
    MISSING,
    RPromise,
    Return,
    LoopJump,
  };
  const arithmetic = { ...SCALAR_SUPPORT, integer, compareStrings };
  const ownership = { newCell, cellValue, borrow, giveBack, endLook };
  const calls = { box, isEmptyArgument };
  const flow = { elementAt, loopNumber, runLoop, resultOf, throwJump, reachLoopEnd, reachStatement };
  return { ...values, ...arithmetic, ...ownership, ...calls, ...flow };
}
