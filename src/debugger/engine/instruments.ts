// Makes the parts of one run, and gives each what it needs.
import { Studio } from '../../runtime/companion/state/plots';
import type { Interpreter } from '../../runtime/eval/core/interpreter';
import type { LibraryStore } from '../../runtime/host/library-store';
import { rscriptArguments, startSession } from '../../runtime/session';
import { Reloader } from '../fixing/reloader';
import { markFixedFunctions } from '../fixing/revisions';
import { PromiseLedger } from '../inspection/promises/ledger';
import type { SourceCatalog } from '../inspection/sources/catalog';
import type { RunEvent } from '../inspection/stack/events';
import { LiveStack } from '../inspection/stack/live-stack';
import type { Revealed } from '../inspection/stack/revealed';
import { Origins } from '../inspection/values/origins';
import { Previews } from '../inspection/values/previews';
import { TapeDeck } from '../replay/deck';
import type { Edit } from '../replay/edits';
import type { Goal } from '../replay/goals';
import { RunHistory } from '../replay/history';
import type { Timeline } from '../replay/timeline';
import { Breakpoints } from './breakpoints/breakpoints';
import type { CompanionWait } from './companion-wait';
import { type Intervened, Interventions } from './console/interventions';
import { Watches } from './evaluation/guard';
import { type Hearer, Listener } from './listener';
import { Machine, type Waiter, type World } from './machine';
import type { Presenter, StoppedProgram } from './presenter';
import { Arming } from './stepping/arming';
import { CapturedPoints } from './stepping/captured-points';
import { Stepper } from './stepping/stepper';
import type { TestBulletin } from './testing/bulletin';

/** What all runs of a session share. */
export interface Shared extends World {
  readonly library: LibraryStore;
  readonly sources: SourceCatalog;
  readonly timeline: Timeline;
  readonly presenter: Presenter;
  readonly revealed: Revealed;
  readonly bulletin: TestBulletin;
  /** See `Stepper`. */
  readonly enteredLevels: Set<string>;
}

/** What the parts ask of their run. */
export interface Conductor extends Hearer, Waiter, Intervened {
  /** The tape has run out, and the real world is next. */
  goLive(): void;
}

export interface Instruments {
  readonly program: StoppedProgram;
  readonly deck: TapeDeck;
  readonly stack: LiveStack;
  readonly arming: Arming;
  readonly capturedPoints: CapturedPoints;
  readonly breakpoints: Breakpoints;
  readonly history: RunHistory;
  readonly listener: Listener;
  readonly companionWait: CompanionWait;
}

function startRecordedSession(shared: Shared, machine: Machine, run: Conductor): [Interpreter, TapeDeck] {
  const { launch, library, timeline, columnFolder } = shared;
  const { program, interactive } = launch;
  const options = [
    ...(launch.vanilla ? ['--vanilla'] : []),
    ...(program === null ? [] : [`--file=${program}`]),
  ];
  const commandArgs = rscriptArguments(options, launch.args);
  const r = startSession({ host: machine.host, library, commandArgs, interactive, columnFolder });
  r.cached(Studio).painter = shared.painter;
  const deck = new TapeDeck(timeline.tape, machine.host, {
    clock: (): number => r.now.clock,
    onLive: (): void => run.goLive(),
    onWait: (): void => run.hear(machine.announceWait()),
    onNewSurroundings: (): void => run.noteLastingChange(),
    onDivergence: (detail): never => run.diverge(detail),
  });
  r.now.host = deck.host;
  return [r, deck];
}

export function makeInstruments(shared: Shared, run: Conductor, goal: Goal | null): Instruments {
  const { launch, client, desk, sources, timeline, presenter } = shared;
  const machine: Machine = new Machine(shared, run, () => presenter.showPlots(r));
  const [r, deck] = startRecordedSession(shared, machine, run);
  const diverge = (detail: string): never => run.diverge(detail);

  const stack = new LiveStack(r, launch.justMyCode, shared.revealed);
  const origins = new Origins();
  const previews = new Previews(origins);
  const ledger = new PromiseLedger(r, stack, previews);
  const arming: Arming = new Arming((source) => {
    markFixedFunctions(source);
    breakpoints.bindIn(source);
    arming.add('history', history.awaitedPointsIn(source));
  });

  const watches = new Watches({ r, arming, client, world: machine.host, tape: timeline.tape });
  const repeat = (event: RunEvent, edit: Edit): void => interventions.repeat(event, edit);
  const history: RunHistory = new RunHistory(
    { r, timeline, deck, stack, ledger, sources, repeat, diverge },
    goal,
  );

  const log = (id: number, message: () => string): void => {
    if (deck.isOnTrial || timeline.isFirstLog(id, r.now.clock, deck.isBeforeEnd)) client.remark(message());
  };
  const triggers = { stack, watches, previews, log, goal: (): Goal | null => history.goal };
  const breakpoints = new Breakpoints({ ...triggers, r, arming, ledger, sources });
  const capturedPoints = new CapturedPoints(stack);
  const stepper = new Stepper(stack, arming, ledger, shared.enteredLevels);
  const reloader = new Reloader(r, sources);
  const interventions = new Interventions({
    run,
    r,
    deck,
    history,
    stack,
    ledger,
    breakpoints,
    reloader,
    desk,
    client,
    machine,
  });
  const listener = new Listener(run, r, arming, origins, ledger, client.doorbell, interventions, desk);

  const program = { r, origins, previews, ledger, watches, interventions, stepper, reloader, listener };
  return {
    program,
    deck,
    stack,
    arming,
    capturedPoints,
    breakpoints,
    history,
    listener,
    companionWait: machine.companionWait,
  };
}
