import type { Reason, RunEvent } from '../inspection/stack/events';
import type { LiveStack } from '../inspection/stack/live-stack';
import { type Goal, NO_BREAKPOINT, type Scene, START } from './goals';
import type { Moments, PointAddress } from './moments';
import type { RecentPast } from './recent-past';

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
    return this.recentPast.opensAt;
  }

  get soughtStatement(): PointAddress | undefined {
    return this.goal.kind === 'last-step' ? this.goal.statement : undefined;
  }

  pass(event: RunEvent, hit: Reason | null): void {
    const { goal } = this;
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
    const isSettled = goal.kind === 'last-breakpoint' || goal.statement !== undefined;
    return recentPast.reach(isSettled ? this.found : goal);
  }
}
