// The program while it is stopped: serving requests until one of them moves it.
import { Halt } from '../../runtime/eval/core/jumps';
import type { Environment } from '../../runtime/values';
import type { Level } from '../inspection/stack/level';
import type { Client } from '../link/client';
import type { EngineRequest } from '../link/messages';
import { Refusal, refusalMessage } from '../link/refusal';
import type { Goal, Scene } from '../replay/goals';
import type { Moment } from '../replay/moments';
import type { Command, Timeline } from '../replay/timeline';
import type { Commands, Outcome } from './evaluation/commands';
import { type Controls, type Handlers, succeeded } from './requests/handlers';
import type { Step } from './stepping/step';

export type Departure = { readonly step: Step | null } | { readonly goal: Goal };

/** The request has to wait until a replay has brought the evaluator to a rewound scene. */
class NeedsReplay {
  constructor(readonly moment: Moment) {}
}

const LOOKED_ASIDE =
  'In the past, this ran in a second GNU R, which has your packages but not what they held. Nothing that it changed ' +
  'in the session is kept. To run it in the program and start a new future, assign its result to a variable.';

export class Stop implements Controls {
  /** Set by the request that moves the program. */
  private departure: Departure | null = null;
  /** Set by a command after which the run has to be made again, up to this same stop. */
  private isSpoilt = false;

  constructor(
    private readonly scene: Scene,
    private readonly client: Client,
    private readonly timeline: Timeline,
    private readonly commands: Commands,
    private readonly afterCommand: () => void,
  ) {}

  /** Null if the session ends first. */
  serve(handlers: Handlers): Departure | null {
    while (this.departure === null) {
      const request = this.client.awaitRequest();
      if (request === null) return null;
      this.answer(request, handlers);
      if (this.isSpoilt) return { goal: { kind: 'visit', moment: this.scene.moment, reason: null } };
    }
    return this.departure;
  }

  goOn(makeStep: () => Step | null): undefined {
    this.requireEvaluator();
    this.departure = { step: makeStep() };
  }

  goBack(goal: Goal): undefined {
    this.timeline.requireRecording();
    this.departure = { goal };
  }

  perform(level: Level, scope: Environment, command: Omit<Command, 'scope' | 'depth'>): Outcome {
    const { scene, timeline } = this;
    this.requireEvaluator();
    const lastEdit = timeline.edits.at(-1);
    const place = { scope: scope.serial, depth: level.frame?.depth ?? 0 };
    const result = this.commands.run(scene.level, scene.moment, { ...command, ...place });
    this.isSpoilt = result.isAside;
    if (result.isAside) this.client.remark(LOOKED_ASIDE);
    this.afterCommand();
    if (timeline.edits.at(-1) !== lastEdit) this.client.emit('invalidated', { areas: ['variables'] });
    return succeeded(result);
  }

  private requireEvaluator(): void {
    if (this.scene.isRewound) throw new NeedsReplay(this.scene.moment);
  }

  private answer(request: EngineRequest, handlers: Handlers): void {
    const { client } = this;
    try {
      const handler = Object.hasOwn(handlers, request.command) ? handlers[request.command] : undefined;
      if (handler === undefined) throw new Refusal(`rscope does not know the request '${request.command}'.`);
      client.answer(request, { body: handler(request.arguments as never) ?? undefined });
      if (this.departure !== null) client.setStopped(false);
    } catch (thrown) {
      if (thrown instanceof NeedsReplay) {
        client.postpone(request);
        this.departure = { goal: { kind: 'visit', moment: thrown.moment, reason: null } };
      } else if (thrown instanceof Halt) {
        client.answer(request, { error: 'The program has ended.' });
        throw thrown;
      } else {
        client.answer(request, { error: refusalMessage(request.command, thrown) });
      }
    }
  }
}
