import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import { Halt } from '../../../runtime/eval/core/jumps';
import { areInterruptsSuspended, interrupt } from '../../../runtime/eval/top-level/interrupts';
import type { Environment, RValue } from '../../../runtime/values';
import type { Reloader, ReloadReport } from '../../fixing/reloader';
import type { Fix } from '../../fixing/revisions';
import type { RunEvent } from '../../inspection/stack/events';
import type { Level } from '../../inspection/stack/level';
import type { LiveStack } from '../../inspection/stack/live-stack';
import { environmentWithSerial } from '../../inspection/values/reachable';
import type { Client } from '../../link/client';
import { Refusal } from '../../link/refusal';
import type { Command, Deed, Edit } from '../../replay/edits';
import type { Scene } from '../../replay/goals';
import type { RunHistory } from '../../replay/history';
import type { Moment } from '../../replay/moments';
import { parseCode, type Result } from '../evaluation/attempt';
import type { Step } from '../stepping/step';
import type { Desk } from './desk';
import { meansToChange } from './intent';
import { Performance } from './performance';
import { Trial, type TrialNeeds } from './trial';

/** What the user's deeds need of the run that they are done to. */
export interface Intervened {
  /** Whether a change here would drop some of what the program has done. */
  readonly hasFuture: boolean;
  /** Whether it goes on from a checkpoint, and so may have its values in common with the present. */
  readonly isResumed: boolean;
  /** The edit belongs to the program's history, which ends where it began. */
  keep(edit: Edit): void;
  /** Runs code with another step under way, or with none. */
  withStep<T>(step: Step | null, action: () => T): T;
  diverge(detail: string): never;
}

/** Gives up a command, which is to be run again after a replay from the start. A package may change any value in place. */
export class NeedsOwnRun extends Halt {}

export interface InterventionNeeds extends TrialNeeds {
  readonly run: Intervened;
  readonly history: Pick<RunHistory, 'within' | 'momentOf'>;
  readonly stack: LiveStack;
  readonly reloader: Reloader;
  readonly desk: Desk;
  readonly client: Pick<Client, 'wantsCancel'>;
  readonly machine: { serveConsole<T>(action: () => T): T; useSecondCompanion(): void };
}

/** What the user does to one run, for the first time or again in a replay: commands, reloads and interrupts. */
export class Interventions {
  /** That of the innermost command, until it has a verdict. */
  trial: Trial | null = null;

  /** What the console has for `.Last.value`. */
  lastValue: RValue | undefined;

  private readonly r: Interpreter;
  /** The innermost command that is running. */
  private performance: Performance | null = null;
  private isAside = false;
  /** The interrupts of a command that is on trial. */
  private interrupts: Edit[] = [];

  constructor(private readonly needs: InterventionNeeds) {
    this.r = needs.r;
  }

  get isNested(): boolean {
    return this.performance !== null;
  }

  /** Whether the code that is running is such that breakpoints hold in it. */
  get mayStop(): boolean {
    return (this.performance?.mayStop ?? true) && !this.isAside;
  }

  /** Runs a command at a stop. `verdict` is that of its trial. */
  command(
    { level, moment }: Scene,
    command: Command,
    step: Step | null,
  ): { result: Result<RValue>; verdict: Trial['verdict'] } {
    const { r, needs } = this;
    const edit = this.newEdit({ kind: 'command', command }, moment);
    const trial = new Trial(needs, () => {
      this.trial = null;
      for (const each of [edit, ...this.interrupts]) needs.run.keep(each);
    });
    const parsed = parseCode(command.code.text);
    const isLook = command.isSubmitted && 'value' in parsed && !parsed.value.exprs.some(meansToChange);
    if (isLook && needs.run.hasFuture) r.companion.mayBeReplaced = (): boolean => this.stepAside(trial);
    this.trial = trial;
    this.interrupts = [];
    try {
      return { result: this.perform(level, edit, command, trial, step), verdict: trial.verdict };
    } finally {
      r.companion.mayBeReplaced = this.trial = null;
      this.isAside = false;
    }
  }

  reload({ event, level, moment }: Scene, fix: Fix): ReloadReport {
    const edit = this.newEdit({ kind: 'reload', fix }, moment);
    this.needs.run.keep(edit);
    return this.takeIn(fix, event, level, edit);
  }

  /** As Ctrl+C does at R's prompt. It returns only if the program resumes, or will not be interrupted just now. */
  interrupt(event: RunEvent): void {
    const { client, history, run } = this.needs;
    if (areInterruptsSuspended(this.r)) return;
    const edit = this.newEdit({ kind: 'interrupt' }, history.momentOf(event));
    client.wantsCancel = false;
    this.noteInterrupt();
    if (this.trial === null) run.keep(edit);
    else this.interrupts.push(edit);
    this.signalInterrupt(edit);
  }

  /** Code that fails from now on was cancelled, whatever it says. */
  noteInterrupt(): void {
    if (this.performance !== null) this.performance.isInterrupted = true;
    this.needs.desk.noteInterrupt();
  }

  repeat(event: RunEvent, edit: Edit): void {
    const { deed } = edit;
    const top = this.needs.stack.levelAt(event);
    if (deed.kind === 'interrupt') return this.signalInterrupt(edit);
    if (deed.kind === 'command') return void this.perform(top, edit, deed.command, null, null);
    const { withdrawal } = this.takeIn(deed.fix, event, top, edit);
    if (withdrawal !== null) throw withdrawal;
  }

  /** For an error that nothing has caught. One in a command ends only that command. */
  noteUncaught(condition: RValue): void {
    if (this.performance === null) this.needs.desk.expectFailure();
    else this.performance.fail(condition, this.trial === null);
  }

  private newEdit(deed: Deed, moment: Moment): Edit {
    return { deed, moment, start: this.r.now.clock, end: Infinity };
  }

  /** Whatever comes after it is later than all that it did. */
  private finish(edit: Edit, clock: number): void {
    edit.end = this.r.now.clock = clock + 1;
  }

  private within<T>(edit: Edit, action: () => T, step: Step | null = null): T {
    const { run, history } = this.needs;
    return run.withStep(step, () => history.within(edit.start, action));
  }

  private perform(
    top: Level,
    edit: Edit,
    command: Command,
    trial: Trial | null,
    step: Step | null,
  ): Result<RValue> {
    const { r, performance: outer, lastValue } = this;
    const { desk, machine } = this.needs;
    const find = (serial: number): Environment =>
      environmentWithSerial(top, serial) ?? this.missEnvironment(trial);
    const stage = {
      top,
      scope: find(command.scope),
      home: command.target ? find(command.target.scope) : null,
      lastValue,
    };
    const performance = new Performance(r, desk, command, stage, trial?.sources ?? new Set());
    const run = (): { result: Result<RValue>; clock: number } => {
      r.realm.oversight.isBeingInspected = false;
      const result = trial === null ? performance.run() : trial.watch(() => performance.run());
      return { result, clock: r.now.clock };
    };
    this.performance = performance;
    try {
      const { result, clock } = this.within(
        edit,
        () => machine.serveConsole(() => r.aside(performance.registers, run)),
        step,
      );
      if (trial !== null && trial.verdict !== 'kept') return result;
      this.finish(edit, clock);
      if (command.isSubmitted && 'value' in result) this.lastValue = result.value;
      return result;
    } finally {
      this.performance = outer;
    }
  }

  private missEnvironment(trial: Trial | null): never {
    if (trial === null) this.needs.run.diverge('a change made from the console turned out otherwise');
    throw new Refusal('The program no longer refers to this environment.');
  }

  private takeIn(fix: Fix, event: RunEvent, top: Level, edit: Edit): ReloadReport {
    const at = event.kind === 'point' ? event.position : null;
    const report = this.within(edit, () => this.needs.reloader.reload(fix, top, at));
    if (report.withdrawal === null) edit.end = this.r.now.clock;
    else this.r.now.visible = false;
    return report;
  }

  private signalInterrupt(edit: Edit): void {
    const { r } = this;
    this.within(edit, () => r.realm.oversight.perform(() => interrupt(r)));
    this.finish(edit, r.now.clock);
  }

  /** The program's own R is ahead of this moment, and to bring it back would cost the future. */
  private stepAside(trial: Trial): boolean {
    if (trial.verdict === 'open' && this.needs.run.isResumed) {
      this.r.realm.beginEra();
      throw new NeedsOwnRun();
    }
    if (!trial.close('aside')) return false;
    this.needs.machine.useSecondCompanion();
    return (this.isAside = true);
  }
}
