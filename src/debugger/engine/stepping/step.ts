import type { Frame } from '../../../runtime/eval/core/frame';
import type { Reason, RunEvent } from '../../inspection/stack/events';
import type { Moment } from '../../replay/moments';

/** A step under way. It says what it needs to hear, so that the code it passes over runs at full speed. */
export interface Step {
  /** Else it hears only the stop points that it has armed. */
  readonly hearsAllPoints: boolean;
  /** Whether it hears calls, returns and promises. */
  readonly hearsCalls: boolean;
  /** A frame whose return it hears in any case. */
  readonly awaited: Frame | null;
  /** Where Step Back leads from the end of this step, if it undoes it. */
  readonly undoneAt?: Moment;

  /** Not null when the step is complete. */
  check(event: RunEvent): Reason | null;
}

export const STEPPED: Reason = { reason: 'step' };
