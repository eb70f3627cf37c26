import { fail } from './conditions';
import type { Interpreter } from './interpreter';
import { type Jump, Return } from './jumps';

/** Throws a jump that cannot be passed up as a result, such as a `return()` inside a promise. */
export function throwJump(r: Interpreter, jump: Jump): never {
  if (jump instanceof Return) {
    let frame = r.frame;
    while (frame !== null && frame.env !== jump.env) frame = frame.previous;
    if (frame === null) fail(r, 'no function to return from, jumping to top level', r.frame?.call ?? null);
  }
  throw jump;
}
