// Errors of control that has nowhere to go: too deep, or out of a function that has ended.
import { frameOf } from '../core/frame';
import type { Interpreter } from '../core/interpreter';
import { type Jump, Return } from '../core/jumps';
import { errorCondition, fail, raise } from './signalling';

/** Handlers get this many more frames than the code that ran out of them. */
const HANDLER_ROOM = 500;

export function tooDeep(r: Interpreter): never {
  const message = 'evaluation nested too deeply: infinite recursion / options(expressions=)?';
  const condition = errorCondition(message, null, ['expressionStackOverflowError', 'stackOverflowError']);
  const { maxDepth } = r.state;
  r.state.maxDepth += HANDLER_ROOM;
  try {
    return raise(r, condition);
  } finally {
    r.state.maxDepth = maxDepth;
  }
}

/** Throws a jump that cannot be passed up as a result, such as a `return()` inside a promise. */
export function throwJump(r: Interpreter, jump: Jump): never {
  if (jump instanceof Return && frameOf(r.now.frame, jump.env) === null) {
    fail(r, 'no function to return from, jumping to top level', r.currentCall);
  }
  throw jump;
}
