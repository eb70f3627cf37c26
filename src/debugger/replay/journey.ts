import { isChangedBy } from '../fixing/revisions';
import type { Reason, RunEvent } from '../inspection/stack/events';
import type { LiveStack } from '../inspection/stack/live-stack';
import { type Goal, NO_BREAKPOINT, type Scene, START } from './goals';
import type { Moments, PointAddress } from './moments';
import type { RecentPast } from './recent-past';

const AT_CHANGE: Reason = { reason: 'step', description: 'Paused at the first change' };
const NO_CHANGE: Reason = { reason: 'step', text: 'No code that has changed has run yet.' };

/** A replay on its way to its goal. */
export class Journey {
  /** The best answer so far to a search. */
  private found: Goal;

  constructor(
    readonly goal: Goal,
    private readonly stack: LiveStack,
    private readonly moments: Moments,
    private readonly recentPast: RecentPast,
  ) {
    this.found = goal.kind === 'last-breakpoint' ? NO_BREAKPOINT : START;
  }

  /** From this statement on, it needs to hear every event. */
  get alarm(): number {
    return this.keepsRecentPast ? this.recentPast.opensAt : this.goal.moment.clock;
  }

  get soughtStatement(): PointAddress | undefined {
    return this.goal.kind === 'last-step' ? this.goal.statement : undefined;
  }

  /** Whether this is a statement that a fix of the past has changed. */
  isChange(event: RunEvent): boolean {
    return (
      this.goal.kind === 'first-change' &&
      event.kind === 'point' &&
      isChangedBy(this.goal.fix, event.position)
    );
  }

  /** The start of a program is its first statement that can be shown, and a runner's come before that. */
  isBeforeStart(event: RunEvent): boolean {
    const { goal } = this;
    const isForStart = goal.kind === 'visit' && goal.moment === START.moment;
    return (
      isForStart &&
      this.stack.frame !== null &&
      !(event.kind === 'point' && this.stack.levelAt(event).isShown)
    );
  }

  /** Whether the replay has come to its goal. */
  isAt(event: RunEvent): boolean {
    const { moment } = this.goal;
    const isPastStart = moment === START.moment && this.moments.clock > moment.clock;
    return isPastStart || this.isChange(event) || this.moments.isAt(event, moment);
  }

  pass(event: RunEvent, hit: Reason | null): void {
    const { goal } = this;
    if (!this.keepsRecentPast) return;
    this.recentPast.hear(event);
    const visit = (reason: Reason): Goal => ({ kind: 'visit', moment: this.moments.of(event), reason });
    if (goal.kind === 'last-breakpoint' && hit !== null) this.found = visit(hit);
    if (this.soughtStatement === undefined || goal.kind !== 'last-step' || event.kind !== 'point') return;
    if (goal.focus.accepts(event, this.stack.levelAt(event))) this.found = visit({ reason: 'step' });
  }

  /** The scene to stop in, or the further replay that it takes. */
  arrive(event: RunEvent): Scene | Goal {
    const { goal, recentPast } = this;
    recentPast.close();
    const scene = {
      event,
      level: this.stack.levelAt(event),
      moment: this.moments.of(event),
      isRewound: false,
    };
    if (goal.kind === 'visit') return { ...scene, reason: goal.reason };
    if (goal.kind === 'survey') return { ...scene, reason: null };
    if (goal.kind === 'first-change')
      return { ...scene, reason: this.isChange(event) ? AT_CHANGE : NO_CHANGE };
    const isSettled = goal.kind === 'last-breakpoint' || goal.statement !== undefined;
    return recentPast.reach(isSettled ? this.found : goal);
  }

  private get keepsRecentPast(): boolean {
    return this.goal.kind !== 'first-change' && this.goal.kind !== 'survey';
  }
}
