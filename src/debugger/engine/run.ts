import { type Frame, framesUpTo } from '../../runtime/eval/core/frame';
import type { Interpreter } from '../../runtime/eval/core/interpreter';
import type { Display } from '../../runtime/eval/core/observer';
import type { Restore } from '../../runtime/eval/core/snapshot';
import { endProgram } from '../../runtime/eval/top-level/script';
import { PollTimer } from '../../runtime/host/poll-timer';
import { startUp } from '../../runtime/start-up/start-up';
import type { Binding, Environment, Position, Source } from '../../runtime/values';
import { beginsStatement, type Reason, type RunEvent } from '../inspection/stack/events';
import type { Edit } from '../replay/edits';
import type { Goal } from '../replay/goals';
import type { RunHistory } from '../replay/history';
import { recordsOf, type Resumption } from './checkpointer';
import { Ending } from './ending';
import { Fork } from './fork';
import { type Conductor, type Instruments, makeInstruments, type Shared } from './instruments';
import { runSession } from './program';
import type { Step } from './stepping/step';
import { Stops } from './stops';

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
  private readonly fork: Fork;
  private readonly stops: Stops;
  private readonly ending: Ending;
  private readonly mailTimer = new PollTimer();
  /** Gives the interpreter of a checkpoint back as it was found. It is not, once this run is the present. */
  private giveBack: Restore | null = null;

  constructor(
    private readonly shared: Shared,
    private readonly succession: Succession,
    private readonly goal: Goal | null,
    private readonly from: Resumption | null = null,
  ) {
    this.parts = makeInstruments(shared, this, goal, from);
    this.r = this.parts.program.r;
    this.history = this.parts.history;
    this.fork = new Fork(shared, this.parts, this);
    this.stops = new Stops(shared, this.parts, this.fork, this);
    this.ending = new Ending(shared, this.parts);
  }

  get clock(): number {
    return this.r.now.clock;
  }

  get frame(): Frame | null {
    return this.r.now.frame;
  }

  get isInPast(): boolean {
    return this.succession.isInPast(this);
  }

  get isResumed(): boolean {
    return this.from !== null;
  }

  get hasFuture(): boolean {
    return this.isInPast && this.parts.deck.hasMoreToPlay;
  }

  /** Where there is a future to lose, a cancellation only pauses. */
  get isInterruptible(): boolean {
    return (this.shared.launch.interactive || this.parts.program.interventions.isNested) && !this.hasFuture;
  }

  get isLateToReport(): boolean {
    return this.isReplaying && this.mailTimer.isOverdue;
  }

  /** Gives the exit status. */
  execute(): number {
    const { from } = this;
    try {
      const status = this.ending.run(() => (from === null ? this.start() : this.resume(from)));
      if (this.isReplaying) this.diverge('it ended too soon');
      this.parts.companionWait.end();
      this.shared.presenter.showPlots(this.r);
      this.shared.desk.answer();
      return status;
    } finally {
      this.giveBack?.();
    }
  }

  /** Stops listening and silences the host, so that unwinding this run has no effect. */
  abandon(): void {
    this.r.attach(null);
    this.parts.deck.silence();
  }

  /** Lets go of the program's data. The run stays on the JavaScript stack, under the replay that replaced it. */
  release(successor: Run): void {
    if (successor.r === this.r) return this.parts.deck.silence();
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

  awaitsFunction(name: string): boolean {
    return this.parts.breakpoints.awaitsFunction(name);
  }

  noteMissed(position: Position): void {
    if (this.history.goal?.kind === 'last-breakpoint') this.shared.presenter.showMissed(position);
  }

  noteWrite(env: Environment, name: string, binding: Binding | undefined): void {
    if (this.parts.breakpoints.covers(env, name) || this.history.awaitsWrite(env, name))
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
    if (!isRepeated) this.shared.presenter.show(item, program.previews, this.clock);
  }

  revise(source: Source): Source {
    return this.history.revise(source);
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
    if (goal !== null) presenter.showProgress(this.history.progress);
    else if (this.clock > timeline.tape.endClock && !this.parts.deck.isOnTrial) this.goLive();
    this.refreshBreakpoints();
  }

  attend(call: Frame | null): void {
    if (this.shared.client.wantsPause) this.stops.pausedCall = call;
    this.refreshBreakpoints();
    this.tune();
    this.wake();
  }

  breakWait(event: RunEvent): void {
    const { client } = this.shared;
    if (client.wantsQuit) this.quit();
    this.r.realm.oversight.inspect(() => {
      this.heedCancellation(event);
      if (client.wantsPause && this.mayStop) this.stops.stopAt(event, { reason: 'pause' });
    });
    client.wantsPause = client.wantsCancel = false;
  }

  noteInterrupt(): void {
    this.parts.program.interventions.noteInterrupt();
  }

  /** It is the present that ends, since the files and connections are its own. */
  quit(): never {
    if (this.isInPast) this.succession.leave(this, 'The session is ending.');
    return this.ending.begin();
  }

  goLive(): void {
    if (!this.isInPast) return;
    if (this.isReplaying) this.diverge('it went on past the place to stop');
    this.giveBack = null;
    this.succession.takeAsPresent(this);
  }

  diverge(detail: string): never {
    const { archive, client } = this.shared;
    const { goal } = this.history;
    if (this.isResumed) archive.clear();
    if (this.isResumed && goal !== null) {
      client.remark(
        `A checkpoint could not be used (${detail}), so the program is run again from its start.`,
      );
      this.succession.leave(this, goal.kind === 'last-step' ? (goal.whole ?? goal) : goal);
    }
    const reason = `The program did not run the same way again (${detail}), so its past cannot be shown.`;
    return this.succession.leave(this, reason);
  }

  travel(goal: Goal): string {
    const failure = this.succession.travel(this, goal);
    if (this.shared.client.wantsQuit) this.quit();
    return failure;
  }

  keep(edit: Edit): void {
    this.fork.startFutureAt(edit.start);
    this.history.keep(edit);
  }

  withStep<T>(step: Step | null, action: () => T): T {
    return this.stops.withStep(step, action);
  }

  refreshBreakpoints(): void {
    const { launch, client } = this.shared;
    if (!launch.noDebug) this.parts.breakpoints.update(client.breakpoints, this.isReplaying);
  }

  /** Asks the evaluator for no more events than someone is waiting for. */
  tune(): void {
    const { step, pausedCall } = this.stops;
    const { breakpoints, listener } = this.parts;
    const { alarm } = this.history;
    const awaitedClock = Math.min(alarm, this.parts.checkpointer.alarm);
    const hearsAllPoints =
      step?.hearsAllPoints || breakpoints.hearsAllPoints || this.shared.client.wantsInterrupt;
    this.r.now.alarm = hearsAllPoints ? 0 : Math.min(this.mailTimer.due, awaitedClock);
    listener.isAttentive = this.clock >= alarm || (step?.hearsCalls ?? false) || breakpoints.hearsCalls;
    listener.awaitedClock = awaitedClock;
    listener.followsConditions = breakpoints.hearsHandledConditions;
    listener.followsTestFailures = breakpoints.hearsTestFailures;
    listener.followsCalls = hearsAllPoints || breakpoints.hearsCalls || breakpoints.hearsWrites;
    this.parts.capturedPoints.isSearching = hearsAllPoints;
    listener.awaited = pausedCall ?? step?.awaited ?? null;
  }

  private get isReplaying(): boolean {
    return this.history.goal !== null;
  }

  private get mayStop(): boolean {
    return !this.shared.launch.noDebug && !this.ending.hasBegun && this.parts.program.interventions.mayStop;
  }

  private start(): number {
    const { launch, bulletin } = this.shared;
    this.parts.install();
    this.listen();
    if (!startUp(this.r)) return endProgram(this.r, false);
    if (launch.stopOnEntry && this.goal === null) this.stopOnEntry();
    return runSession(this.r, launch, this.parts.program.reloader, bulletin);
  }

  private resume({ checkpoint, fixtures, sequel, restoreRecords }: Resumption): number {
    const { launch, bulletin } = this.shared;
    const { r, reloader, arming } = fixtures;
    const { program } = reloader;
    const restores = [checkpoint.savePresent(), recordsOf(fixtures, []), this.parts.install()];
    this.giveBack = (): void => {
      reloader.program = program;
      for (const restore of restores) restore([]);
    };
    checkpoint.enter({
      goAstray: (detail) => this.diverge(detail),
      arrive: (position, env) => {
        restoreRecords(framesUpTo(r.now.frame));
        this.listen();
        arming.review();
        this.parts.listener.stopPoint(position, env);
      },
    });
    return runSession(r, launch, reloader, bulletin, sequel);
  }

  private listen(): void {
    const { listener, breakpoints, checkpointer } = this.parts;
    listener.checkpointer = checkpointer;
    this.r.attach(listener);
    for (const binding of this.history.awaitedBindings) breakpoints.watch(binding);
    this.refreshBreakpoints();
  }

  private stopOnEntry(): void {
    this.stops.step = this.parts.program.stepper.into(null, 'entry');
    this.tune();
  }

  private consider(event: RunEvent): void {
    const { history, stops } = this;
    const { client } = this.shared;
    const isStatement = beginsStatement(event);
    if (isStatement) this.parts.companionWait.end();
    if (isStatement && (this.clock >= this.mailTimer.due || client.doorbell[0] !== 0 || client.wantsQuit))
      this.readMail();
    // The interrupt that ends a package's work is not for the program's handlers.
    if (event.kind === 'signal' && client.wantsQuit) this.quit();
    if (isStatement && event.kind === 'point') this.parts.checkpointer.consider(event);
    history.note(event);
    const hit = this.checkBreakpoints(event);
    const hasArrived = history.approach(event, hit);
    if (hasArrived) this.arrive(event);
    const stopsBefore = stops.count;
    history.repeatEdits(event);
    // Code that was run at this event has stopped, and ends where it was submitted.
    if (stops.count !== stopsBefore) stops.stopAt(event, hit ?? { reason: 'step' });
    else if (!hasArrived && !this.isReplaying) this.decide(event, hit);
    this.tune();
  }

  private checkBreakpoints(event: RunEvent): Reason | null {
    const { program, breakpoints, stack } = this.parts;
    if (event.kind === 'point') program.reloader.notePoint(event.position, event.env);
    if (event.kind === 'signal') program.stepper.noteSignal(event);
    const hit = program.interventions.mayStop ? breakpoints.check(event) : null;
    if (hit !== null && hit.reason !== 'data breakpoint')
      this.shared.revealed.reveal(event, stack.levelAt(event));
    return hit;
  }

  private decide(event: RunEvent, hit: Reason | null): void {
    const { stops } = this;
    const { client, timeline } = this.shared;
    if (event.kind === 'prompt') return stops.waitIfIdle(event);
    const isStatement = beginsStatement(event);
    if (isStatement) this.heedCancellation(event);
    const { step } = stops;
    const stepped = step?.check(event) ?? null;
    if (stepped !== null && step?.undoneAt) timeline.noteStep(step.undoneAt, this.history.momentOf(event));
    const isBack = event.kind === 'return' && event.frame === stops.pausedCall && event.value !== undefined;
    const paused = (isStatement || isBack) && client.wantsPause ? { reason: 'pause' } : null;
    const reason = stepped?.reason === 'entry' ? stepped : (hit ?? paused ?? stepped);
    if (reason !== null && this.mayStop) stops.stopAt(event, reason);
    else this.parts.capturedPoints.notePassing(event);
  }

  private heedCancellation(event: RunEvent): void {
    const { client, launch } = this.shared;
    if (!client.wantsCancel) return;
    if (this.isInterruptible) return this.parts.program.interventions.interrupt(event);
    client.wantsCancel = false;
    client.wantsPause ||= launch.interactive;
  }

  private arrive(event: RunEvent): void {
    const { goal } = this.history;
    const next = this.history.arrive(event);
    if (!('event' in next)) return this.succession.leave(this, next);
    if (goal?.kind === 'first-change') this.fork.commitFix(goal.fix, next);
    this.refreshBreakpoints();
    this.stops.stayAt(next);
  }
}
