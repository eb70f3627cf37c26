import { type Frame, framesUpTo } from '../../runtime/eval/core/frame';
import type { Interpreter } from '../../runtime/eval/core/interpreter';
import { Quit } from '../../runtime/eval/core/jumps';
import type { Display } from '../../runtime/eval/core/observer';
import { endProgram } from '../../runtime/eval/top-level/script';
import { untilQuit } from '../../runtime/eval/top-level/top-level';
import { PollTimer } from '../../runtime/host/poll-timer';
import { type Binding, type Environment, type Position, Source } from '../../runtime/values';
import type { Reason, RunEvent } from '../inspection/stack/events';
import type { BindingAddress } from '../link/messages';
import { PACKAGE_WORK } from '../replay/footprints';
import type { Goal, Scene } from '../replay/goals';
import type { RunHistory } from '../replay/history';
import type { Edit } from '../replay/timeline';
import { type Conductor, type Instruments, makeInstruments, type Shared } from './instruments';
import { runProgram } from './program';
import type { Step } from './stepping/step';

/** How a run gives way to another. */
export interface Succession {
  isInPast(run: Run): boolean;
  takeAsPresent(run: Run): void;
  /** Replays the program up to a goal. It returns only if that fails, to the present, with the reason. */
  travel(from: Run, goal: Goal): string;
  /** Gives up the replay `run`: to start another, or to go back to the present with an explanation. */
  leave(run: Run, next: Goal | string): never;
}

/** One execution of the program: the first, or a replay of it. It decides at each event whether to stop. */
export class Run implements Conductor {
  private readonly parts: Instruments;
  private readonly r: Interpreter;
  private readonly history: RunHistory;
  private readonly mailTimer = new PollTimer();
  /** The step under way. */
  private step: Step | null = null;
  /** The call that the companion was making when a pause was asked for. */
  private pausedCall: Frame | null = null;

  constructor(
    private readonly shared: Shared,
    private readonly succession: Succession,
    goal: Goal | null,
  ) {
    this.parts = makeInstruments(shared, this, goal);
    this.r = this.parts.program.r;
    this.history = this.parts.history;
    if (goal === null && shared.launch.stopOnEntry)
      this.step = this.parts.program.stepper.into(null, 'entry');
  }

  get clock(): number {
    return this.r.now.clock;
  }

  get frame(): Frame | null {
    return this.r.now.frame;
  }

  get hasFuture(): boolean {
    return this.succession.isInPast(this) && this.parts.deck.hasMoreToPlay;
  }

  get isLateToReport(): boolean {
    return this.isReplaying && this.mailTimer.isOverdue;
  }

  /** Gives the exit status. */
  execute(): number {
    const { launch, presenter } = this.shared;
    const { listener, breakpoints } = this.parts;
    const bookmark = { source: new Source(launch.text, launch.program), offset: 0 };
    this.r.attach(listener);
    for (const { serial } of this.history.awaitedBindings) breakpoints.watch(serial);
    this.refreshBreakpoints();
    const status = untilQuit(this.r, () => endProgram(this.r, runProgram(this.r, bookmark)));
    if (this.isReplaying) this.diverge('it ended too soon');
    this.parts.companionWait.end();
    presenter.showPlots(this.r);
    return status;
  }

  /** Stops listening and silences the host, so that unwinding this run has no effect. */
  abandon(): void {
    this.r.attach(null);
    this.parts.deck.silence();
  }

  /** Lets go of the program's data. The run stays on the JavaScript stack, under the replay that replaced it. */
  release(): void {
    this.abandon();
    for (const { env } of framesUpTo(this.r.now.frame)) env.slots.fill(undefined);
    this.r.globalEnv.slots.fill(undefined);
  }

  hear(event: RunEvent): void {
    this.r.realm.oversight.inspect(() => this.consider(event));
  }

  awaits(position: Position, isEntry: boolean): boolean {
    return this.parts.capturedPoints.awaits(position, isEntry);
  }

  noteMissed(position: Position): void {
    if (this.history.goal?.kind === 'last-breakpoint') this.shared.presenter.showMissed(position);
  }

  noteWrite(env: Environment, name: string, binding: Binding | undefined): void {
    const isAwaited = (awaited: BindingAddress): boolean =>
      awaited.serial === env.serial && awaited.name === name;
    if (this.parts.breakpoints.covers(env, name) || this.history.awaitedBindings.some(isAwaited))
      this.hear({ kind: 'write', env, name, binding });
    this.history.noteWrite(env, name, binding);
  }

  noteLastingChange(): void {
    this.history.forbidUndo();
  }

  display(item: Display): void {
    const { deck, program } = this.parts;
    this.history.forbidUndo();
    const isRepeated = this.isReplaying || deck.isBeforeEnd;
    if (!isRepeated) this.shared.presenter.show(item, program.previews);
  }

  wake(): void {
    this.r.now.alarm = 0;
  }

  /** Acts on what the client has sent since the last look. */
  readMail(): void {
    const { client, timeline, presenter } = this.shared;
    const { goal } = this.history;
    this.mailTimer.noteLook(this.clock);
    client.receive();
    if (goal !== null && client.wantsInterrupt) this.succession.leave(this, 'Going back was cancelled.');
    if (client.wantsQuit) this.quit();
    if (goal !== null) presenter.showProgress(this.clock / goal.moment.clock);
    else if (this.clock > timeline.tape.endClock) this.goLive();
    this.refreshBreakpoints();
  }

  attend(call: Frame | null): void {
    if (this.shared.client.wantsPause) this.pausedCall = call;
    this.refreshBreakpoints();
    this.tune();
    this.wake();
  }

  pauseAt(event: RunEvent): void {
    this.r.realm.oversight.inspect(() => this.stopAt(event, { reason: 'pause' }));
  }

  /** Ends the program where it is, flushing the files that it has open. */
  quit(): never {
    if (this.succession.isInPast(this)) this.succession.leave(this, 'The session is ending.');
    this.r.attach(null);
    this.parts.companionWait.dismiss();
    throw new Quit(0);
  }

  goLive(): void {
    if (!this.succession.isInPast(this)) return;
    if (this.isReplaying) this.diverge('it went on past the place to stop');
    this.succession.takeAsPresent(this);
  }

  diverge(detail: string): never {
    const reason = `The program did not run the same way again (${detail}), so its past cannot be shown.`;
    return this.succession.leave(this, reason);
  }

  keep(edit: Edit): void {
    const { launch, presenter, timeline, companion } = this.shared;
    const { clock } = edit.moment;
    if (this.succession.isInPast(this)) {
      const hadFuture = clock < timeline.tape.endClock;
      const footprints = this.history.cutFuture(clock);
      if (hadFuture || footprints.length > 0) presenter.showNewFuture(footprints, launch.cwd);
      if (companion.goBack(footprints.filter((each) => each === PACKAGE_WORK).length))
        presenter.warnOfRetracing();
      this.goLive();
    }
    this.history.keep(edit);
  }

  private get isReplaying(): boolean {
    return this.history.goal !== null;
  }

  private refreshBreakpoints(): void {
    const { launch, client } = this.shared;
    if (!launch.noDebug) this.parts.breakpoints.update(client.breakpoints, this.isReplaying);
  }

  private consider(event: RunEvent): void {
    const isStatement =
      event.kind === 'idle' || (event.kind === 'point' && event.position.role === 'statement');
    if (isStatement) this.parts.companionWait.end();
    const { client } = this.shared;
    if (isStatement && (this.clock >= this.mailTimer.due || client.doorbell[0] !== 0 || client.wantsQuit))
      this.readMail();
    this.history.note(event);
    if (event.kind === 'signal') this.parts.program.stepper.noteSignal(event);
    const hit = this.parts.breakpoints.check(event);
    if (hit !== null && hit.reason !== 'data breakpoint')
      this.shared.revealed.reveal(event, this.parts.stack.levelAt(event));
    this.history.repeatEdits(event);
    if (this.isReplaying) this.travelOn(event, hit);
    else this.decide(event, hit, isStatement);
    this.tune();
  }

  private decide(event: RunEvent, hit: Reason | null, isStatement: boolean): void {
    const { step } = this;
    const { launch, client, timeline } = this.shared;
    const stepped = step?.check(event) ?? null;
    if (stepped !== null && step?.undoneAt) timeline.noteStep(step.undoneAt, this.history.momentOf(event));
    const isBack = event.kind === 'return' && event.frame === this.pausedCall && event.value !== undefined;
    const paused = (isStatement || isBack) && client.wantsPause ? { reason: 'pause' } : null;
    const reason = stepped?.reason === 'entry' ? stepped : (hit ?? paused ?? stepped);
    if (reason !== null && !launch.noDebug) this.stopAt(event, reason);
    else this.parts.capturedPoints.notePassing(event);
  }

  private travelOn(event: RunEvent, hit: Reason | null): void {
    const next = this.history.travelOn(event, hit);
    if (next === null) return;
    if (!('event' in next)) return this.succession.leave(this, next);
    this.refreshBreakpoints();
    this.stayStopped(next);
  }

  private stopAt(event: RunEvent, reason: Reason): void {
    const { stack, arming } = this.parts;
    this.step = this.pausedCall = null;
    this.parts.companionWait.end();
    arming.release('step');
    this.parts.capturedPoints.noteStop();
    const moment = this.history.momentOf(event);
    this.stayStopped({ event, level: stack.levelAt(event), moment, reason, isRewound: false });
  }

  /** Returns when the program is to go on. Going back leaves by a jump, unless it fails. */
  private stayStopped(first: Scene): void {
    for (let scene = first; ;) {
      this.parts.breakpoints.lastStop = scene;
      const departure = this.shared.presenter.showStop(scene, this.parts.program) ?? this.quit();
      if ('step' in departure) {
        this.history.moveOn();
        this.step = departure.step;
        return this.refreshBreakpoints();
      }
      const next = this.history.rewind(departure.goal);
      scene = 'event' in next ? next : { ...scene, reason: this.replayTo(next) };
    }
  }

  /** Returns only if the replay fails, with what to tell the user. */
  private replayTo(goal: Goal): Reason {
    const failure = this.succession.travel(this, goal);
    if (this.shared.client.wantsQuit) this.quit();
    const text = `${failure} The program is back at the furthest point that it had reached.`;
    return { reason: 'step', description: 'Back in the present', text };
  }

  /** Asks the evaluator for no more events than someone is waiting for. */
  private tune(): void {
    const { step } = this;
    const { breakpoints, listener } = this.parts;
    const { alarm } = this.history;
    const hearsAllPoints =
      step?.hearsAllPoints || breakpoints.hearsAllPoints || this.shared.client.wantsPause;
    this.r.now.alarm = hearsAllPoints ? 0 : Math.min(this.mailTimer.due, alarm);
    listener.isAttentive = this.clock >= alarm || (step?.hearsCalls ?? false) || breakpoints.hearsCalls;
    listener.awaitedClock = alarm;
    listener.followsConditions = breakpoints.hearsHandledConditions;
    listener.followsCalls = hearsAllPoints || breakpoints.hearsCalls || breakpoints.hearsWrites;
    this.parts.capturedPoints.isSearching = hearsAllPoints;
    listener.awaited = this.pausedCall ?? step?.awaited ?? null;
  }
}
