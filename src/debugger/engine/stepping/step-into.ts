import type { Frame } from '../../../runtime/eval/core/frame';
import type { Position } from '../../../runtime/values';
import type { PromiseLedger } from '../../inspection/promises/ledger';
import { contains, isStepPoint } from '../../inspection/sources/stop-points';
import type { Reason, RunEvent } from '../../inspection/stack/events';
import { isShown, type Level } from '../../inspection/stack/level';
import type { LiveStack } from '../../inspection/stack/live-stack';
import type { Step } from './step';

/** A function made from code, such as purrr's `~ .x + 1`, has a body that was not written as a statement. */
function isWholeBody(frame: Frame | null, position: Position): boolean {
  const body = frame?.args && frame.fn.type === 'closure' ? frame.fn.code.body : null;
  return body?.type === 'language' && body.position === position;
}

/** Goes to the next statement or stage anywhere in the user's code, or into a promise. */
export class StepInto implements Step {
  readonly hearsAllPoints = true;
  readonly hearsCalls = true;
  readonly awaited = null;

  constructor(
    private readonly stack: LiveStack,
    private readonly ledger: Pick<PromiseLedger, 'enteredByStep'>,
    private readonly enteredLevels: Set<string>,
    private readonly reason: string,
    private readonly from: Level | null,
  ) {}

  check(event: RunEvent): Reason | null {
    const { stack } = this;
    if (!this.stopsAt(event)) return null;
    const level = stack.levelAt(event);
    const isFromElsewhere =
      level.kind !== 'function' && this.from !== null && level.host?.id !== this.from.id;
    const isStage = event.kind === 'point' && event.position.role === 'stage';
    const isFromForcer = isFromElsewhere && !isStage && level.below?.nearestShown?.id === this.from?.id;
    if (event.kind === 'force' || isFromForcer) this.enteredLevels.add(level.id);
    return { reason: this.reason };
  }

  private stopsAt(event: RunEvent): boolean {
    const { stack, ledger } = this;
    if (event.kind === 'force') {
      return (
        ledger.enteredByStep(event.forcing.promise) !== null && stack.levelAt(event).isPromisedExpression
      );
    }
    if (event.kind !== 'point' || !isShown(event.position, stack)) return false;
    const { position } = event;
    const isCaptured = stack.levelAt(event).captured?.position === position;
    return (
      isStepPoint(position) || isCaptured || isWholeBody(stack.frame, position) || stack.isExitCode(position)
    );
  }
}

/** Steps over all but one call of the statement, and into that one. */
export class StepIntoTarget implements Step {
  private current: Step;
  private hasEntered = false;

  constructor(
    private readonly target: Position,
    private readonly over: Step,
    private readonly into: Step,
  ) {
    this.current = over;
  }

  readonly hearsCalls = true;

  get hearsAllPoints(): boolean {
    return this.current.hearsAllPoints;
  }

  get awaited(): Frame | null {
    return this.current.awaited;
  }

  check(event: RunEvent): Reason | null {
    if (event.kind === 'call' && !this.hasEntered && this.isTarget(event.frame.call.position)) {
      this.current = this.into;
      this.hasEntered = true;
    }
    const reason = this.current.check(event);
    const isOnTheWay =
      this.current === this.over && event.kind === 'point' && contains(this.target.statement, event.position);
    return isOnTheWay && event.position !== this.target.statement ? null : reason;
  }

  /** The call that a stage of a native pipe makes takes in all of the pipe before it. */
  private isTarget(written: Position | null): boolean {
    const { target } = this;
    return (
      written === target ||
      (target.role === 'stage' && contains(written, target) && written?.end === target.end)
    );
  }
}
