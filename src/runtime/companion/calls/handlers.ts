// One stack of handlers and restarts, of which each side has stretches. R/conditions.R is the other end.
import { reportWarning } from '../../eval/conditions/reports';
import { callOf, messageOf, raiseUnhandled } from '../../eval/conditions/signalling';
import { dispatchClasses } from '../../eval/core/classes';
import type { Handler, Restart } from '../../eval/core/handlers';
import { Abort, Unwind } from '../../eval/core/jumps';
import type { Interpreter } from '../../eval/native';
import type { RValue } from '../../values';
import type { Received } from '../wire/steps';

/** Where the companion's handlers begin. It goes on from there to all older ones, ours among them. */
export class Boundary implements Handler {
  readonly className = 'condition';
  readonly isExiting = false;
  readonly next = null;
  readonly outer = this;

  constructor(readonly handle: (condition: RValue) => void) {}
}

/** One of the companion's, by its place among those that came with a question. */
export class ForeignRestart implements Restart {
  object = null;

  constructor(
    readonly name: string,
    readonly next: Restart | null,
    readonly index: number,
  ) {}
}

export function stackRestarts(names: readonly string[], outer: Restart | null): Restart | null {
  return names.reduceRight((next: Restart | null, name, i) => new ForeignRestart(name, next, i + 1), outer);
}

/** From `top` down to, and not including, `bottom`. */
export function restartsBetween(top: Restart | null, bottom: Restart | null): Restart[] {
  const restarts: Restart[] = [];
  for (let restart = top; restart !== null && restart !== bottom; restart = restart.next)
    restarts.push(restart);
  return restarts;
}

export function isJumpTo(jump: unknown, restarts: readonly Restart[]): jump is Unwind<RValue> {
  return jump instanceof Unwind && restarts.includes(jump.target as Restart);
}

/** Offers the condition to one stretch of handlers, and tells whether the companion has older ones. */
function offer(r: Interpreter, stretch: Handler | null, condition: RValue): boolean {
  const classes = dispatchClasses(r, condition);
  for (let handler = stretch; handler !== null; handler = handler.next) {
    if (handler instanceof Boundary) return true;
    if (!classes.includes(handler.className)) continue;
    r.now.handlers = handler.outer;
    handler.handle(condition, 'direct');
  }
  return false;
}

/**
 * Handles a condition that has reached a boundary in the companion. If this is the last stretch, what R would do
 * by default is done here. Tells whether a warning has so been dealt with.
 */
export function handleForeign(r: Interpreter, stretch: Handler | null, question: Received): boolean {
  const [condition, kind] = [question.value('condition'), question.text('kind')];
  const cause = question.has('meant')
    ? ({ kind: 'stand-in', meant: question.value('meant') } as const)
    : null;
  if (offer(r, stretch, condition)) return false;
  r.now.handlers = null;
  if (kind === 'error') raiseUnhandled(r, condition, cause);
  if (kind === 'warning') reportWarning(r, messageOf(r, condition), callOf(r, condition), false);
  if (kind !== 'interrupt') return kind === 'warning';
  r.writeError('\n');
  throw new Abort();
}
