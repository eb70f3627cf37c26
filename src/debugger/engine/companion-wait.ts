// What the engine does while GNU R is at work: it reads its mail, and tells the user what it is waiting for.
import { type Frame, framesUpTo } from '../../runtime/eval/core/frame';
import { deparse } from '../../runtime/syntax/deparse';
import type { Client } from '../link/client';
import type { Progress } from '../link/progress';
import type { RetracingCompanion } from '../replay/retracing';

/** A wait that is over by then passes without a word, and is not cut short by Stop. */
const BRIEF_MILLISECONDS = 250;
/** How long R has to give up work that was interrupted. Compiled code may never look for an interrupt. */
const PATIENCE_MILLISECONDS = 2000;

const LOADERS = new Set<unknown>(['library', 'require', 'loadNamespace', 'requireNamespace']);
const RETRACING = 'Bringing a new GNU R to this point';

/** The run that is waiting. */
export interface WaitingRun {
  readonly frame: Frame | null;
  /** Whether a cancellation interrupts it, as it does a command and a live session. */
  readonly isInterruptible: boolean;
  /** Acts on the mail that has come. If a pause is wanted, the return of `call` is a place for it. */
  attend(call: Frame | null): void;
  quit(): never;
}

/** Lasts from the first exchange of a statement, or of a command, to its end. */
export class CompanionWait {
  private began: number | null = null;
  /** When the user was first seen to want a pause, a cancellation or the end. */
  private asked: number | null = null;
  private hasSpoken = false;
  private hasInterrupted = false;
  private shownTask: string | null = null;
  private progress: Progress | null = null;
  private isDismissed = false;

  constructor(
    private readonly client: Client,
    public companion: RetracingCompanion,
    private readonly run: WaitingRun,
    private readonly mayPause: boolean,
  ) {}

  /** For the program's own calls. GNU R is not ended for them, since it holds part of the workspace. */
  lookForProgram(): void {
    const { client, companion, run } = this;
    if (this.isDismissed) return;
    const { breakpoints } = client;
    client.receive();
    const loader = this.loaderFrame();
    this.showTask(this.taskAt(loader), false);
    if (!this.mayPause) client.wantsPause = false;
    const isNewPause = client.wantsPause && this.asked === null;
    const isOverdue = (client.wantsPause || client.wantsQuit) && this.sinceAsked() > BRIEF_MILLISECONDS;
    if (client.wantsExitCode) return this.insist('its work');
    if (client.wantsQuit && isOverdue) {
      companion.kill();
      run.quit();
    }
    run.attend(loader ?? run.frame);
    if (isNewPause || client.breakpoints !== breakpoints) companion.nudge();
    if (isOverdue)
      this.sayOnce('Waiting for GNU R: the program will pause when it returns or calls your code.');
  }

  lookForConsole(): void {
    const { client, companion } = this;
    client.receive();
    this.showTask(companion.isRetracing ? RETRACING : 'Running the command in GNU R', true);
    if (!client.wantsCancel && !client.wantsQuit) return this.run.attend(this.run.frame);
    this.insist('the command');
  }

  /** True once for work that is cancelled or terminated, so that its exit code can run. */
  takeInterrupt(): boolean {
    const { client } = this;
    const isWanted = client.wantsExitCode
      ? this.sinceAsked() > BRIEF_MILLISECONDS && !this.companion.isStarting
      : this.run.isInterruptible && (client.wantsCancel || client.wantsQuit);
    const isDue = isWanted && !this.hasInterrupted && !this.isDismissed;
    this.hasInterrupted ||= isDue;
    return isDue;
  }

  end(): void {
    if (this.began === null) return;
    this.showTask(null, false);
    // GNU R has been told, and signals the interrupt itself.
    if (this.hasInterrupted) this.client.wantsCancel = false;
    this.began = this.asked = null;
    this.hasSpoken = this.hasInterrupted = false;
  }

  /** The program is ending, and R is left in peace to close its files. */
  dismiss(): void {
    this.end();
    this.isDismissed = true;
  }

  /** Ends GNU R if it has not heeded the interrupt in time. */
  private insist(work: string): void {
    const { wantsQuit, wantsExitCode } = this.client;
    if (this.sinceAsked() <= (wantsQuit && !wantsExitCode ? BRIEF_MILLISECONDS : PATIENCE_MILLISECONDS))
      return;
    this.sayOnce(`GNU R did not give up ${work}, so it has been ended.`);
    this.companion.kill();
  }

  private loaderFrame(): Frame | undefined {
    return framesUpTo(this.run.frame).find(({ call }) => LOADERS.has(call.name));
  }

  private taskAt(loader: Frame | undefined): string | null {
    if (this.companion.isRetracing) return RETRACING;
    if (loader !== undefined) return describeLoad(loader);
    return this.companion.isStarting ? 'Starting GNU R' : null;
  }

  private sinceAsked(): number {
    const now = performance.now();
    return now - (this.asked ??= now);
  }

  private sayOnce(text: string): void {
    if (!this.hasSpoken) this.client.remark(text);
    this.hasSpoken = true;
  }

  private showTask(title: string | null, cancellable: boolean): void {
    const { client, shownTask } = this;
    const now = performance.now();
    if (now - (this.began ??= now) < BRIEF_MILLISECONDS || title === shownTask) return;
    this.progress?.end();
    this.progress = title === null ? null : client.progress.start({ title, cancellable });
    this.shownTask = title;
  }
}

/** The loaders turn their argument into a plain name before they need the companion. */
function describeLoad({ call, env }: Frame): string {
  const name = env.binding('package');
  if (typeof name === 'object' && name.type === 'character') return `Loading ${name.data[0]} in GNU R`;
  return `Running ${deparse(call, { nlines: 1 })[0]} in GNU R`;
}
