import type { Fix } from '../fixing/revisions';
import type { Reason, RunEvent } from '../inspection/stack/events';
import type { Focus } from '../inspection/stack/focus';
import type { Level } from '../inspection/stack/level';
import { type Moment, type PointAddress, statementMoment } from './moments';

/** What a replay is for. Each runs up to its `moment`; a search then knows where to go. */
export type Goal =
  | { readonly kind: 'visit'; readonly moment: Moment; readonly reason: Reason | null }
  | ({ readonly kind: 'last-breakpoint' } & Search)
  /** Runs the new text of a file, and ends sooner if that does something new. */
  | { readonly kind: 'first-change'; readonly moment: Moment; readonly fix: Fix }
  /** Only looks on the way, and is given up at its moment. */
  | { readonly kind: 'survey'; readonly moment: Moment }
  | StepSearch;

/** It goes backwards, by a replay for each span between checkpoints. */
interface Search {
  readonly moment: Moment;
  /** From the statement at this clock on, there is nothing to be found. */
  readonly searchedFrom?: number;
}

/** Looks for the last statement or stage of the code in focus. */
export interface StepSearch extends Search {
  readonly kind: 'last-step';
  readonly focus: Focus;
  /** How many searches have failed to find it shortly before their moment. */
  readonly failures: number;
  /** After two, the replay listens for this statement all the way. */
  readonly statement?: PointAddress;
  /** How far back it is to listen to every event, if a checkpoint has cut the last search short of that. */
  readonly horizon?: number;
  /** The search that this stands for, if it ends sooner. Its own moment may then be the answer. */
  readonly whole?: StepSearch;
  readonly isToRunWhole?: boolean;
}

export const START: Goal = { kind: 'visit', moment: statementMoment(1), reason: { reason: 'entry' } };

const NOTHING_EARLIER = 'No breakpoint is reached before that point, so this is the start of the program.';

/** Where Reverse leads if it finds nothing. */
export const NO_BREAKPOINT: Goal = {
  kind: 'visit',
  moment: START.moment,
  reason: { reason: 'entry', description: 'No earlier breakpoint', text: NOTHING_EARLIER },
};

/** Where the program is stopped. */
export interface Scene {
  readonly event: RunEvent;
  readonly level: Level;
  readonly moment: Moment;
  /** Null where the client already takes the program to be stopped here. */
  readonly reason: Reason | null;
  /** The variables have been put back as they were, but the evaluator itself is further on. */
  readonly isRewound: boolean;
}
