import type { Interpreter } from '../../runtime/eval/interpreter';
import { Quit } from '../../runtime/eval/jumps';
import type { Display } from '../../runtime/eval/observer';
import { runScript } from '../../runtime/eval/top-level';
import { PollTimer } from '../../runtime/host/poll-timer';
import { rscriptArguments, startSession } from '../../runtime/session';
import { parseEach } from '../../runtime/syntax/parsing/parser';
import { type Environment, Source } from '../../runtime/values';
import { Breakpoints } from '../breakpoints/breakpoints';
import { repeatEdit } from '../evaluation/edits';
import { type Goal, Journey } from '../history/journey';
import { addressedPoints, type Moment, Moments } from '../history/moments';
import type { RecentPast } from '../history/recent-past';
import { TapeDeck } from '../history/tape';
import { Origins } from '../inspection/origins';
import { Previews } from '../inspection/previews';
import { PromiseLedger } from '../promises/ledger';
import type { Level, Viewpoint } from '../stack/level';
import type { Step } from '../stepping/step';
import { StepInto } from '../stepping/step-into';
import { Arming } from './arming';
import type { Engine } from './engine';
import { levelAt, type Reason, type RunEvent } from './events';
import { Listener } from './listener';
import { Machine } from './machine';
import { type Scene, stayStopped } from './stop';

/** One execution of the program: the first, or a replay of it. It decides at each event whether to stop. */
export class Run {
  readonly r: Interpreter;
  readonly machine: Machine;
  readonly deck: TapeDeck;
  readonly viewpoint: Viewpoint;
  readonly origins: Origins;
  readonly previews: Previews;
  readonly ledger: PromiseLedger;
  readonly breakpoints: Breakpoints;
  readonly arming = new Arming((source) => this.armNewCode(source));

  /** The step under way. */
  step: Step | null = null;
  /** The last stretch of a replay, until the program moves on. */
  recentPast: RecentPast | null = null;
  /** How many of the timeline's edits this run has made. */
  editsMade = 0;
  /** Where the program last stopped. */
  lastStop: Scene | null = null;

  private readonly listener: Listener;
  private readonly moments: Moments;
  private readonly mailTimer = new PollTimer();
  private journey: Journey | null;

  constructor(
    readonly engine: Engine,
    goal: Goal | null,
  ) {
    const { launch, client, library, timeline } = engine;
    this.machine = new Machine(this);
    this.deck = new TapeDeck(timeline.tape, this.machine.host, {
      clock: (): number => this.r.clock,
      onLive: (): void => engine.takeAsPresent(this),
      onWait: (): void => this.hear(this.machine.announceWait()),
      onDivergence: (detail): never => engine.diverge(this, detail),
    });
    const commandArgs = rscriptArguments([`--file=${launch.program}`], launch.args);
    const r = (this.r = startSession({ host: this.machine.host, library, commandArgs, interactive: false }));
    r.host = this.deck.host;
    this.viewpoint = { globalEnv: r.globalEnv, justMyCode: launch.justMyCode };
    this.origins = new Origins(this.viewpoint);
    this.previews = new Previews(this.origins);
    this.ledger = new PromiseLedger(r, this.viewpoint, this.previews);
    this.moments = new Moments(r, this.deck);
    this.breakpoints = new Breakpoints(this);
    this.listener = new Listener(this, r, this.ledger, client.doorbell);
    this.journey = goal === null ? null : new Journey(this, goal);
    if (goal === null && launch.stopOnEntry) this.step = new StepInto(this, 'entry');
  }

  /** The goal of the replay, while it is on its way there. */
  get goal(): Goal | null {
    return this.journey?.goal ?? null;
  }

  /** Gives the exit status. */
  execute(): number {
    const { program, text } = this.engine.launch;
    const statements = [...parseEach(new Source(text, program))];
    this.r.attach(this.listener);
    for (const moment of this.awaitedMoments())
      if (moment.binding) this.breakpoints.data.watch(moment.binding.serial);
    this.breakpoints.refresh();
    return runScript(this.r, statements);
  }

  levelAt(event: RunEvent): Level {
    return levelAt(this.r, this.viewpoint, event);
  }

  momentOf(event: RunEvent): Moment {
    return this.moments.of(event);
  }

  isWatching(env: Environment, name: string): boolean {
    if (this.breakpoints.data.covers(env, name)) return true;
    return this.awaitedMoments().some(
      ({ binding }) => binding?.serial === env.serial && binding.name === name,
    );
  }

  /** Runs the debugger's own code, which must ask nothing of the companion. */
  look(action: () => void): void {
    const { realm } = this.r;
    const { isBeingInspected } = realm;
    realm.isBeingInspected = true;
    try {
      action();
    } finally {
      realm.isBeingInspected = isBeingInspected;
    }
  }

  hear(event: RunEvent): void {
    this.look(() => this.consider(event));
  }

  stopAt(event: RunEvent, reason: Reason | null): void {
    this.endStep();
    const scene = {
      event,
      level: this.levelAt(event),
      moment: this.momentOf(event),
      reason,
      isRewound: false,
    };
    this.look(() => stayStopped(this, scene));
  }

  display(item: Display): void {
    this.recentPast?.forbidUndo();
    this.engine.displays.show(item, this);
  }

  /** Stops listening and silences the host, so that unwinding this run has no effect. */
  abandon(): void {
    this.r.observer = this.r.realm.listener = null;
    this.deck.silence();
  }

  /** Lets go of the program's data. The run stays on the JavaScript stack, under the replay that replaced it. */
  release(): void {
    this.abandon();
    for (let { frame } = this.r; frame !== null; frame = frame.previous) frame.env.slots.fill(undefined);
    this.r.globalEnv.slots.fill(undefined);
  }

  /** Whether a long replay should read its mail, which is when it tells of its progress. */
  get isLateToReport(): boolean {
    return this.journey !== null && this.mailTimer.isOverdue;
  }

  /** Acts on what the client has sent since the last look. */
  readMail(): void {
    const { client } = this.engine;
    this.mailTimer.noteLook(this.r.clock);
    client.receive();
    if (this.journey !== null) this.journey.lookUp();
    else if (client.wantsQuit) this.quit();
    this.engine.noteProgress(this);
    this.breakpoints.refresh();
  }

  /** Ends the program where it is, flushing the files that it has open. */
  quit(): never {
    this.engine.leavePast(this);
    this.r.observer = this.r.realm.listener = null;
    throw new Quit(0);
  }

  private consider(event: RunEvent): void {
    const isStatement =
      event.kind === 'idle' || (event.kind === 'point' && event.position.role === 'statement');
    if (isStatement && (this.r.clock >= this.mailTimer.due || this.engine.client.doorbell[0] !== 0))
      this.readMail();
    this.moments.note(event);
    const hit = this.breakpoints.check(event);
    if (this.editsMade < this.engine.timeline.edits.length) this.repeatEdits(event);
    if (this.journey !== null) this.travelOn(this.journey, event, hit);
    else this.decide(event, hit, isStatement);
    this.tune();
  }

  private decide(event: RunEvent, hit: Reason | null, isStatement: boolean): void {
    const { step, engine } = this;
    const stepped = step?.check(event) ?? null;
    if (stepped !== null && step?.undoneAt) engine.timeline.noteStep(step.undoneAt, this.momentOf(event));
    const paused = isStatement && engine.client.wantsPause ? { reason: 'pause' } : null;
    const reason = stepped?.reason === 'entry' ? stepped : (hit ?? paused ?? stepped);
    if (reason !== null && !engine.launch.noDebug) this.stopAt(event, reason);
  }

  private travelOn(journey: Journey, event: RunEvent, hit: Reason | null): void {
    const hasArrived = this.moments.isAt(event, journey.goal.moment);
    if (!hasArrived) return journey.pass(event, hit);
    this.journey = null;
    const scene = journey.arrive(event);
    this.breakpoints.refresh();
    stayStopped(this, scene);
  }

  private repeatEdits(event: RunEvent): void {
    const { edits } = this.engine.timeline;
    while (this.editsMade < edits.length && this.moments.isAt(event, edits[this.editsMade].moment)) {
      this.recentPast?.forbidUndo();
      repeatEdit(this, this.levelAt(event), edits[this.editsMade++]);
    }
    if (this.r.clock > (edits[this.editsMade]?.moment.clock ?? Infinity)) {
      this.engine.diverge(this, 'it missed the place of a change made from the console');
    }
  }

  private endStep(): void {
    this.step = null;
    this.arming.release('step');
  }

  private awaitedMoments(): Moment[] {
    const edits = this.engine.timeline.edits.slice(this.editsMade).map((edit) => edit.moment);
    return this.journey === null ? edits : [...edits, this.journey.goal.moment];
  }

  private armNewCode(source: Source): void {
    this.breakpoints.lines.bindIn(source);
    const addresses = [...this.awaitedMoments().map((moment) => moment.point), this.journey?.soughtStatement];
    this.arming.add('history', addressedPoints(source, addresses));
  }

  /** Asks the evaluator for no more events than someone is waiting for. */
  private tune(): void {
    const { r, step, breakpoints, engine } = this;
    const nextEdit = engine.timeline.edits[this.editsMade]?.moment.clock ?? Infinity;
    const nextAwaited = Math.min(nextEdit, this.journey?.alarm ?? Infinity);
    const hearsAllPoints =
      step?.hearsAllPoints || breakpoints.functions.isEntering || engine.client.wantsPause;
    r.alarm = hearsAllPoints ? 0 : Math.min(this.mailTimer.due, nextAwaited);
    this.listener.isAttentive =
      r.clock >= nextAwaited || (step?.hearsCalls ?? false) || breakpoints.hearsCalls;
    this.listener.awaitedClock = nextAwaited;
    this.listener.awaited = step?.awaited ?? null;
  }
}
