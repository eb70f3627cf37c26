import { type Frame, framesUpTo } from '../../runtime/eval/core/frame';
import type { Task } from '../../runtime/eval/core/registers';
import type { Operand, RValue } from '../../runtime/values';
import type { RunEvent } from '../inspection/stack/events';
import { isUsers } from '../inspection/stack/level';
import type { BreakpointSettings, Launch } from '../link/messages';
import type { Archive, Archived } from '../replay/checkpoints/archive';
import { Checkpoint } from '../replay/checkpoints/checkpoint';
import { TooSlow } from '../replay/checkpoints/imager';
import { Operands } from '../replay/checkpoints/operands';
import { type Attempt, CountedPace, type Pace, TimedPace } from '../replay/checkpoints/pace';
import { findRoute, type Route } from '../replay/checkpoints/route';
import type { DeckPosition, TapeDeck } from '../replay/deck';
import type { RunHistory } from '../replay/history';
import type { Timeline } from '../replay/timeline';
import type { Breakpoints } from './breakpoints/breakpoints';
import { serves, type Tally } from './breakpoints/tally';
import type { Interventions } from './console/interventions';
import type { Fixtures } from './fixtures';
import type { Machine, Surroundings } from './machine';
import { type Sequel, sequelOf } from './program';

type PointEvent = RunEvent & { kind: 'point' };

/** A checkpoint, with all else that a run needs in order to go on from there. */
export interface Resumption extends Archived {
  readonly fixtures: Fixtures;
  readonly sequel: Sequel;
  readonly deck: DeckPosition;
  readonly surroundings: Surroundings;
  readonly editsMade: number;
  readonly lastValue: RValue | undefined;
  readonly tally: Tally;
  makePace(): Pace;
  makeOperands(): Operands;
  /** Puts back what the debugger knew, given the stack that has been built again. */
  restoreRecords(frames: readonly Frame[]): void;
}

export interface CheckpointerNeeds {
  readonly launch: Launch;
  readonly client: { readonly breakpoints: BreakpointSettings };
  readonly archive: Archive<Resumption>;
  readonly timeline: Pick<Timeline, 'loss' | 'longCalls'>;
  readonly fixtures: Fixtures;
  readonly machine: Pick<Machine, 'surroundings'>;
  readonly deck: Pick<TapeDeck, 'position'>;
  readonly history: Pick<RunHistory, 'goal' | 'editsMade' | 'isNearGoal'>;
  readonly breakpoints: Pick<Breakpoints, 'tally' | 'hearsAllPoints'>;
  readonly interventions: Pick<Interventions, 'isNested' | 'lastValue'>;
}

/** The last checkpoint, no later than `clock`, from which these breakpoints would count as they do from the start. */
export function resumptionBy(
  archive: Archive<Resumption>,
  clock: number,
  settings: BreakpointSettings,
): Resumption | null {
  return archive.latest(clock, ({ tally }) => serves(tally, settings));
}

export function recordsOf(
  { ledger, reloader }: Fixtures,
  frames: readonly Frame[],
): Resumption['restoreRecords'] {
  const [restoreLedger, restoreReloader] = [ledger.save(frames), reloader.save()];
  return (rebuilt) => {
    restoreLedger(rebuilt);
    restoreReloader();
  };
}

function firstPace({ noDebug, env }: Launch): Pace {
  const spacing = noDebug ? Infinity : Number(env.RSCOPE_CHECKPOINT_SPACING);
  return spacing > 0 ? new CountedPace(spacing) : new TimedPace();
}

/** Takes the checkpoints of one run. */
export class Checkpointer {
  /** The return of a call that had begun by this clock is worth hearing of. */
  noticedAt: number;
  readonly pace: Pace;

  /** No checkpoint can be taken until this has returned. */
  private obstacle: Frame | null = null;
  private readonly operands: Operands;
  private lastClock: number;
  private isUrgent = false;

  constructor(
    private readonly needs: CheckpointerNeeds,
    from: Resumption | null,
  ) {
    this.pace = from?.makePace() ?? firstPace(needs.launch);
    this.operands = from?.makeOperands() ?? new Operands();
    this.noticedAt = this.lastClock = from?.checkpoint.clock ?? 0;
  }

  /** The clock from which it needs to hear a statement. */
  get alarm(): number {
    return this.mayTake ? this.pace.alarm : Infinity;
  }

  wantsStatement(wasted: number): boolean {
    return this.isDue && this.pace.pay(wasted);
  }

  private get isDue(): boolean {
    const { fixtures, archive } = this.needs;
    return this.mayTake && this.pace.isDue(fixtures.r.now.clock, this.isUrgent) && !archive.lacksRoom;
  }

  /** Call it first for each statement that is heard. */
  consider(event: PointEvent): void {
    const { fixtures, archive, client, history } = this.needs;
    const { clock } = fixtures.r.now;
    if (archive.lacksRoom) this.letGo();
    const isNovel = event.position.novelty > 0;
    // A stop is likely to follow soon after either, and steps back will then start from here.
    this.isUrgent ||= history.isNearGoal || (isNovel && isUsers(event.position));
    const { isDue } = this;
    if (isDue || isNovel) this.noticedAt = clock;
    if (this.obstacle === null && !isDue) this.isUrgent = false;
    if (!isDue) return;
    const known = resumptionBy(archive, clock, client.breakpoints)?.checkpoint.clock ?? 0;
    if (known > this.lastClock) this.pace.pass((this.lastClock = known));
    else this.pace.attempt(clock, (allowance) => this.attemptSafely(event, allowance));
  }

  noteReturn(frame: Frame, value: Operand | undefined): void {
    const { fixtures, timeline, interventions, history } = this.needs;
    const { now } = fixtures.r;
    if (!interventions.isNested && history.goal?.kind !== 'first-change')
      timeline.longCalls.noteReturn(frame, now.clock);
    this.operands.noteReturn(frame, value, now.clock);
    if (frame !== this.obstacle) return;
    this.obstacle = null;
    this.pace.retry();
    now.alarm = 0;
  }

  private letGo(): void {
    this.needs.archive.clear();
    this.needs.fixtures.imager.forget();
    this.operands.forget();
  }

  private get mayTake(): boolean {
    const { fixtures, timeline, history, interventions } = this.needs;
    const { now, realm, state } = fixtures.r;
    // The past in a new text is not the program's until it has been reached.
    const isOfProgram = !interventions.isNested && history.goal?.kind !== 'first-change';
    const isPlain = now.mayCompile && state.onReplace === null;
    return this.obstacle === null && isOfProgram && isPlain && realm.era !== null && timeline.loss === null;
  }

  /** Nothing that goes wrong here, such as the end of the JavaScript stack, may become the program's error. */
  private attemptSafely(event: PointEvent, allowance: number): Attempt {
    try {
      return this.attempt(event, allowance);
    } catch (fault) {
      if (!(fault instanceof TooSlow)) this.needs.fixtures.imager.forget();
      return 'unaffordable';
    }
  }

  private attempt(event: PointEvent, allowance: number): Attempt {
    const { launch, fixtures, breakpoints } = this.needs;
    const { r, reloader } = fixtures;
    const { task } = r.now;
    if (task === null || breakpoints.hearsAllPoints || reloader.hasSequelToCome) return 'obstructed';
    const sequel = sequelOf(r, task, launch, reloader);
    if (sequel === null) return 'obstructed';
    const route = findRoute(r, task, event.position, this.operands);
    if (!('obstacle' in route)) return this.take(event, task, route, sequel, allowance);
    // A call that compiled code has made by itself has no clock, and its return is not heard.
    if (route.obstacle?.clock) this.obstacle = route.obstacle;
    return 'obstructed';
  }

  private take({ env }: PointEvent, task: Task, route: Route, sequel: Sequel, allowance: number): number {
    const { fixtures, archive, machine, deck, history, breakpoints, interventions } = this.needs;
    const { r, imager } = fixtures;
    const { lastValue } = interventions;
    const checkpoint = new Checkpoint(r, imager, task, route, env, [lastValue], allowance);
    this.isUrgent = false;
    this.lastClock = checkpoint.clock;
    const frames = framesUpTo(r.now.frame);
    archive.add({
      checkpoint,
      time: this.pace.time,
      fixtures,
      sequel,
      deck: deck.position,
      surroundings: machine.surroundings,
      editsMade: history.editsMade,
      lastValue,
      tally: breakpoints.tally,
      makePace: this.pace.save(),
      makeOperands: this.operands.save(frames),
      restoreRecords: recordsOf(fixtures, frames),
    });
    return checkpoint.image.bytesToCopy;
  }
}
