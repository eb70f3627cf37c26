import type { Frame } from '../../runtime/eval/core/frame';
import type { Interpreter } from '../../runtime/eval/core/interpreter';
import { Halt } from '../../runtime/eval/core/jumps';
import type { Display } from '../../runtime/eval/core/observer';
import { untilQuit } from '../../runtime/eval/top-level/top-level';
import { PollTimer } from '../../runtime/host/poll-timer';
import { startUp } from '../../runtime/start-up/start-up';
import type { Binding, Environment, Source } from '../../runtime/values';
import { beginsStatement, type RunEvent } from '../inspection/stack/events';
import type { Scene } from '../replay/goals';
import type { Moment } from '../replay/moments';
import { type Conductor, type Instruments, makeInstruments, type Shared } from './instruments';
import { runSession } from './program';
import type { Step } from './stepping/step';
import { TestBulletin } from './testing/bulletin';
import type { Surveyed, Surveyor } from './surveyors/surveyor';

export type Outcome<Finding> = { readonly finding: Finding } | { readonly failure: string };

/** Unwinds a survey, with what came of it. */
class Over<Finding> extends Halt {
  constructor(readonly outcome: Outcome<Finding>) {
    super();
  }
}

export interface Survey<Finding> {
  readonly moment: Moment;
  makeSurveyor(replay: Surveyed): Surveyor<Finding>;
  /** Hears now and then how far the replay has come, and gives the reason if it is to be given up. */
  look(fraction: number): string | null;
}

/** A replay that has no breakpoints, never stops and never leaves the tape. The program stays as it is beneath it. */
export class SurveyRun<Finding> implements Conductor {
  readonly hasFuture = true;
  readonly isInterruptible = false;
  readonly isResumed = false;

  private readonly parts: Instruments;
  private readonly r: Interpreter;
  private readonly surveyor: Surveyor<Finding>;
  private readonly mailTimer = new PollTimer();

  constructor(
    private readonly shared: Shared,
    private readonly survey: Survey<Finding>,
  ) {
    this.parts = makeInstruments(shared, this, { kind: 'survey', moment: survey.moment });
    const { program, stack, arming, listener } = this.parts;
    this.parts.install();
    this.r = program.r;
    this.surveyor = listener.frameHearer = survey.makeSurveyor({
      ...program,
      stack,
      arming,
      tune: () => this.tune(),
      readMail: () => this.readMail(),
    });
  }

  get frame(): Frame | null {
    return this.r.now.frame;
  }

  get isLateToReport(): boolean {
    return this.mailTimer.isOverdue;
  }

  execute(): Outcome<Finding> {
    const { launch } = this.shared;
    const bulletin = new TestBulletin({ emit(): void {} });
    const { listener, breakpoints, history, program } = this.parts;
    try {
      this.r.attach(listener);
      for (const binding of history.awaitedBindings) breakpoints.watch(binding);
      this.tune();
      untilQuit(this.r, () => (startUp(this.r) ? runSession(this.r, launch, program.reloader, bulletin) : 1));
      return this.diverge('it ended too soon');
    } catch (jump) {
      if (jump instanceof Over) return jump.outcome;
      throw jump;
    }
  }

  hear(event: RunEvent): void {
    this.r.realm.oversight.inspect(() => this.consider(event));
  }

  noteWrite(env: Environment, name: string, binding: Binding | undefined): void {
    const isAwaited = this.parts.history.awaitsWrite(env, name);
    if (isAwaited) this.hear({ kind: 'write', env, name, binding });
    if (this.surveyor.needsWalker) this.surveyor.assign?.(env, name, binding);
  }

  display(item: Display): void {
    const finding = this.surveyor.display?.(item);
    if (finding !== undefined) this.end({ finding });
  }

  revise(source: Source): Source {
    return this.parts.history.revise(source);
  }

  withStep<T>(_step: Step | null, action: () => T): T {
    return action();
  }

  readMail(): void {
    const { clock } = this.r.now;
    this.mailTimer.noteLook(clock);
    const failure = this.survey.look(clock / this.survey.moment.clock);
    if (failure !== null) this.end({ failure });
  }

  goLive(): never {
    return this.diverge('it went on past the moment in question');
  }

  diverge(detail: string): never {
    return this.end({ failure: `the program did not run the same way again (${detail})` });
  }

  // The rest is about breakpoints, the real world or the user's deeds, and a survey meets none of them.
  awaits = (): boolean => false;
  awaitsFunction = (): boolean => false;
  noteMissed(): void {}
  noteLastingChange(): void {}
  noteInterrupt(): void {}
  wake(): void {}
  attend(): void {}
  breakWait(): void {}
  keep(): void {}
  quit = (): never => this.goLive();

  private consider(event: RunEvent): void {
    const { history, program } = this.parts;
    const isStatement = beginsStatement(event);
    if (isStatement && (this.r.now.clock >= this.mailTimer.due || this.shared.client.doorbell[0] !== 0))
      this.readMail();
    if (isStatement) this.surveyor.keepUp?.();
    history.note(event);
    if (event.kind === 'point') program.reloader.notePoint(event.position, event.env);
    if (history.approach(event, null))
      this.end({ finding: this.surveyor.conclude(history.arrive(event) as Scene) });
    history.repeatEdits(event);
    this.tune();
  }

  private tune(): void {
    const { now, realm } = this.r;
    const { listener, history } = this.parts;
    const { tracer, needsWalker, alarm } = this.surveyor;
    listener.tracer = tracer;
    listener.awaitedClock = Math.min(history.alarm, alarm);
    listener.isAttentive = now.clock >= history.alarm;
    now.alarm = Math.min(this.mailTimer.due, listener.awaitedClock);
    now.mayCompile = !needsWalker;
    realm.oversight.watchAll = needsWalker;
  }

  private end(outcome: Outcome<Finding>): never {
    this.r.attach(null);
    this.parts.deck.silence();
    throw new Over(outcome);
  }
}
