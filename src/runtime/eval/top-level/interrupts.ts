import { isFunction, list, withClass } from '../../values';
import { signal, withRestart } from '../conditions/signalling';
import type { Interpreter } from '../core/interpreter';
import { Abort } from '../core/jumps';

/** Offers an `interrupt` condition to the handlers, and returns to the prompt unless one of them resumes. */
export function interrupt(r: Interpreter): void {
  const resumption = withRestart(r, 'resume', () => {
    signal(r, withClass(list([]), 'interrupt', 'condition'));
    const hook = r.option('interrupt');
    if (hook !== undefined && isFunction(hook)) r.call(hook, []);
  });
  if (resumption !== null) return;
  r.writeError('\n');
  throw new Abort();
}

/** The innermost call of `suspendInterrupts()` or `allowInterrupts()` decides. */
export function areInterruptsSuspended(r: Interpreter): boolean {
  const suspend = r.get(r.baseNamespace, 'suspendInterrupts');
  const allow = r.get(r.baseNamespace, 'allowInterrupts');
  let { frame } = r.now;
  while (frame !== null && frame.fn !== suspend && frame.fn !== allow) frame = frame.previous;
  return frame !== null && frame.fn === suspend;
}
