// The program while it is stopped: serving requests until one of them moves it.
import { Halt } from '../../runtime/eval/jumps';
import type { Environment } from '../../runtime/values';
import type { Goal } from '../history/journey';
import type { Moment } from '../history/moments';
import { environmentWithSerial } from '../inspection/reachable';
import { Variables } from '../inspection/variables';
import { type EngineRequest, THREAD_ID } from '../link/messages';
import { Refusal, refusalMessage } from '../link/refusal';
import { HANDLERS } from '../requests';
import { CallStack } from '../stack/call-stack';
import type { Level } from '../stack/level';
import type { Step } from '../stepping/step';
import type { Reason, RunEvent } from './events';
import type { Run } from './run';

export interface Scene {
  readonly event: RunEvent;
  readonly level: Level;
  readonly moment: Moment;
  /** Null where the client already takes the program to be stopped here. */
  readonly reason: Reason | null;
  /** The variables have been put back as they were, but the evaluator itself is further on. */
  readonly isRewound: boolean;
}

type Departure = { readonly step: Step | null } | { readonly goal: Goal };

/** The request has to wait until a replay has brought the evaluator to a rewound scene. */
class NeedsReplay {
  constructor(readonly moment: Moment) {}
}

export class Stop {
  readonly stack: CallStack;
  readonly variables: Variables;
  /** Set by the request that moves the program. */
  departure: Departure | null = null;

  constructor(
    readonly run: Run,
    readonly scene: Scene,
  ) {
    this.stack = new CallStack(run, scene.level);
    this.variables = new Variables(this);
  }

  /** Call it before anything that moves or changes the program. */
  requireEvaluator(): void {
    if (this.scene.isRewound) throw new NeedsReplay(this.scene.moment);
  }

  /** `env` itself, or its counterpart if it belongs to an earlier replay of this same scene. */
  current(env: Environment): Environment {
    if (env.realm === this.run.r.realm) return env;
    return environmentWithSerial(this.scene.level, env.serial) ?? env;
  }

  serve(): Departure {
    const { client } = this.run.engine;
    while (this.departure === null) this.answer(client.awaitRequest() ?? this.run.quit());
    return this.departure;
  }

  private answer(request: EngineRequest): void {
    const { client } = this.run.engine;
    try {
      const handler = Object.hasOwn(HANDLERS, request.command) ? HANDLERS[request.command] : undefined;
      if (handler === undefined) throw new Refusal(`rscope does not know the request '${request.command}'.`);
      client.answer(request, { body: handler(this, request.arguments as never) ?? undefined });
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

function announce(run: Run, { reason, level }: Scene): void {
  const { client, handles, displays, sources, progress } = run.engine;
  progress.end();
  run.ledger.noteStop(level);
  if (reason === null) return;
  // Requests that were waiting for a replay that failed were meant for another scene.
  client.setStopped(false);
  handles.startStop();
  displays.sendPlots(run);
  const source = level.nearestShown?.position?.source;
  if (source !== undefined) sources.reportChange(source);
  if (reason.text !== undefined && reason.reason !== 'exception') client.remark(reason.text);
  client.setStopped(true);
  client.emit('stopped', { ...reason, threadId: THREAD_ID, allThreadsStopped: true });
}

/** Returns when the program is to go on from `first`. Going back leaves by a jump, unless it fails. */
export function stayStopped(run: Run, first: Scene): void {
  for (let scene = first; ;) {
    run.lastStop = scene;
    announce(run, scene);
    const departure = new Stop(run, scene).serve();
    if ('step' in departure) {
      run.recentPast = null;
      run.step = departure.step;
      return run.breakpoints.refresh();
    }
    const next = run.recentPast?.reach(departure.goal) ?? departure.goal;
    if ('event' in next) {
      scene = next;
      continue;
    }
    const failure = run.engine.travel(run, next);
    if (run.engine.client.wantsQuit) run.quit();
    const text = `${failure} The program is back at the furthest point that it had reached.`;
    scene = { ...scene, reason: { reason: 'step', description: 'Back in the present', text } };
  }
}
