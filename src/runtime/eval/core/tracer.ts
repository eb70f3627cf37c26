import type { Arguments, Call, Environment, Position, Primitive, RValue, Vector } from '../../values';
import type { Flow } from './jumps';

/** Hears of each value that the tree walker computes. That is slow, so an observer has one only for a while. */
export interface Tracer {
  /** `evaluate` must be called once, and what it gives or throws passed on. */
  expression(expr: RValue, position: Position | null, env: Environment, evaluate: () => Flow): Flow;
  /** Likewise for the body of a primitive, whose arguments are values. */
  primitive?(fn: Primitive, args: Arguments, env: Environment, run: () => RValue): RValue;
  /** The variable of a `for` has been given an element of its sequence. Compiled code tells of this too. */
  pass?(loop: Call, env: Environment, sequence: Vector, index: number): void;
  /** A builtin has read a variable. */
  read?(env: Environment, name: string, value: RValue): void;
  /** The companion is about to change this value in place. */
  alter?(value: RValue): void;
}
