import { fail } from './conditions';
import { frameOf } from './frame';
import type { Interpreter } from './interpreter';
import { type Jump, Return } from './jumps';

/** Throws a jump that cannot be passed up as a result, such as a `return()` inside a promise. */
export function throwJump(r: Interpreter, jump: Jump): never {
  if (jump instanceof Return && frameOf(r.frame, jump.env) === null) {
    fail(r, 'no function to return from, jumping to top level', r.frame?.call ?? null);
  }
  throw jump;
}
