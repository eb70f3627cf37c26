import type { Handler } from '../../../runtime/eval/core/handlers';
import type { Position } from '../../../runtime/values';
import type { PromiseLedger } from '../../inspection/promises/ledger';
import type { RunEvent } from '../../inspection/stack/events';
import { Focus } from '../../inspection/stack/focus';
import type { Level } from '../../inspection/stack/level';
import type { LiveStack } from '../../inspection/stack/live-stack';
import type { Scene } from '../../replay/goals';
import type { Moment } from '../../replay/moments';
import type { Arming } from './arming';
import { HandlerEntry, handlersFor } from './handler-entry';
import type { Step } from './step';
import { StepInto, StepIntoTarget } from './step-into';
import { stepOut } from './step-out';
import { StepOver } from './step-over';

type Place = Pick<Scene, 'level' | 'event'>;

const isEnding = ({ kind }: RunEvent): boolean => kind === 'return' || kind === 'forced';

/** Makes each kind of step for one run. */
export class Stepper {
  /** The handler that the stack may be unwinding to, since a step can start on the way there. */
  private lastCatcher: Handler | null = null;

  constructor(
    private readonly stack: LiveStack,
    private readonly arming: Arming,
    private readonly ledger: Pick<PromiseLedger, 'enteredByStep'>,
    /** The promises and blocks that the user has stepped into from the code that runs them, by their levels' ids. */
    private readonly enteredLevels: Set<string>,
  ) {}

  noteSignal(event: RunEvent): void {
    this.lastCatcher = handlersFor(event, this.stack).find(({ isExiting }) => isExiting) ?? this.lastCatcher;
  }

  focusAt({ level, event }: Place): Focus {
    return new Focus(level, event, this.enteredLevels);
  }

  over(from: Place, undoneAt?: Moment): Step {
    const { stack, lastCatcher } = this;
    const focus = this.focusAt(from);
    const handlers = new HandlerEntry(stack, focus);
    handlers.expect(handlersFor(from.event, stack));
    if (lastCatcher !== null && (stack.isRunningExitCode || isEnding(from.event)))
      handlers.expect([lastCatcher]);
    return new StepOver(stack, this.arming, focus, handlers, from.level, undoneAt);
  }

  into(from: Level | null, reason = 'step'): Step {
    return new StepInto(this.stack, this.ledger, this.enteredLevels, reason, from);
  }

  intoTarget(from: Place, target: Position): Step {
    return new StepIntoTarget(target, this.over(from), this.into(null));
  }

  /** Null where there is nothing to finish but the program. */
  outOf(level: Level, from: Place): Step | null {
    const onward = (event: RunEvent): Step => this.over({ event, level: this.stack.levelAt(event) });
    return stepOut(this.stack, this.arming, level, this.focusAt(from), onward);
  }
}
