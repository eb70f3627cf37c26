import { isChangedBy } from '../fixing/revisions';
import { pointsWithin } from '../inspection/sources/stop-points';
import { beginsStatement, type Reason, type RunEvent } from '../inspection/stack/events';
import type { Level } from '../inspection/stack/level';
import type { LiveStack } from '../inspection/stack/live-stack';
import { type Goal, NO_BREAKPOINT, type Scene, START, type StepSearch } from './goals';
import type { Moments, PointAddress } from './moments';
import type { RecentPast } from './recent-past';

const AT_CHANGE: Reason = { reason: 'step', description: 'Paused at the first change' };
const NO_CHANGE: Reason = { reason: 'step', text: 'No code that has changed has run yet.' };

/** A stage has no time of its own, so it may come after the last statement before a moment. */
function isInPipe(top: Level, { focus }: StepSearch): boolean {
  return [...top.downwards()].some((level) => {
    const statement = level.isShown && focus.includes(level) ? level.position?.statement : null;
    return (
      statement &&
      pointsWithin(statement).some((point) => point.role === 'stage' && point.statement === statement)
    );
  });
}

/** A replay on its way to its goal. */
export class Journey {
  /** The best answer so far to a search. */
  private found: Goal | null = null;

  constructor(
    readonly goal: Goal,
    private readonly stack: LiveStack,
    private readonly moments: Moments,
    private readonly recentPast: RecentPast,
    /** That of the checkpoint from which it runs, or 0. */
    private readonly startClock: number,
  ) {}

  /** From this statement on, it needs to hear every event. */
  get alarm(): number {
    return this.keepsRecentPast ? this.recentPast.opensAt : (this.searchedFrom ?? this.goal.moment.clock);
  }

  get isNearGoal(): boolean {
    return this.keepsRecentPast && this.recentPast.isOpening;
  }

  get progress(): number {
    const { goal, startClock, searchedFrom } = this;
    const [done, end] = [this.moments.clock - startClock, goal.moment.clock];
    return Math.max(
      0,
      searchedFrom === undefined ? done / (end - startClock + 1) : (end - searchedFrom + done) / end,
    );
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

  /** Whether a search has come to the part that it has been through. */
  endsSpan(event: RunEvent): boolean {
    return this.moments.clock >= (this.searchedFrom ?? Infinity) && beginsStatement(event);
  }

  pass(event: RunEvent, hit: Reason | null): void {
    const { goal } = this;
    if (this.keepsRecentPast) this.recentPast.hear(event);
    const visit = (reason: Reason): Goal => ({ kind: 'visit', moment: this.moments.of(event), reason });
    if (goal.kind === 'last-breakpoint' && hit !== null) this.found = visit(hit);
    if (this.soughtStatement === undefined || goal.kind !== 'last-step' || event.kind !== 'point') return;
    if (goal.focus.accepts(event, this.stack.levelAt(event))) this.found = visit({ reason: 'step' });
  }

  /** The scene to stop in, or the further replay that it takes. */
  arrive(event: RunEvent): Scene | Goal {
    const { goal, recentPast } = this;
    const scene = {
      event,
      level: this.stack.levelAt(event),
      moment: this.moments.of(event),
      isRewound: false,
    };
    recentPast.open(scene.level);
    recentPast.close();
    if (goal.kind === 'visit') return { ...scene, reason: goal.reason };
    if (goal.kind === 'survey') return { ...scene, reason: null };
    if (goal.kind === 'first-change')
      return { ...scene, reason: this.isChange(event) ? AT_CHANGE : NO_CHANGE };
    if (goal.kind === 'last-step' && goal.statement === undefined) return this.findLastStep(goal, scene);
    if (this.found === null && this.startClock > 0) return { ...goal, searchedFrom: this.startClock };
    return recentPast.reach(this.found ?? (goal.kind === 'last-breakpoint' ? NO_BREAKPOINT : START));
  }

  private findLastStep({ whole, ...goal }: StepSearch, scene: Omit<Scene, 'reason'>): Scene | Goal {
    if (whole === undefined) return this.recentPast.reach(goal);
    if (isInPipe(scene.level, goal)) return { ...whole, isToRunWhole: true };
    if (goal.focus.accepts(scene.event, scene.level)) return { ...scene, reason: { reason: 'step' } };
    return this.recentPast.reach(goal);
  }

  private get searchedFrom(): number | undefined {
    return 'searchedFrom' in this.goal ? this.goal.searchedFrom : undefined;
  }

  private get keepsRecentPast(): boolean {
    return (
      this.goal.kind !== 'first-change' && this.goal.kind !== 'survey' && this.searchedFrom === undefined
    );
  }
}
