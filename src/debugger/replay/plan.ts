// Which stretch of the past a replay has to run for its goal.
import { type Goal, START, type StepSearch } from './goals';
import { beginsWithStatement, statementMoment } from './moments';
import type { Timeline } from './timeline';

/** Each span of a search is longer than the last, by this part of all that has been searched. */
const SPAN_GROWTH = 1 / 6;

export interface Plan<From> {
  readonly goal: Goal;
  /** Null to run from the start of the program. */
  readonly from: From | null;
}

/** The search that ends with the last statement which could be its answer. That statement may have taken any time. */
function shortened(goal: StepSearch, { longCalls, edits }: Timeline): StepSearch {
  const { moment } = goal;
  const end = beginsWithStatement(moment) ? moment.clock - 1 : moment.clock;
  const last = end < moment.clock ? longCalls.lastOutside(end) : end;
  // An edit has statements of its own, and moves the clock without one.
  const isEdited = edits.some((edit) => edit.end >= last && edit.moment.clock <= end);
  return isEdited ? goal : { ...goal, moment: statementMoment(last), whole: goal };
}

/** The latest clock that a replay can start from. */
function latestStart(goal: Goal): number {
  const { moment } = goal;
  if (goal.kind === 'visit') return moment === START.moment ? 0 : moment.clock;
  // A fix makes another program of it, and a survey listens from the start.
  if (goal.kind !== 'last-step' && goal.kind !== 'last-breakpoint') return 0;
  const { searchedFrom } = goal;
  if (searchedFrom !== undefined) return searchedFrom - 1 - SPAN_GROWTH * (moment.clock - searchedFrom);
  const leavesOutMoment = beginsWithStatement(moment) && !(goal.kind === 'last-step' && goal.whole);
  return leavesOutMoment ? moment.clock - 1 : moment.clock;
}

/** `checkpointBy` gives the last checkpoint that was taken no later than a clock. */
export function planReplay<From>(
  goal: Goal,
  timeline: Timeline,
  checkpointBy: (clock: number) => From | null,
): Plan<From> {
  const from = checkpointBy(latestStart(goal));
  if (goal.kind !== 'last-step' || goal.statement !== undefined || goal.isToRunWhole) return { goal, from };
  if (checkpointBy(goal.moment.clock) === null) return { goal, from };
  const shorter = shortened(goal, timeline);
  return { goal: shorter, from: checkpointBy(latestStart(shorter)) };
}
