import type { Reason, RunEvent } from '../engine/events';
import type { Run } from '../engine/run';
import type { Scene } from '../engine/stop';
import type { Focus } from '../stepping/focus';
import { type Moment, type PointAddress, statementMoment } from './moments';
import { RecentPast } from './recent-past';

/** What a replay is for. Each runs up to its `moment`; a search then knows where to go. */
export type Goal =
  | { readonly kind: 'visit'; readonly moment: Moment; readonly reason: Reason | null }
  | { readonly kind: 'last-breakpoint'; readonly moment: Moment }
  | StepSearch;

/** Looks for the last statement or stage of the code in focus. */
export interface StepSearch {
  readonly kind: 'last-step';
  readonly moment: Moment;
  readonly focus: Focus;
  /** How many searches have failed to find it shortly before their moment. */
  readonly failures: number;
  /** After two, the replay listens for this statement all the way. */
  readonly statement?: PointAddress;
}

export const START: Goal = { kind: 'visit', moment: statementMoment(1), reason: { reason: 'entry' } };

/** A replay on its way to its goal. */
export class Journey {
  private readonly recentPast: RecentPast;
  /** The best answer so far to a search. */
  private found: Goal = START;

  constructor(
    private readonly run: Run,
    readonly goal: Goal,
  ) {
    run.recentPast = this.recentPast = new RecentPast(run, goal.moment.clock);
  }

  /** From this statement on, it needs to hear every event. */
  get alarm(): number {
    return this.recentPast.opensAt;
  }

  get soughtStatement(): PointAddress | undefined {
    return this.goal.kind === 'last-step' ? this.goal.statement : undefined;
  }

  lookUp(): void {
    const { engine, r } = this.run;
    if (engine.client.wantsInterrupt) engine.leave(this.run, 'Going back was cancelled.');
    engine.progress.report(r.clock / this.goal.moment.clock);
  }

  pass(event: RunEvent, hit: Reason | null): void {
    const { run, goal } = this;
    if (run.r.clock > goal.moment.clock) run.engine.diverge(run, 'it missed the place to stop');
    this.recentPast.hear(event);
    const visit = (reason: Reason): Goal => ({ kind: 'visit', moment: run.momentOf(event), reason });
    if (goal.kind === 'last-breakpoint' && hit !== null) this.found = visit(hit);
    if (this.soughtStatement === undefined || goal.kind !== 'last-step' || event.kind !== 'point') return;
    if (goal.focus.accepts(event, run.levelAt(event))) this.found = visit({ reason: 'step' });
  }

  /** The scene to stop in. If that takes another replay, it leaves this one. */
  arrive(event: RunEvent): Scene {
    const { run, goal, recentPast } = this;
    recentPast.close();
    const scene = { event, level: run.levelAt(event), moment: run.momentOf(event), isRewound: false };
    if (goal.kind === 'visit') return { ...scene, reason: goal.reason };
    const isSettled = goal.kind === 'last-breakpoint' || goal.statement !== undefined;
    const next = recentPast.reach(isSettled ? this.found : goal);
    return 'event' in next ? next : run.engine.leave(run, next);
  }
}
