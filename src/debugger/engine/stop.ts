// The program while it is stopped: serving requests until one of them moves it.
import { Halt, type Jump, Termination } from '../../runtime/eval/core/jumps';
import type { Submission } from '../../runtime/host/host';
import type { Environment, RValue } from '../../runtime/values';
import type { ReloadReport } from '../fixing/reloader';
import type { Fix } from '../fixing/revisions';
import type { Level } from '../inspection/stack/level';
import type { Client } from '../link/client';
import type { EngineRequest } from '../link/messages';
import { Refusal, refusalMessage } from '../link/refusal';
import type { Command } from '../replay/edits';
import type { Goal, Scene } from '../replay/goals';
import type { Timeline } from '../replay/timeline';
import type { Desk } from './console/desk';
import { type Interventions, NeedsOwnRun } from './console/interventions';
import { LAST_VALUE } from './console/performance';
import type { Result } from './evaluation/attempt';
import { type Controls, type Errand, type Handlers, succeeded } from './requests/handlers';
import type { Step } from './stepping/step';

/**
 * - `on`, `back`: the program moves.
 * - `submit`: a live session goes on to read what has been queued for it.
 * - `withdraw`: the statement is left by a jump, and the program stops at what has taken its place.
 * - `interrupt`: the code that is stopped is given up.
 * - `again`: it is here still, though the editor has been told otherwise.
 */
export type Departure =
  | { readonly kind: 'on' | 'submit'; readonly step: Step | null }
  | { readonly kind: 'back'; readonly goal: Goal }
  | { readonly kind: 'withdraw'; readonly jump: Jump }
  | { readonly kind: 'interrupt' }
  | { readonly kind: 'again' };

/** The request has to wait until a replay has brought the evaluator to a rewound scene. */
class NeedsReplay extends Error {}

const LOOKED_ASIDE =
  'In the past, this ran in a second GNU R, which has your packages but not what they held. Nothing that it changed ' +
  'in the session is kept. To run it in the program and start a new future, assign its result to a variable.';

export interface StopNeeds {
  readonly client: Client;
  readonly timeline: Timeline;
  readonly desk: Desk;
  readonly interventions: Interventions;
  afterCommand(): void;
}

export class Stop implements Controls {
  /** Set by the request that moves the program. */
  private departure: Departure | null = null;
  /** Whether the editor is to take the program to be stopped still, after that. */
  private isQuiet = false;
  private request: EngineRequest | null = null;
  /** The submissions that the console's last value comes from, if they have left no trace. */
  private looks: Submission[] = [];

  constructor(
    private readonly scene: Scene,
    private readonly needs: StopNeeds,
  ) {}

  /** Null if the session ends first. */
  serve(handlers: Handlers): Departure | null {
    while (this.departure === null) {
      const request = (this.request = this.needs.client.awaitRequest());
      if (request === null) return null;
      this.answer(request, handlers);
    }
    return this.departure;
  }

  requireEvaluator(): void {
    if (this.scene.isRewound) throw new NeedsReplay();
  }

  goOn(makeStep: () => Step | null): undefined {
    this.requireEvaluator();
    this.departure = { kind: 'on', step: makeStep() };
  }

  interrupt(): undefined {
    this.requireEvaluator();
    this.departure = { kind: 'interrupt' };
  }

  goBack(goal: Goal): undefined {
    this.needs.timeline.requireRecording();
    this.departure = { kind: 'back', goal };
  }

  perform(level: Level, scope: Environment, code: string, target?: Command['target']): RValue {
    this.requireEvaluator();
    return succeeded(this.run(level, scope, { code: { text: code }, isSubmitted: false, target }, null));
  }

  submit({ code, level, wording, step }: Errand): undefined {
    const { client, desk } = this.needs;
    desk.owe(this.request as EngineRequest, wording);
    if (this.scene.event.kind === 'prompt') {
      desk.queue.unshift(code);
      if (wording === null) client.announceRunning();
      return this.departQuietly({ kind: 'submit', step });
    }
    const { nesting } = client;
    const prelude = code.text.includes(LAST_VALUE) ? this.looks : [];
    client.nesting++;
    try {
      if (wording === null) client.announceRunning();
      const result = this.run(level, level.env, { code, isSubmitted: true, prelude }, step);
      if (client.isStopped) desk.answer('value' in result ? result.value : undefined);
      else this.departure ??= { kind: 'again' };
    } finally {
      client.nesting = nesting;
    }
  }

  reload(fix: Fix): ReloadReport {
    this.requireEvaluator();
    const report = this.needs.interventions.reload(this.scene, fix);
    if (report.withdrawal !== null) this.departQuietly({ kind: 'withdraw', jump: report.withdrawal });
    return report;
  }

  /** To this same scene, by a replay. */
  private get comingBack(): Departure {
    const reason = this.needs.client.isStopped ? null : { reason: 'step' };
    return { kind: 'back', goal: { kind: 'visit', moment: this.scene.moment, reason } };
  }

  private departQuietly(departure: Departure): undefined {
    this.departure = departure;
    this.isQuiet = true;
  }

  private run(
    level: Level,
    scope: Environment,
    given: Omit<Command, 'scope' | 'depth'>,
    step: Step | null,
  ): Result<RValue> {
    const { client, interventions } = this.needs;
    const command = { ...given, scope: scope.serial, depth: level.frame?.depth ?? 0 };
    const { result, verdict } = interventions.command(this.scene, command, step);
    if (command.isSubmitted && 'value' in result)
      this.looks = verdict === 'open' ? [...(command.prelude ?? []), command.code] : [];
    if (verdict === 'aside') {
      client.remark(LOOKED_ASIDE);
      this.departQuietly(this.comingBack);
    }
    this.needs.afterCommand();
    if (verdict === 'kept' && client.isStopped) client.emit('invalidated', { areas: ['variables'] });
    return result;
  }

  private answer(request: EngineRequest, handlers: Handlers): void {
    const { client, desk } = this.needs;
    try {
      const handler = Object.hasOwn(handlers, request.command) ? handlers[request.command] : undefined;
      if (handler === undefined) throw new Refusal(`rscope does not know the request '${request.command}'.`);
      const body = handler(request.arguments as never) ?? undefined;
      if (!desk.owes(request)) client.answer(request, { body });
      if (this.departure === null || this.isQuiet) return;
      if (request.command.startsWith('rscope/')) client.announceRunning();
      else client.setStopped(false);
    } catch (thrown) {
      if (thrown instanceof NeedsReplay || thrown instanceof NeedsOwnRun) {
        if (desk.owes(request)) desk.takeBack();
        client.postpone(request);
        this.departure = this.comingBack;
      } else if (thrown instanceof Halt || thrown instanceof Termination) {
        client.answer(request, { error: 'The program has ended.' });
        throw thrown;
      } else {
        client.answer(request, { error: refusalMessage(request.command, thrown) });
      }
    }
  }
}
