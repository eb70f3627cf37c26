// Makes the parts of one run, and gives each what it needs.
import type { Interpreter } from '../../runtime/eval/core/interpreter';
import type { Environment, Source } from '../../runtime/values';
import { markFixedFunctions } from '../fixing/revisions';
import type { RunEvent } from '../inspection/stack/events';
import type { LiveStack } from '../inspection/stack/live-stack';
import type { Archive } from '../replay/checkpoints/archive';
import { TapeDeck } from '../replay/deck';
import type { Edit } from '../replay/edits';
import type { Goal } from '../replay/goals';
import { RunHistory } from '../replay/history';
import type { Timeline } from '../replay/timeline';
import { Breakpoints } from './breakpoints/breakpoints';
import { Checkpointer, type Resumption } from './checkpointer';
import type { CompanionWait } from './companion-wait';
import { type Intervened, Interventions } from './console/interventions';
import { Watches } from './evaluation/guard';
import { type FixtureNeeds, type Fixtures, makeFixtures } from './fixtures';
import { type Hearer, Listener } from './listener';
import { Machine, type Waiter } from './machine';
import type { Presenter, StoppedProgram } from './presenter';
import type { Arming } from './stepping/arming';
import { CapturedPoints } from './stepping/captured-points';
import { Stepper } from './stepping/stepper';
import type { TestBulletin } from './testing/bulletin';

/** What all runs of a session share. */
export interface Shared extends FixtureNeeds {
  readonly timeline: Timeline;
  readonly archive: Archive<Resumption>;
  readonly presenter: Presenter;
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
  readonly fixtures: Fixtures;
  readonly checkpointer: Checkpointer;
  /** Makes the fixtures serve this run. Gives a way to have them serve the one before again. */
  install(): () => void;
}

function makeDeck({ timeline }: Shared, r: Interpreter, machine: Machine, run: Conductor): TapeDeck {
  return new TapeDeck(timeline.tape, machine.host, {
    clock: (): number => r.now.clock,
    onLive: (): void => run.goLive(),
    onWait: (): void => run.hear(machine.announceWait()),
    onNewSurroundings: (): void => run.noteLastingChange(),
    onDivergence: (detail): never => run.diverge(detail),
  });
}

/** It changes nothing in the fixtures of a checkpoint, which another run may be using. */
export function makeInstruments(
  shared: Shared,
  run: Conductor,
  goal: Goal | null,
  from: Resumption | null = null,
): Instruments {
  const { client, desk, sources, timeline, presenter } = shared;
  const machine: Machine = new Machine(shared, run, () => presenter.showPlots(r), from?.surroundings);
  const fixtures = from?.fixtures ?? makeFixtures(shared, machine.host);
  const { r, stack, origins, previews, ledger, arming, reloader } = fixtures;
  const deck = makeDeck(shared, r, machine, run);
  if (from !== null) deck.position = from.deck;
  const diverge = (detail: string): never => run.diverge(detail);

  const watches = new Watches({ r, arming, client, world: machine.host, tape: timeline.tape });
  const repeat = (event: RunEvent, edit: Edit): void => interventions.repeat(event, edit);
  const isEntering = (): boolean => breakpoints.hearsAllPoints;
  const history: RunHistory = new RunHistory(
    { r, timeline, deck, stack, ledger, sources, isEntering, repeat, diverge },
    goal,
    { clock: from?.checkpoint.clock ?? 0, editsMade: from?.editsMade ?? 0 },
  );

  const log = (id: number, message: () => string): void => {
    if (deck.isOnTrial || timeline.isFirstLog(id, r.now.clock, deck.isBeforeEnd)) client.remark(message());
  };
  const triggers = { stack, watches, previews, log, goal: (): Goal | null => history.goal };
  const findOld = (serial: number): Environment | undefined =>
    from?.checkpoint.image.environmentWithSerial(serial);
  const tally = from?.tally ?? null;
  const breakpoints = new Breakpoints({ ...triggers, r, arming, ledger, sources, tally, findOld });
  const capturedPoints = new CapturedPoints(stack);
  const stepper = new Stepper(stack, arming, ledger, shared.enteredLevels);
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
  interventions.lastValue = from?.lastValue;
  const checkpointer = new Checkpointer(
    { ...shared, fixtures, machine, deck, history, breakpoints, interventions },
    from,
  );
  const listener = new Listener(run, r, arming, origins, ledger, client.doorbell, interventions, desk);
  const onNewCode = (source: Source): void => {
    markFixedFunctions(source);
    breakpoints.bindIn(source);
    arming.add('history', history.awaitedPointsIn(source));
  };
  const install = (): (() => void) => {
    r.now.host = deck.host;
    return arming.serve(onNewCode);
  };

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
    fixtures,
    checkpointer,
    install,
  };
}
