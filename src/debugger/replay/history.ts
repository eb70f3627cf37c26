import type { Interpreter } from '../../runtime/eval/core/interpreter';
import type { Binding, Environment, Position, Source } from '../../runtime/values';
import { isChangedBy, revise } from '../fixing/revisions';
import type { PromiseLedger } from '../inspection/promises/ledger';
import type { SourceCatalog } from '../inspection/sources/catalog';
import type { Reason, RunEvent } from '../inspection/stack/events';
import type { LiveStack } from '../inspection/stack/live-stack';
import type { BindingAddress } from '../link/messages';
import type { Edit } from './edits';
import type { Footprint } from './footprints';
import type { Goal, Scene } from './goals';
import { Journey } from './journey';
import { addressedPoints, type Moment, Moments } from './moments';
import { RecentPast } from './recent-past';
import type { TapeDeck } from './deck';
import type { Timeline } from './timeline';

export interface HistoryNeeds {
  readonly r: Interpreter;
  readonly timeline: Timeline;
  readonly deck: TapeDeck;
  readonly stack: LiveStack;
  readonly ledger: PromiseLedger;
  readonly sources: Pick<SourceCatalog, 'identityOf'>;
  /** Whether a breakpoint on a call is waiting for that call's first statement. */
  isEntering(): boolean;
  repeat(event: RunEvent, edit: Edit): void;
  diverge(detail: string): never;
}

/** Where one run is in the session's timeline: its moments, the edits that it has made, and its way to a goal. */
export class RunHistory {
  private readonly moments: Moments;
  private journey: Journey | null = null;
  /** The last stretch of a replay, until the program moves on. */
  private recentPast: RecentPast | null = null;
  /** How many of the timeline's edits this run has made. */
  editsMade: number;
  /** When the innermost edit that is being made began. All that is awaited from before then comes after it. */
  private editStart = -Infinity;

  constructor(
    private readonly needs: HistoryNeeds,
    goal: Goal | null,
    start = { clock: 0, editsMade: 0 },
  ) {
    const { r, deck, stack, ledger } = needs;
    this.moments = new Moments(r, deck);
    this.editsMade = start.editsMade;
    if (goal === null) return;
    this.recentPast = new RecentPast(r, stack, this.moments, ledger, start.clock, goal.moment.clock);
    this.journey = new Journey(goal, stack, this.moments, this.recentPast, start.clock);
  }

  /** The goal of the replay, while it is on its way there. */
  get goal(): Goal | null {
    return this.journey?.goal ?? null;
  }

  /** The next statement from which it needs to hear every event. */
  get alarm(): number {
    return Math.min(this.nextEdit?.moment.clock ?? Infinity, this.journeyUnderWay?.alarm ?? Infinity);
  }

  /** Whether a replay is about to keep an undo log. Further steps back will start from here. */
  get isNearGoal(): boolean {
    return this.journeyUnderWay?.isNearGoal ?? false;
  }

  /** How much of its way a replay has come, from 0 to 1. */
  get progress(): number {
    return this.journey?.progress ?? 1;
  }

  /** The bindings whose writes it needs to hear of. */
  get awaitedBindings(): BindingAddress[] {
    return this.awaitedMoments().flatMap(({ binding }) => binding ?? []);
  }

  awaitsWrite(env: Environment, name: string): boolean {
    return this.awaitedBindings.some((awaited) => awaited.serial === env.serial && awaited.name === name);
  }

  /** The stop points of `source` that it needs to hear of. */
  awaitedPointsIn(source: Source): Position[] {
    const addresses = this.awaitedMoments().map(({ point }) => point);
    const { goal } = this;
    const changed =
      goal?.kind === 'first-change' ? source.stopPoints.filter((point) => isChangedBy(goal.fix, point)) : [];
    return [...changed, ...addressedPoints(source, [...addresses, this.journey?.soughtStatement])];
  }

  /** What to parse in place of a source that the run has just read. */
  revise(source: Source): Source {
    const { r, timeline, sources } = this.needs;
    const { goal } = this;
    const fixes = timeline.revisions.filter(({ until }) => r.now.clock <= until).map(({ fix }) => fix);
    if (goal?.kind === 'first-change') fixes.push(goal.fix);
    const isBaseFunction = (name: string): boolean => r.baseEnv.binding(name) !== undefined;
    return fixes
      .filter(
        ({ path }) => source.path !== null && sources.identityOf(path) === sources.identityOf(source.path),
      )
      .reduce((older, fix) => revise(older, fix, isBaseFunction), source);
  }

  /** Call it first for each event. */
  note(event: RunEvent): void {
    this.moments.note(event);
  }

  momentOf(event: RunEvent): Moment {
    return this.moments.of(event);
  }

  /** For a replay, before the edits at an event are repeated. Gives whether the replay ends at this event. */
  approach(event: RunEvent, hit: Reason | null): boolean {
    const journey = this.journeyUnderWay;
    if (journey === null || journey.isBeforeStart(event)) return false;
    const { moment } = journey.goal;
    if (journey.isAt(event)) return true;
    if (this.moments.clock > moment.clock && this.editStart < 0)
      this.needs.diverge('it missed the place to stop');
    journey.pass(event, hit);
    return journey.endsSpan(event) && !this.needs.isEntering();
  }

  /** The scene to stop in, or a further replay to make. The stop comes after those edits that came back to it. */
  arrive(event: RunEvent): Scene | Goal {
    const journey = this.journey as Journey;
    if (!journey.isChange(event)) this.repeatEdits(event, ({ end }) => end < Infinity);
    this.journey = null;
    return journey.arrive(event);
  }

  /** Makes again the changes that the user made at this event. */
  repeatEdits(event: RunEvent, isWanted = (_edit: Edit): boolean => true): void {
    const { needs, moments } = this;
    for (
      let edit;
      (edit = this.nextEdit) !== undefined && moments.isAt(event, edit.moment) && isWanted(edit);
    ) {
      this.editsMade++;
      needs.repeat(event, edit);
    }
    if (moments.clock > (this.nextEdit?.moment.clock ?? Infinity))
      needs.diverge('it missed the place of a change made from the console');
  }

  /** Runs the code of an edit, after which the run is back at the event noted last. */
  within<T>(start: number, action: () => T): T {
    const { editStart } = this;
    this.editStart = start;
    this.suspendUndo();
    try {
      return this.moments.aside(action);
    } finally {
      this.suspendUndo();
      this.editStart = editStart;
    }
  }

  /** The scene of a goal if undoing can reach it, or else the replay to make. */
  rewind(goal: Goal): Scene | Goal {
    return this.recentPast?.reach(goal) ?? goal;
  }

  noteWrite(env: Environment, name: string, binding: Binding | undefined): void {
    this.recentPast?.noteWrite(env, name, binding);
  }

  forbidUndo(): void {
    this.recentPast?.forbidUndo();
  }

  moveOn(): void {
    this.recentPast = null;
  }

  /** Forgets all that happened after `clock`, at which this run is stopped. Gives what it left behind. */
  cutFuture(clock: number): Footprint[] {
    const { deck, timeline } = this.needs;
    timeline.cutAfter(clock, this.editsMade);
    return deck.cutTape(clock);
  }

  keep(edit: Edit): void {
    this.moveOn();
    this.editsMade = this.needs.timeline.edits.push(edit);
  }

  /** A replay's undo log cannot follow an edit. It is closed by the time that the user makes one. */
  private suspendUndo(): void {
    if (this.journey === null) return;
    this.recentPast?.forbidUndo();
    this.recentPast?.close();
  }

  private isAhead({ clock }: Moment): boolean {
    return clock > this.editStart && !this.needs.deck.isOnTrial;
  }

  private get nextEdit(): Edit | undefined {
    const edit = this.needs.timeline.edits.at(this.editsMade);
    return edit !== undefined && this.isAhead(edit.moment) ? edit : undefined;
  }

  private get journeyUnderWay(): Journey | null {
    const { journey } = this;
    return journey?.goal.kind === 'first-change' || (journey !== null && this.isAhead(journey.goal.moment))
      ? journey
      : null;
  }

  private awaitedMoments(): Moment[] {
    const edits = this.needs.timeline.edits.slice(this.editsMade).map((edit) => edit.moment);
    return this.journey === null ? edits : [...edits, this.journey.goal.moment];
  }
}
