import type { Forcing, Frame } from '../../runtime/eval/core/frame';
import type { Interpreter } from '../../runtime/eval/core/interpreter';
import type { Display, ErrorCause, Observer } from '../../runtime/eval/core/observer';
import type { Tracer } from '../../runtime/eval/core/tracer';
import type { Statement } from '../../runtime/eval/top-level/script';
import {
  type Binding,
  type Closure,
  type Environment,
  Excerpt,
  type Operand,
  type Position,
  type RPromise,
  type RValue,
  type Source,
} from '../../runtime/values';
import type { PromiseLedger } from '../inspection/promises/ledger';
import { statementsToExpect } from '../inspection/sources/statements';
import { isTestCall } from '../inspection/sources/test-blocks';
import type { ConditionEvent, RunEvent } from '../inspection/stack/events';
import type { Origins } from '../inspection/values/origins';
import type { Checkpointer } from './checkpointer';
import type { Desk } from './console/desk';
import type { Interventions } from './console/interventions';
import type { Arming } from './stepping/arming';

export interface Hearer {
  /** Whether a long replay should read its mail, which is when it tells of its progress. */
  readonly isLateToReport: boolean;
  hear(event: RunEvent): void;
  awaits(position: Position, isEntry: boolean): boolean;
  awaitsFunction(name: string): boolean;
  noteMissed(position: Position): void;
  noteWrite(env: Environment, name: string, binding: Binding | undefined): void;
  /** Something is about to change that cannot be undone. */
  noteLastingChange(): void;
  display(item: Display): void;
  revise(source: Source): Source;
}

/**
 * Turns what the evaluator reports into events for a run. It is called for every call and promise, so
 * while nothing waits for those it does no more than compare a few fields.
 */
export class Listener implements Observer {
  /** Whether calls, returns and forces are events. */
  isAttentive = false;
  followsCalls = false;
  followsConditions = false;
  followsTestFailures = false;
  readonly isTest = isTestCall;
  /** A frame whose return is an event in any case. */
  awaited: Frame | null = null;
  /** The next time at which something is due other than a look at the mail. */
  awaitedClock = Infinity;

  /** A survey has none. */
  checkpointer: Pick<Checkpointer, 'noticedAt' | 'noteReturn' | 'wantsStatement'> | null = null;

  /** These are for a survey. */
  tracer?: Tracer | null;
  frameHearer: Partial<Pick<Observer, 'call' | 'return'>> | null = null;

  /** The code that a live session has read last. */
  lastSubmission: Source | null = null;

  private lastSignal: ConditionEvent | null = null;

  constructor(
    private readonly run: Hearer,
    private readonly r: Interpreter,
    private readonly arming: Pick<Arming, 'adopt'>,
    private readonly origins: Pick<Origins, 'noteEvaluation'>,
    private readonly ledger: PromiseLedger,
    private readonly doorbell: Int32Array,
    private readonly interventions: Pick<Interventions, 'trial' | 'mayStop' | 'noteUncaught'>,
    private readonly desk: Pick<Desk, 'takeResult'>,
  ) {}

  stopPoint(position: Position, env: Environment, pipeValue?: RValue): void {
    this.arming.adopt(position);
    // A stage is heard when its input is ready, and not again when it is evaluated.
    if (position.role === 'stage' && pipeValue === undefined) return;
    this.run.hear({ kind: 'point', position, env, pipeValue });
  }

  idlePass(env: Environment): void {
    this.run.hear({ kind: 'idle', env });
  }

  quietUntil(makesCalls: boolean): number {
    const { r, run } = this;
    if (this.doorbell[0] !== 0 || run.isLateToReport) r.now.alarm = 0;
    if (r.now.alarm === 0) return 0;
    return makesCalls && (this.isAttentive || !this.ledger.permitUnseenCalls()) ? 0 : this.awaitedClock;
  }

  wantsStatement(wasted: number): boolean {
    return this.checkpointer?.wantsStatement(wasted) ?? false;
  }

  awaits(position: Position, isEntry: boolean): boolean {
    return this.run.awaits(position, isEntry);
  }

  awaitsFunction(name: string): boolean {
    return this.run.awaitsFunction(name);
  }

  missed(position: Position): void {
    this.run.noteMissed(position);
  }

  call(frame: Frame): void {
    const { r } = this;
    frame.clock = r.now.clock;
    if (this.doorbell[0] !== 0) r.now.alarm = 0;
    if (frame.args === null) this.origins.noteEvaluation(frame);
    else if (r.now.clock >= this.ledger.nextEntry)
      this.r.realm.oversight.inspect(() => this.ledger.enter(frame));
    this.frameHearer?.call?.(frame);
    if (this.isAttentive || (frame.fn as Closure).debugMode !== 'off') this.run.hear({ kind: 'call', frame });
  }

  return(frame: Frame, value: Operand | undefined): void {
    const { checkpointer } = this;
    if (checkpointer !== null && frame.clock <= checkpointer.noticedAt && frame.clock < this.r.now.clock)
      checkpointer.noteReturn(frame, value);
    this.frameHearer?.return?.(frame, value);
    if (this.isAttentive || frame === this.awaited) this.run.hear({ kind: 'return', frame, value });
  }

  delay(promise: RPromise, name: string): void {
    this.r.realm.oversight.inspect(() => this.ledger.enterDelayed(promise, name));
  }

  force(promise: RPromise): void {
    const { interventions } = this;
    interventions.trial?.force(promise);
    if (this.isAttentive) this.run.hear({ kind: 'force', forcing: this.r.now.forcing as Forcing });
    if (promise.history === null) promise.history = this.r.now.position;
    else this.ledger.noteForce(promise, interventions.mayStop ? this.r.now.clock : null);
  }

  forced(promise: RPromise): void {
    const forcing = this.r.now.forcing as Forcing;
    if (promise.history !== forcing.origin)
      this.r.realm.oversight.inspect(() => this.ledger.noteOutcome(promise));
    if (this.isAttentive) this.run.hear({ kind: 'forced', forcing });
  }

  assign(env: Environment, name: string, binding: Binding | undefined): void {
    this.interventions.trial?.assign(env, name, binding);
    this.run.noteWrite(env, name, binding);
  }

  alter(env: Environment): void {
    this.interventions.trial?.alter(env);
    this.run.noteLastingChange();
  }

  effect(description: string, serial: number): void {
    this.interventions.trial?.effect(description, serial);
    this.run.noteLastingChange();
  }

  condition(condition: RValue, cause: ErrorCause | null): void {
    this.lastSignal = { kind: 'signal', condition, cause };
    this.run.hear(this.lastSignal);
  }

  testFailure(condition: RValue): void {
    const cause = this.lastSignal?.condition === condition ? this.lastSignal.cause : null;
    this.run.hear({ kind: 'signal', condition, cause, failsTest: true });
  }

  uncaught(condition: RValue, cause: ErrorCause | null): void {
    const meant = cause?.kind === 'stand-in' ? cause.meant : condition;
    this.run.hear({ kind: 'uncaught', condition: meant, cause });
    this.interventions.noteUncaught(condition);
  }

  browse(env: Environment): void {
    this.run.hear({ kind: 'browse', env });
  }

  display(item: Display): void {
    this.run.display(item);
  }

  prompt(): void {
    this.run.hear({ kind: 'prompt' });
  }

  answer(print: () => void): void {
    this.desk.takeResult(print);
  }

  revise(source: Source): Source {
    const revised = this.run.revise(source);
    if (source instanceof Excerpt) this.lastSubmission = revised;
    return revised;
  }

  expect(source: Source): readonly Statement[] {
    return statementsToExpect(source);
  }
}
