import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import type { Display, Observer } from '../../../runtime/eval/core/observer';
import type { Tracer } from '../../../runtime/eval/core/tracer';
import type { LiveStack } from '../../inspection/stack/live-stack';
import type { Previews } from '../../inspection/values/previews';
import type { Scene } from '../../replay/goals';
import type { Watches } from '../evaluation/guard';
import type { Arming } from '../stepping/arming';

/** What a surveyor has of the replay that it follows. */
export interface Surveyed {
  readonly r: Interpreter;
  readonly stack: LiveStack;
  readonly arming: Pick<Arming, 'add'>;
  readonly watches: Watches;
  readonly previews: Previews;
  /** Call it when the surveyor's settings have changed. */
  tune(): void;
  /** Throws if the survey is to be given up. */
  readMail(): void;
}

/** Finds something out about the past, by following a replay that is then thrown away. */
export interface Surveyor<Finding> extends Partial<Pick<Observer, 'call' | 'return' | 'assign'>> {
  /** Null while it has no use for one. */
  readonly tracer: Tracer | null;
  /** Whether it must hear of every value and write, which compiled code does not tell. */
  readonly needsWalker: boolean;
  /** The next statement at which to call `keepUp`. */
  readonly alarm: number;
  keepUp?(): void;
  /** Gives a finding if this is what it was waiting for. */
  display?(item: Display): Finding | undefined;
  /** The replay has come to its moment. */
  conclude(scene: Scene): Finding;
}
