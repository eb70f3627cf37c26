// Code that the user runs for real: from the console, to set a variable, or to force a promise.
import { assignedName } from '../../../runtime/eval/calls/function-info';
import { flushWarnings } from '../../../runtime/eval/conditions/reports';
import type { Sink } from '../../../runtime/eval/core/execution-state';
import type { Frame } from '../../../runtime/eval/core/frame';
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import type { Display } from '../../../runtime/eval/core/observer';
import { autoPrint } from '../../../runtime/eval/top-level/top-level';
import type { Host, OutputStream } from '../../../runtime/host/host';
import { askHost, type HostRequest, interceptHost, isEffect } from '../../../runtime/host/requests';
import {
  type Environment,
  makeCall,
  NULL,
  quoted,
  RError,
  type RPromise,
  type RValue,
  type Source,
} from '../../../runtime/values';
import type { PromiseLedger } from '../../inspection/promises/ledger';
import { type Level, PIPE_INPUT } from '../../inspection/stack/level';
import { environmentWithSerial } from '../../inspection/values/reachable';
import type { Client } from '../../link/client';
import { Refusal } from '../../link/refusal';
import type { Moment } from '../../replay/moments';
import { Tape, TapeDeck } from '../../replay/tape';
import type { Command, Edit } from '../../replay/timeline';
import type { Arming } from '../stepping/arming';
import { meansToChange } from './intent';
import { Excursion, parseCode, type Result } from './excursion';
import { evaluateWithInput } from './pipe-input';

/** Past this, the printed value is sent as output and not kept for the response. */
const LONGEST_RESULT = 100_000;

export interface Outcome {
  readonly value: RValue;
  /** The last value as R printed it, or null if it was invisible. */
  readonly printed: string | null;
}

export interface CommandNeeds {
  readonly r: Interpreter;
  readonly arming: Pick<Arming, 'adopt'>;
  readonly ledger: Pick<PromiseLedger, 'noteForce' | 'noteOutcome'>;
  readonly client: Pick<Client, 'receive' | 'wantsInterrupt'>;
  readonly machine: { readonly host: Host; serveConsole<T>(action: () => T): T; useSecondCompanion(): void };
  hasFuture(): boolean;
  show(item: Display): void;
  /** The command has turned out to change the program, and so belongs to its history. */
  keep(edit: Edit): void;
  diverge(detail: string): never;
}

/** What the console prints is for the user, even while the program's own output is diverted. */
function pastSink<T>(r: Interpreter, stream: OutputStream, action: () => T): T {
  const field = stream === 'stdout' ? 'outputSink' : 'messageSink';
  const programs = r.state[field];
  if (programs === null) return action();
  let onward: Sink = (text) => r.host.write(stream, text);
  const bypass: Sink = (text) => onward(text);
  r.state[field] = bypass;
  try {
    return action();
  } finally {
    // If the command has started a sink, this is what ending that one comes back to.
    onward = programs;
    if (r.state[field] === bypass) r.state[field] = programs;
  }
}

/** Runs a command, and finds out whether it changes anything. One that does not is no part of the history. */
class Performance extends Excursion {
  /** It has gone to a second GNU R, which leaves the run fit only to be made again. */
  isAside = false;

  private hasChanged: boolean;
  private source: Source | null = null;
  private printed: string | null = null;
  private isPrintingResult = false;
  /** The input of the pipe stage at which it runs. */
  private input: RValue | undefined;

  private readonly deck: TapeDeck;
  private readonly mayCompile: boolean;

  constructor(
    private readonly needs: CommandNeeds,
    private readonly edit: Edit,
    private readonly isRepeat: boolean,
  ) {
    super(needs.r, needs.arming);
    // A repeat's effects on the world are played from the tape, so they would not tell that it is a change.
    this.hasChanged = isRepeat;
    this.mayCompile = this.r.now.mayCompile;
    const world = interceptHost((request) => this.serve(request));
    this.deck = new TapeDeck(edit.tape, world, {
      clock: (): number => this.r.now.clock,
      onLive: (): void => {
        if (isRepeat) this.diverge();
      },
      onWait(): void {},
      onNewSurroundings(): void {},
      onDivergence: (): never => this.diverge(),
    });
  }

  perform(top: Level): Result<Outcome> {
    const { r, edit } = this;
    const parsed = parseCode(edit.code);
    if ('failure' in parsed) return parsed;
    this.source = parsed.value.source;
    const scope = this.environment(top, edit.scope);
    if (scope === top.env) this.input = top.pipeValue;
    const home = edit.target === undefined ? null : this.environment(top, edit.target.scope);
    let frame: Frame | null = top.frame;
    while (frame !== null && frame.depth > edit.depth) frame = frame.previous;
    const evaluate = (): Outcome => {
      try {
        return this.evaluate(parsed.value.exprs, scope, home);
      } finally {
        flushWarnings(r);
      }
    };
    const attempt = (): Result<Outcome> =>
      r.aside(this.registersAt(frame, this.deck.host, null), () => this.attempt(evaluate));
    const { machine, client } = this.needs;
    const isLook = !this.isRepeat && edit.prints && !parsed.value.exprs.some(meansToChange);
    if (isLook && this.needs.hasFuture()) r.companion.mayBeReplaced = (): boolean => this.stepAside();
    try {
      const result = machine.serveConsole(() => pastSink(r, 'stdout', () => pastSink(r, 'stderr', attempt)));
      // A package gives up by an interrupt or an error of its own.
      return 'failure' in result && client.wantsInterrupt ? { failure: 'cancelled' } : result;
    } finally {
      r.companion.mayBeReplaced = null;
      if (!this.hasChanged) r.realm.serials.rewindTo(this.lastOldSerial);
    }
  }

  force(promise: RPromise): void {
    const { env, code } = promise;
    const isOwn = code.position === null ? env?.isTopLevel : code.position.source === this.source;
    if (!isOwn && (env?.serial ?? 0) <= this.lastOldSerial) this.change();
    this.needs.ledger.noteForce(promise);
  }

  forced(promise: RPromise): void {
    this.needs.ledger.noteOutcome(promise);
  }

  display(item: Display): void {
    if (!this.isRepeat) this.needs.show(item);
  }

  protected change(): void {
    if (this.hasChanged) return;
    this.stopWatching();
    this.needs.keep(this.edit);
  }

  protected look(): void {
    const { r, edit } = this;
    const { client } = this.needs;
    if (!this.isRepeat) client.receive();
    if (!this.isRepeat && client.wantsInterrupt) edit.cancelledAt = r.now.clock;
    if (edit.cancelledAt !== null && r.now.clock >= edit.cancelledAt) this.interrupt('cancelled');
    r.now.alarm = Math.min(r.now.alarm, edit.cancelledAt ?? Infinity);
  }

  /** There is no more to find out, so the rest runs at full speed. */
  private stopWatching(): void {
    this.hasChanged = true;
    this.r.realm.oversight.relax();
    this.r.now.mayCompile = this.mayCompile;
  }

  /** The program's own R is ahead of this moment, and to bring it back would cost the future. */
  private stepAside(): boolean {
    if (this.hasChanged) return false;
    this.stopWatching();
    this.needs.machine.useSecondCompanion();
    return (this.isAside = true);
  }

  private evaluate(exprs: readonly RValue[], scope: Environment, home: Environment | null): Outcome {
    const { r, edit } = this;
    let value: RValue = NULL;
    for (const [i, expr] of exprs.entries()) {
      value = evaluateWithInput(r, expr, scope, this.input);
      if (!edit.prints || !r.now.visible) continue;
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
    if (name === PIPE_INPUT && this.input !== undefined)
      throw new RError('the input of a pipe stage cannot be changed');
    const home = scope.where(name);
    const isOuter = home !== null && home !== scope && home.role !== 'package';
    this.r.evaluate(makeCall(isOuter ? '<<-' : '<-', target, quoted(value)), scope);
  }

  private serve(request: HostRequest): unknown {
    if (request.method === 'write' && request.args[0] === 'stdout' && this.isPrintingResult)
      return this.keepPrinted(request.args[1]);
    if (isEffect(request) && request.method !== 'write' && request.method !== 'sleep') this.change();
    return askHost(this.needs.machine.host, request);
  }

  private keepPrinted(text: string): void {
    this.printed = (this.printed ?? '') + text;
    if (this.printed.length < LONGEST_RESULT) return;
    this.needs.machine.host.write('stdout', this.printed);
    this.printed = '';
  }

  private environment(top: Level, serial: number): Environment {
    const env = environmentWithSerial(top, serial);
    if (env !== undefined) return env;
    if (this.isRepeat) this.diverge();
    throw new Refusal('The program no longer refers to this environment.');
  }

  private diverge(): never {
    return this.needs.diverge('a change made from the console turned out otherwise');
  }
}

export class Commands {
  constructor(private readonly needs: CommandNeeds) {}

  /** Runs a command at the moment at which the program is stopped. */
  run(top: Level, moment: Moment, command: Command): Result<Outcome> & { isAside: boolean } {
    const edit = { ...command, moment, tape: new Tape(() => {}), cancelledAt: null };
    const performance = new Performance(this.needs, edit, false);
    return { ...performance.perform(top), isAside: performance.isAside };
  }

  repeat(top: Level, edit: Edit): void {
    new Performance(this.needs, edit, true).perform(top);
  }
}
