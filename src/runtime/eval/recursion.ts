import { errorCondition, raise } from './conditions';
import type { Interpreter } from './interpreter';

/** Handlers get this many more frames than the code that ran out of them. */
const HANDLER_ROOM = 500;

export function tooDeep(r: Interpreter): never {
  const message = 'evaluation nested too deeply: infinite recursion / options(expressions=)?';
  const condition = errorCondition(message, null, ['expressionStackOverflowError', 'stackOverflowError']);
  const { maxDepth } = r;
  r.maxDepth += HANDLER_ROOM;
  try {
    return raise(r, condition);
  } finally {
    r.maxDepth = maxDepth;
  }
}
