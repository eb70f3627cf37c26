// The calls that a step back passes over, so that no replay has to run them in order to learn that.
import type { Frame } from '../../runtime/eval/core/frame';
import type { Position, RValue } from '../../runtime/values';
import { isStepPoint } from '../inspection/sources/stop-points';
import { isUsers } from '../inspection/stack/level';

const CALLS_KEPT = 50_000;

const isStep = (position: Position | null | undefined): boolean => !!position && isStepPoint(position);

/** Whether Step Over can stop within it, as it can in a block or a pipe, and not in a function that it defines. */
export function hasInnerSteps(expr: RValue): boolean {
  if (expr.type !== 'language' || expr.name === 'function') return false;
  const isOrHasStep = (part: RValue, position: Position | null): boolean =>
    isStep(position) ||
    isStep(position?.feeds) ||
    (part.type === 'language' && isStep(part.position)) ||
    hasInnerSteps(part);
  return isOrHasStep(expr.fn, null) || expr.args.some((arg, i) => isOrHasStep(arg, expr.argPosition(i)));
}

export class LongCalls {
  /** By the clock at which a call returned, the clock at which it began. */
  private readonly starts = new Map<number, number>();

  /** A later call with the same end is around the earlier. */
  noteReturn({ call, clock: start }: Frame, end: number): void {
    const { starts } = this;
    if (!isUsers(call.position) || hasInnerSteps(call)) return;
    starts.set(end, Math.min(start, starts.get(end) ?? start));
    if (starts.size > CALLS_KEPT) starts.delete(starts.keys().next().value as number);
  }

  /** The last statement, up to the one at `clock`, that is in none of the calls that had returned before the next. */
  lastOutside(clock: number): number {
    let last = clock;
    while (this.starts.has(last)) last = this.starts.get(last) as number;
    return last;
  }

  cutAfter(clock: number): void {
    for (const end of this.starts.keys()) if (end >= clock) this.starts.delete(end);
  }
}
