import type { Arguments, Call, Closure, Environment, FunctionCode, Operand, Vector } from '../../values';
import type { Jump } from './jumps';

export type Compiled = (env: Environment) => Operand;

/** Faster ways to run code that is hot. They make no difference but to speed, and the walker can do without. */
export interface Tiers {
  /** Counts a call of a function, and gives its compiled body if it is hot. */
  bodyOf(code: FunctionCode): Compiled | null;
  /** The value of a call that the library makes, or undefined, with nothing done, to have it made with a frame. */
  callBack(fn: Closure, args: Arguments, caller: Environment): Operand | undefined;
  /** Counts an evaluation of code by `eval()`, and gives its compiled form if it is hot. */
  codeOf(code: Call): Compiled | null;
  /**
   * Offers the passes of a loop from the one numbered `pass`, after `passesMade` in this run of it. Gives the jump
   * that ended the loop, or the number of the last pass made, or null to leave this one to the walker.
   */
  runPasses(
    loop: Call,
    env: Environment,
    sequence: Vector | null,
    pass: number,
    passesMade: number,
  ): Jump | number | null;
  /** The value of a call of an operator, or undefined to leave it to the walker. */
  operate(call: Call, env: Environment): Operand | undefined;
  /** A replacement has had to copy a vector of this length. */
  noteCopy(length: number): void;
}
