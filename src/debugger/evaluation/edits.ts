// Code that the user runs for real: from the console, to set a variable, or to force a promise.
import type { Frame } from '../../runtime/eval/frame';
import { assignedName } from '../../runtime/eval/function-info';
import type { Display } from '../../runtime/eval/observer';
import { flushWarnings } from '../../runtime/eval/reports';
import { autoPrint } from '../../runtime/eval/top-level';
import { askHost, type HostRequest, interceptHost, isEffect } from '../../runtime/host/requests';
import {
  type Environment,
  makeCall,
  NULL,
  quoted,
  RError,
  type RPromise,
  type RValue,
  type Source,
} from '../../runtime/values';
import type { Run } from '../engine/run';
import type { Moment } from '../history/moments';
import { Tape, TapeDeck } from '../history/tape';
import { environmentWithSerial } from '../inspection/reachable';
import { Refusal } from '../link/refusal';
import type { Level } from '../stack/level';
import { Excursion, parseCode, type Result } from './excursion';

/** Past this, the printed value is sent as output and not kept for the response. */
const LONGEST_RESULT = 100_000;

export interface Command {
  readonly code: string;
  /** The environment to run it in, by serial number, and the depth of the frame that it is run from. */
  readonly scope: number;
  readonly depth: number;
  /** Whether visible values are printed, as at R's prompt. */
  readonly prints: boolean;
  /** What to assign its value to, and the environment in which that is written. */
  readonly target?: { readonly text: string; readonly scope: number };
}

/** A command that changed the program, and so is run again by each replay. */
export interface Edit extends Command {
  readonly moment: Moment;
  /** What the host answered it. */
  readonly tape: Tape;
  /** The statement at which it was cancelled. */
  cancelledAt: number | null;
}

export interface Outcome {
  readonly value: RValue;
  /** The last value as R printed it, or null if it was invisible. */
  readonly printed: string | null;
}

/** Runs a command, and finds out whether it changes anything. One that does not is no part of the history. */
class Performance extends Excursion {
  hasChanged = false;
  private source: Source | null = null;
  private printed: string | null = null;
  private isPrintingResult = false;
  private hasEndedSink = false;
  private readonly deck: TapeDeck;
  private readonly mayCompile: boolean;

  constructor(
    run: Run,
    private readonly edit: Edit,
    private readonly isRepeat: boolean,
  ) {
    super(run);
    this.mayCompile = run.r.compiling;
    const world = interceptHost((request) => this.serve(request));
    this.deck = new TapeDeck(edit.tape, world, {
      clock: (): number => run.r.clock,
      onLive: (): void => {
        if (isRepeat) this.diverge();
      },
      onWait(): void {},
      onDivergence: (): never => this.diverge(),
    });
  }

  perform(top: Level): Result<Outcome> {
    const { r, run, edit } = this;
    const parsed = parseCode(edit.code);
    if ('failure' in parsed) return parsed;
    this.source = parsed.value.source;
    const scope = this.environment(top, edit.scope);
    const home = edit.target === undefined ? null : this.environment(top, edit.target.scope);
    let frame: Frame | null = top.frame;
    while (frame !== null && frame.depth > edit.depth) frame = frame.previous;
    // What the console prints is for the user, even while the program's own output is diverted.
    const { outputSink, messageSink } = r;
    r.outputSink = r.messageSink = null;
    run.machine.isServingConsole = true;
    let { maxDepth } = r;
    try {
      return this.attempt(frame, this.deck.host, null, () => {
        try {
          return this.evaluate(parsed.value.exprs, scope, home);
        } finally {
          ({ maxDepth } = r);
          flushWarnings(r);
        }
      });
    } finally {
      run.machine.isServingConsole = false;
      r.maxDepth = maxDepth;
      if (!this.hasEndedSink)
        [r.outputSink, r.messageSink] = [r.outputSink ?? outputSink, r.messageSink ?? messageSink];
      if (!this.hasChanged) r.realm.serial = this.lastOldSerial;
    }
  }

  force(promise: RPromise): void {
    const { env, code } = promise;
    const isOwn = code.position === null ? env?.isTopLevel : code.position.source === this.source;
    if (!isOwn && (env?.serial ?? 0) <= this.lastOldSerial) this.change();
    this.run.ledger.noteForce(promise);
  }

  forced(promise: RPromise): void {
    this.run.ledger.noteOutcome(promise);
  }

  display(item: Display): void {
    if (item.kind === 'plot') this.change();
    if (item.kind === 'plot' || !this.isRepeat) this.run.engine.displays.show(item, this.run, true);
  }

  override effect(description: string, serial: number): void {
    this.hasEndedSink ||= serial <= this.lastOldSerial && description === 'end a sink';
    super.effect(description, serial);
  }

  protected change(): void {
    if (this.hasChanged) return;
    this.hasChanged = true;
    const { r, run, edit } = this;
    // There is no more to find out, so the rest runs at full speed.
    Object.assign(r.realm, { watchAll: false, preservedUpTo: -Infinity });
    r.compiling = this.mayCompile;
    if (this.isRepeat) return;
    run.recentPast = null;
    run.engine.startNewFuture(run, edit.moment.clock);
    run.editsMade = run.engine.timeline.edits.push(edit);
  }

  protected look(): void {
    const { r, edit } = this;
    const { client } = this.run.engine;
    if (!this.isRepeat) client.receive();
    if (!this.isRepeat && client.wantsInterrupt) edit.cancelledAt = r.clock;
    if (edit.cancelledAt !== null && r.clock >= edit.cancelledAt) this.interrupt('cancelled');
    r.alarm = Math.min(r.alarm, edit.cancelledAt ?? Infinity);
  }

  private evaluate(exprs: readonly RValue[], scope: Environment, home: Environment | null): Outcome {
    const { r, edit } = this;
    let value: RValue = NULL;
    for (const [i, expr] of exprs.entries()) {
      value = r.evaluate(expr, scope);
      if (!edit.prints || !r.visible) continue;
      this.isPrintingResult = i === exprs.length - 1;
      try {
        autoPrint(r, value, scope);
      } finally {
        this.isPrintingResult = false;
      }
    }
    if (home !== null && edit.target !== undefined) this.assignTo(edit.target.text, home, value);
    return { value, printed: this.printed };
  }

  /** A variable is changed where it is found, which need not be where its name is written. */
  private assignTo(text: string, scope: Environment, value: RValue): void {
    const parsed = parseCode(text);
    const target = 'value' in parsed && parsed.value.exprs.length === 1 ? parsed.value.exprs[0] : NULL;
    const name = assignedName(target);
    if (name === null) throw new RError(`'${text}' is nothing that can be assigned to`);
    const home = scope.where(name);
    const isOuter = home !== null && home !== scope && (!home.isTopLevel || home === this.r.globalEnv);
    this.r.evaluate(makeCall(isOuter ? '<<-' : '<-', target, quoted(value)), scope);
  }

  private serve(request: HostRequest): unknown {
    if (request.method === 'write' && request.args[0] === 'stdout' && this.isPrintingResult)
      return this.keepPrinted(request.args[1]);
    if (isEffect(request) && request.method !== 'write' && request.method !== 'sleep') this.change();
    return askHost(this.run.machine.host, request);
  }

  private keepPrinted(text: string): void {
    this.printed = (this.printed ?? '') + text;
    if (this.printed.length < LONGEST_RESULT) return;
    this.run.machine.host.write('stdout', this.printed);
    this.printed = '';
  }

  private environment(top: Level, serial: number): Environment {
    const env = environmentWithSerial(top, serial);
    if (env !== undefined) return env;
    if (this.isRepeat) this.diverge();
    throw new Refusal('The program no longer refers to this environment.');
  }

  private diverge(): never {
    return this.run.engine.diverge(this.run, 'a change made from the console turned out otherwise');
  }
}

/** Runs a command at the moment at which the program is stopped. */
export function runCommand(run: Run, top: Level, moment: Moment, command: Command): Result<Outcome> {
  const edit = { ...command, moment, tape: new Tape(() => {}), cancelledAt: null };
  return new Performance(run, edit, false).perform(top);
}

export function repeatEdit(run: Run, top: Level, edit: Edit): void {
  const performance = new Performance(run, edit, true);
  // Its effects on the world are played from the tape, so they would not tell that it is a change.
  performance.hasChanged = true;
  performance.perform(top);
}
