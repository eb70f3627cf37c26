import type { Frame } from '../../../runtime/eval/core/frame';
import type { Handler } from '../../../runtime/eval/core/handlers';
import type { RValue } from '../../../runtime/values';
import type { RunEvent } from '../../inspection/stack/events';
import type { Focus } from '../../inspection/stack/focus';
import { isShown, isUsers } from '../../inspection/stack/level';
import type { LiveStack } from '../../inspection/stack/live-stack';

/** The handlers that are offered the condition of a signal, up to the first that would leave for its own frame. */
export function handlersFor(event: RunEvent, stack: LiveStack): Handler[] {
  const offered: Handler[] = [];
  if (event.kind !== 'signal') return offered;
  for (let handler = stack.handlers; handler !== null && !offered.at(-1)?.isExiting; handler = handler.next)
    if (event.condition.inherits(handler.className)) offered.push(handler);
  return offered;
}

/** Follows a condition into the handlers that the code in focus has set. Those of a call passed over are its own affair. */
export class HandlerEntry {
  private readonly expected = new Set<RValue>();
  private running: Frame | null = null;

  constructor(
    private readonly stack: LiveStack,
    private readonly focus: Focus,
  ) {}

  /** Whether it needs to hear every event. */
  get isWaiting(): boolean {
    return this.expected.size > 0;
  }

  expect(handlers: readonly Handler[]): void {
    for (const { given } of handlers) if (given && this.isInFocus(given.to)) this.expected.add(given.fn);
  }

  /** Whether this is the first statement of the user's that such a handler runs. */
  isReachedAt(event: RunEvent): boolean {
    if (event.kind === 'signal') this.expect(handlersFor(event, this.stack));
    if (event.kind === 'call' && this.expected.has(event.frame.fn) && !isUsers(event.frame.call.position))
      this.running ??= event.frame;
    if (event.kind === 'return' && event.frame === this.running) {
      this.expected.delete(event.frame.fn);
      this.running = null;
    }
    if (this.running === null || event.kind !== 'point') return false;
    return event.position.role === 'statement' && isShown(event.position, this.stack);
  }

  private isInFocus(setter: Frame | null): boolean {
    for (const level of this.stack.top.downwards()) {
      if (level.ownFrame !== setter) continue;
      const caller = level.nearestShown;
      return caller !== null && this.focus.includes(caller);
    }
    return false;
  }
}
