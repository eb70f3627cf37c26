import type { Frame } from '../../runtime/eval/frame';
import type { Position } from '../../runtime/values';
import type { Reason, RunEvent } from '../engine/events';
import type { Run } from '../engine/run';
import { contains, isStepPoint } from '../sources/stop-points';
import { isShown, type Level } from '../stack/level';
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
    private readonly run: Run,
    private readonly reason = 'step',
    private readonly from: Level | null = null,
  ) {}

  check(event: RunEvent): Reason | null {
    const { run } = this;
    if (!this.stopsAt(event)) return null;
    const level = run.levelAt(event);
    const isFromElsewhere =
      level.kind !== 'function' && this.from !== null && level.host?.id !== this.from.id;
    const isStage = event.kind === 'point' && event.position.role === 'stage';
    const isFromForcer = isFromElsewhere && !isStage && level.below?.nearestShown?.id === this.from?.id;
    if (event.kind === 'force' || isFromForcer) run.engine.enteredLevels.add(level.id);
    return { reason: this.reason };
  }

  private stopsAt(event: RunEvent): boolean {
    const { run } = this;
    if (event.kind === 'force') {
      return (
        run.ledger.enteredByStep(event.forcing.promise) !== null && run.levelAt(event).isPromisedExpression
      );
    }
    if (event.kind !== 'point' || !isShown(event.position, run.viewpoint)) return false;
    return isStepPoint(event.position) || isWholeBody(run.r.frame, event.position);
  }
}

/** Steps over all but one call of the statement, and into that one. */
export class StepIntoTarget implements Step {
  private current: Step;
  private hasEntered = false;

  constructor(
    private readonly run: Run,
    private readonly target: Position,
    private readonly over: Step,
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
      this.current = new StepInto(this.run);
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
