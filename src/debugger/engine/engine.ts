import { Halt } from '../../runtime/eval/jumps';
import { CompanionProcess } from '../../runtime/host/companion/process';
import type { LibraryStore } from '../../runtime/host/library-store';
import { NO_CONSOLE, NodeHost } from '../../runtime/host/node-host';
import type { Goal } from '../history/journey';
import { ReplayProgress } from '../history/progress';
import { Timeline } from '../history/timeline';
import { Handles } from '../inspection/handles';
import type { Client } from '../link/client';
import type { Launch, Start } from '../link/messages';
import type { PromiseLedger } from '../promises/ledger';
import { SourceCatalog } from '../sources/catalog';
import { Coordinates } from '../sources/coordinates';
import { Displays } from './displays';
import { Run } from './run';

/** Unwinds a replay: to start another, or to go back to the present with an explanation. */
class Leave extends Halt {
  constructor(readonly next: Goal | string) {
    super();
  }
}

/** Unwinds the runs that a finished replay had replaced. */
class Finished extends Halt {
  constructor(readonly status: number) {
    super();
  }
}

/**
 * All that lasts for a whole session. To go back, it runs the program again on top of the stopped one,
 * which stays intact, as the present, until the replay has caught up with it or started a new future.
 */
export class Engine {
  readonly launch: Launch;
  readonly sources: SourceCatalog;
  readonly timeline: Timeline;
  readonly displays: Displays;
  readonly handles = new Handles();
  readonly progress: ReplayProgress;
  readonly companion = new CompanionProcess();
  /** The promises and blocks that the user has stepped into from the code that runs them, by their levels' ids. */
  readonly enteredLevels = new Set<string>();
  /** The ledger whose numbers the client was last sent. A replay numbers its promises anew. */
  lastLedger: PromiseLedger | null = null;

  private present: Run | null = null;
  /** Owns the temporary folder and the companion, which all runs share. */
  private readonly scratch: NodeHost;

  constructor(
    readonly client: Client,
    readonly library: LibraryStore,
    { launch, conventions }: Start,
  ) {
    this.launch = launch;
    this.sources = new SourceCatalog(client, launch, new Coordinates(conventions));
    this.timeline = new Timeline((notice) => client.remark(notice));
    this.displays = new Displays(client);
    this.progress = new ReplayProgress(client);
    this.scratch = new NodeHost({
      cwd: launch.cwd,
      env: launch.env,
      console: NO_CONSOLE,
      companion: this.companion,
    });
  }

  /** Runs the program to its end, and gives its exit status. */
  execute(): number {
    try {
      this.present = new Run(this, null);
      return this.finish(this.present);
    } catch (jump) {
      if (jump instanceof Finished) return jump.status;
      throw jump;
    } finally {
      this.scratch.dispose();
    }
  }

  temporaryFolder(): string {
    const folder = this.scratch.temporaryDirectory();
    this.client.post({ type: 'temporary-folder', folder });
    return folder;
  }

  isInPast(run: Run): boolean {
    return run !== this.present;
  }

  /** Replays the program up to a goal. It returns only if that fails, to the present, with the reason. */
  travel(from: Run, firstGoal: Goal): string {
    if (this.isInPast(from)) this.leave(from, firstGoal);
    this.timeline.tape.endClock = from.r.clock;
    for (let next: Goal | string = firstGoal; ;) {
      if (typeof next === 'string') {
        this.progress.end();
        return next;
      }
      try {
        throw new Finished(this.finish(new Run(this, next)));
      } catch (jump) {
        if (!(jump instanceof Leave)) throw jump;
        next = jump.next;
      }
    }
  }

  /** Gives up the replay `run`. */
  leave(run: Run, next: Goal | string): never {
    run.abandon();
    throw new Leave(next);
  }

  leavePast(run: Run): void {
    if (this.isInPast(run)) this.leave(run, 'The session is ending.');
  }

  diverge(run: Run, detail: string): never {
    return this.leave(
      run,
      `The program did not run the same way again (${detail}), so its past cannot be shown.`,
    );
  }

  noteProgress(run: Run): void {
    if (run.goal === null && run.r.clock > this.timeline.tape.endClock) this.takeAsPresent(run);
  }

  takeAsPresent(run: Run): void {
    if (!this.isInPast(run)) return;
    if (run.goal !== null) this.diverge(run, 'it went on past the place to stop');
    this.present?.release();
    this.present = run;
  }

  /** Forgets all that happened after the moment at which `run` is stopped. */
  startNewFuture(run: Run, clock: number): void {
    if (!this.isInPast(run)) return;
    if (clock < this.timeline.tape.endClock)
      this.client.remark('This change in the past starts a new future.');
    this.timeline.cutAfter(clock, run.editsMade);
    run.deck.cutTape(clock);
    this.takeAsPresent(run);
  }

  private finish(run: Run): number {
    const status = run.execute();
    if (run.goal !== null) this.diverge(run, 'it ended too soon');
    this.displays.sendPlots(run);
    return status;
  }
}
