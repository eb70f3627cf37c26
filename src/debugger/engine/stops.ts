import type { Frame } from '../../runtime/eval/core/frame';
import type { Reason, RunEvent } from '../inspection/stack/events';
import type { Goal, Scene } from '../replay/goals';
import type { Fork } from './fork';
import type { Instruments, Shared } from './instruments';
import type { Step } from './stepping/step';
import type { Departure } from './stop';

export interface StoppingRun {
  readonly clock: number;
  /** Returns only if the replay fails, with the reason. */
  travel(goal: Goal): string;
  refreshBreakpoints(): void;
  tune(): void;
  quit(): never;
}

/** The stops of one run: staying at each until the program is to go on, and the step that it then takes. */
export class Stops {
  count = 0;
  step: Step | null = null;
  /** The call that the companion was making when a pause was asked for. */
  pausedCall: Frame | null = null;

  /** Whether the editor takes the program to be stopped already where it next stops. */
  private isExpected = false;

  constructor(
    private readonly shared: Pick<Shared, 'presenter' | 'desk'>,
    private readonly parts: Omit<Instruments, 'listener'>,
    private readonly fork: Pick<Fork, 'startFutureAt'>,
    private readonly run: StoppingRun,
  ) {}

  /** Runs code with another step under way, or none. A stop in that code ends the step before it too. */
  withStep<T>(step: Step | null, action: () => T): T {
    const { step: outer, count } = this;
    this.step = step;
    try {
      return action();
    } finally {
      this.step = this.count === count ? outer : null;
    }
  }

  waitIfIdle(prompt: RunEvent): void {
    if (this.isIdle) this.stopAt(prompt, { reason: 'idle' });
  }

  stopAt(event: RunEvent, why: Reason): void {
    const { program, stack, arming, history, companionWait, capturedPoints } = this.parts;
    const reason = this.isExpected && event.kind !== 'prompt' ? null : why;
    this.isExpected = false;
    this.step = this.pausedCall = null;
    program.interventions.trial?.change();
    companionWait.end();
    arming.release('step');
    capturedPoints.noteStop();
    this.stayAt({
      event,
      level: stack.levelAt(event),
      moment: history.momentOf(event),
      reason,
      isRewound: false,
    });
  }

  /** Returns when the program is to go on. Going back leaves by a jump, unless it fails. */
  stayAt(first: Scene): void {
    const { presenter } = this.shared;
    const { program, checkpointer } = this.parts;
    this.count++;
    for (let scene = first; ;) {
      const reason = scene.reason ?? presenter.reason;
      const departure =
        checkpointer.pace.pausing(() => presenter.showStop(scene, program)) ?? this.run.quit();
      const hasNothingToRun = departure.kind === 'on' && scene.event.kind === 'prompt' && this.isIdle;
      if (departure.kind === 'again' || hasNothingToRun) scene = { ...scene, reason: withoutNews(reason) };
      else if (departure.kind === 'back') scene = this.goBack(scene, departure.goal);
      else return this.depart(scene, departure);
    }
  }

  private get isIdle(): boolean {
    return !this.parts.deck.hasMoreToPlay && this.shared.desk.queue.length === 0;
  }

  private goBack(from: Scene, goal: Goal): Scene {
    const next = this.parts.history.rewind(goal);
    if ('event' in next) return next;
    const text = `${this.run.travel(next)} The program is back at the furthest point that it had reached.`;
    return { ...from, reason: { reason: 'step', description: 'Back in the present', text } };
  }

  private depart(scene: Scene, departure: Exclude<Departure, { kind: 'back' | 'again' }>): void {
    const { breakpoints, history, program } = this.parts;
    if (departure.kind === 'submit') this.fork.startFutureAt(this.run.clock);
    breakpoints.noteDeparture(scene);
    history.moveOn();
    this.run.refreshBreakpoints();
    if (departure.kind === 'interrupt') return program.interventions.interrupt(scene.event);
    if (departure.kind !== 'withdraw') return void (this.step = departure.step);
    this.step = program.stepper.into(null);
    this.isExpected = true;
    this.run.tune();
    throw departure.jump;
  }
}

/** The text of any other reason than an error is a remark, which is made once. */
function withoutNews(reason: Reason): Reason {
  return reason.reason === 'exception' ? reason : { ...reason, text: undefined };
}
