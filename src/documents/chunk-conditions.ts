// The handlers that a chunk's options put around its code. They have no frames, so the stack is the document's own.
import { errorPrefix } from '../runtime/eval/conditions/reports';
import { callOf, messageOf } from '../runtime/eval/conditions/signalling';
import type { Handler } from '../runtime/eval/core/handlers';
import type { Interpreter } from '../runtime/eval/core/interpreter';
import { Unwind } from '../runtime/eval/core/jumps';
import { isNumeric, type RValue, string } from '../runtime/values';
import type { ChunkPlan } from './chunk-plan';

function warningsAreErrors(r: Interpreter): boolean {
  const level = r.option('warn');
  return level !== undefined && isNumeric(level) && level.at(0) >= 2;
}

function muffler(r: Interpreter, className: 'message' | 'warning', outer: Handler | null): Handler {
  const handle = (): void => {
    if (className === 'warning' && warningsAreErrors(r)) return;
    r.call('tryInvokeRestart', [string(className === 'message' ? 'muffleMessage' : 'muffleWarning')]);
  };
  return { className, handle, isExiting: false, next: outer, outer };
}

function catcher(target: object, outer: Handler | null): Handler {
  const handle = (condition: RValue): never => {
    throw new Unwind(target, condition);
  };
  return { className: 'error', handle, isExiting: true, next: outer, outer };
}

/** Tells whether `action` ended in an error that the chunk may have. That error has been shown by then. */
export function underChunkHandlers(r: Interpreter, plan: ChunkPlan, action: () => void): boolean {
  const { handlers, frame } = r.now;
  let own = plan.afterError === 'halt' ? handlers : catcher(plan, handlers);
  for (const className of plan.hiddenConditions) own = muffler(r, className, own);
  let error: RValue;
  r.now.handlers = own;
  try {
    action();
    return false;
  } catch (jump) {
    if (!(jump instanceof Unwind && jump.target === plan)) throw jump;
    error = jump.payload as RValue;
  } finally {
    // globalCallingHandlers() may have added one for good.
    if (own !== handlers) r.now.handlers = handlers;
  }
  r.now.frame = frame;
  const message = messageOf(r, error);
  r.writeError(`${errorPrefix(message, callOf(r, error))}${message.trimEnd()}\n`);
  return true;
}
