import type { Interpreter } from '../../runtime/eval/core/interpreter';
import type { Binding, Environment, Position, Source } from '../../runtime/values';
import type { PromiseLedger } from '../inspection/promises/ledger';
import type { Reason, RunEvent } from '../inspection/stack/events';
import type { Level } from '../inspection/stack/level';
import type { LiveStack } from '../inspection/stack/live-stack';
import type { BindingAddress } from '../link/messages';
import type { Footprint } from './footprints';
import type { Goal, Scene } from './goals';
import { Journey } from './journey';
import { addressedPoints, type Moment, Moments } from './moments';
import { RecentPast } from './recent-past';
import type { TapeDeck } from './tape';
import type { Edit, Timeline } from './timeline';

export interface HistoryNeeds {
  readonly r: Interpreter;
  readonly timeline: Timeline;
  readonly deck: TapeDeck;
  readonly stack: LiveStack;
  readonly ledger: PromiseLedger;
  repeat(top: Level, edit: Edit): void;
  diverge(detail: string): never;
}

/** Where one run is in the session's timeline: its moments, the edits that it has made, and its way to a goal. */
export class RunHistory {
  private readonly moments: Moments;
  private journey: Journey | null = null;
  /** The last stretch of a replay, until the program moves on. */
  private recentPast: RecentPast | null = null;
  /** How many of the timeline's edits this run has made. */
  private editsMade = 0;

  constructor(
    private readonly needs: HistoryNeeds,
    goal: Goal | null,
  ) {
    const { r, deck, stack, ledger } = needs;
    this.moments = new Moments(r, deck);
    if (goal === null) return;
    this.recentPast = new RecentPast(r, stack, this.moments, ledger, goal.moment.clock);
    this.journey = new Journey(goal, stack, this.moments, this.recentPast);
  }

  /** The goal of the replay, while it is on its way there. */
  get goal(): Goal | null {
    return this.journey?.goal ?? null;
  }

  /** The next statement from which it needs to hear every event. */
  get alarm(): number {
    return Math.min(this.nextEdit?.moment.clock ?? Infinity, this.journey?.alarm ?? Infinity);
  }

  /** The bindings whose writes it needs to hear of. */
  get awaitedBindings(): BindingAddress[] {
    return this.awaitedMoments().flatMap(({ binding }) => binding ?? []);
  }

  /** The stop points of `source` that it needs to hear of. */
  awaitedPointsIn(source: Source): Position[] {
    const addresses = this.awaitedMoments().map(({ point }) => point);
    return addressedPoints(source, [...addresses, this.journey?.soughtStatement]);
  }

  /** Call it first for each event. */
  note(event: RunEvent): void {
    this.moments.note(event);
  }

  momentOf(event: RunEvent): Moment {
    return this.moments.of(event);
  }

  /** Makes again the changes that the user made at this event. */
  repeatEdits(event: RunEvent): void {
    const { needs } = this;
    for (let edit; (edit = this.nextEdit) !== undefined && this.moments.isAt(event, edit.moment);) {
      this.editsMade++;
      this.forbidUndo();
      needs.repeat(needs.stack.levelAt(event), edit);
    }
    if (needs.r.now.clock > (this.nextEdit?.moment.clock ?? Infinity))
      needs.diverge('it missed the place of a change made from the console');
  }

  /** For a replay: null while it is on its way, and then the scene to stop in or a further replay to make. */
  travelOn(event: RunEvent, hit: Reason | null): Scene | Goal | null {
    const journey = this.journey as Journey;
    const { moment } = journey.goal;
    if (this.moments.isAt(event, moment)) {
      this.journey = null;
      return journey.arrive(event);
    }
    if (this.needs.r.now.clock > moment.clock) this.needs.diverge('it missed the place to stop');
    journey.pass(event, hit);
    return null;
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
    return [...deck.cutTape(clock), ...timeline.cutAfter(clock, this.editsMade)];
  }

  keep(edit: Edit): void {
    this.moveOn();
    this.editsMade = this.needs.timeline.edits.push(edit);
  }

  private get nextEdit(): Edit | undefined {
    return this.needs.timeline.edits.at(this.editsMade);
  }

  private awaitedMoments(): Moment[] {
    const edits = this.needs.timeline.edits.slice(this.editsMade).map((edit) => edit.moment);
    return this.journey === null ? edits : [...edits, this.journey.goal.moment];
  }
}
