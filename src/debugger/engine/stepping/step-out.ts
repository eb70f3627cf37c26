import { Frame } from '../../../runtime/eval/core/frame';
import type { Position } from '../../../runtime/values';
import { contains, isStepPoint, pointsOf } from '../../inspection/sources/stop-points';
import type { Reason, RunEvent } from '../../inspection/stack/events';
import type { Focus } from '../../inspection/stack/focus';
import type { Level } from '../../inspection/stack/level';
import type { LiveStack } from '../../inspection/stack/live-stack';
import { isTopLevel } from '../../inspection/stack/runners';
import type { Arming } from './arming';
import { type Step, STEPPED } from './step';

/** Finishes a function, promise or block, and stops in the code that was waiting for its value. */
class FinishLevel implements Step {
  /** Takes over if a jump leaves the level, since there is then no value to show. */
  private onward: Step | null = null;

  constructor(
    private readonly level: Level,
    private readonly stepOnward: (event: RunEvent) => Step,
  ) {}

  get hearsAllPoints(): boolean {
    // The companion does not tell of a return to captured code, only of the next point there.
    return this.onward?.hearsAllPoints ?? Boolean(this.level.captured && this.level.below?.captured);
  }

  get hearsCalls(): boolean {
    return this.onward?.hearsCalls ?? !(this.level.activation instanceof Frame);
  }

  get awaited(): Frame | null {
    return this.onward === null ? this.level.ownFrame : this.onward.awaited;
  }

  check(event: RunEvent): Reason | null {
    if (this.onward !== null) return this.onward.check(event);
    if (event.kind !== 'return' && event.kind !== 'forced') return null;
    const [ended, value] =
      event.kind === 'return' ? [event.frame, event.value] : [event.forcing, event.forcing.promise.value];
    if (ended !== this.level.activation) return null;
    if (value !== undefined) return STEPPED;
    this.onward = this.stepOnward(event);
    return null;
  }
}

/** Finishes a loop at the top level of a file. */
class FinishLoop implements Step {
  readonly hearsAllPoints = false;
  readonly hearsCalls = false;
  /** The call of `source()`, in case the file ends with the loop. */
  readonly awaited: Frame | null;

  constructor(
    private readonly stack: LiveStack,
    private readonly arming: Arming,
    private readonly focus: Focus,
    private readonly loop: Position,
    level: Level,
  ) {
    this.awaited = level.entrance.ownFrame;
    arming.add(
      'step',
      pointsOf(loop.source).filter((point) => isStepPoint(point) && !this.isInLoop(point)),
    );
  }

  check(event: RunEvent): Reason | null {
    if (event.kind === 'return') return event.frame === this.awaited ? STEPPED : null;
    if (event.kind !== 'point' || this.isInLoop(event.position)) return null;
    const level = this.stack.levelAt(event);
    if (level.kind === 'function') this.arming.release('step', event.position);
    return this.focus.accepts(event, level) ? STEPPED : null;
  }

  private isInLoop(point: Position): boolean {
    return point !== this.loop && contains(this.loop, point);
  }
}

function loopAround(position: Position): Position | undefined {
  const isLoop = ({ source, start }: Position): boolean =>
    /^(for|while|repeat)(?![\w.])/.test(source.text.slice(start, start + 7));
  const loops = pointsOf(position.source).filter((point) => contains(point, position) && isLoop(point));
  return loops.findLast((loop) => loop !== position) ?? loops.at(-1);
}

/** Null at top level outside any loop, where there is nothing to finish but the program. */
export function stepOut(
  stack: LiveStack,
  arming: Arming,
  level: Level,
  focus: Focus,
  stepOnward: (event: RunEvent) => Step,
): Step | null {
  const isFileLevel = level.kind === 'top' || (level.ownFrame?.args === null && level.host === null);
  const loop = isFileLevel && level.position !== null ? loopAround(level.position) : undefined;
  if (loop !== undefined) return new FinishLoop(stack, arming, focus, loop, level);
  if (isTopLevel(level)) return null;
  return new FinishLevel(isFileLevel ? level.entrance : level, stepOnward);
}
