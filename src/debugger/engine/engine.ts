import { Halt } from '../../runtime/eval/core/jumps';
import { ColumnFolder } from '../../runtime/host/companion/column-folder';
import type { LibraryStore } from '../../runtime/host/library-store';
import { NO_CONSOLE, NodeHost } from '../../runtime/host/node-host';
import { SourceCatalog } from '../inspection/sources/catalog';
import { Coordinates } from '../inspection/sources/coordinates';
import { Revealed } from '../inspection/stack/revealed';
import type { Client } from '../link/client';
import type { Start } from '../link/messages';
import { Archive } from '../replay/checkpoints/archive';
import type { Goal } from '../replay/goals';
import { planReplay } from '../replay/plan';
import { RetracingCompanion } from '../replay/retracing';
import { PAST_COLUMN_MEGABYTES, Timeline } from '../replay/timeline';
import { resumptionBy } from './checkpointer';
import { Desk } from './console/desk';
import type { Shared } from './instruments';
import { PainterProcess } from './painter';
import { Presenter } from './presenter';
import { Run, type Succession } from './run';
import { Surveys } from './surveys';
import { TestBulletin } from './testing/bulletin';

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
export class Engine implements Succession {
  private readonly shared: Shared;
  /** Owns the temporary folder and the companion, which all runs share. */
  private readonly scratch: NodeHost;
  private present: Run | null = null;

  constructor(client: Client, library: LibraryStore, { launch, conventions }: Start) {
    const companion = new RetracingCompanion(() => client.wantsQuit);
    const sources = new SourceCatalog(client, launch, new Coordinates(conventions));
    const timeline = new Timeline((notice) => client.remark(notice));
    const revealed = new Revealed();
    const desk = new Desk(client);
    const oracle = new Surveys(() => this.shared);
    const presenter = new Presenter({ launch, client, sources, timeline, revealed, desk, oracle });
    const temporaryFolder = (): string => {
      const folder = this.scratch.temporaryDirectory();
      client.post({ type: 'temporary-folder', folder });
      return folder;
    };
    const keeper = {
      pastMegabytes: PAST_COLUMN_MEGABYTES,
      losePast: (): void => timeline.losePastColumns(),
      noteFolder: (folder: string): void => client.post({ type: 'temporary-folder', folder }),
    };
    const columnFolder = new ColumnFolder(launch.noDebug ? null : keeper);
    const world = {
      launch,
      client,
      desk,
      companion,
      columnFolder,
      painter: new PainterProcess(client),
      temporaryFolder,
    };
    this.scratch = new NodeHost({ cwd: launch.cwd, env: launch.env, console: NO_CONSOLE, companion });
    this.shared = {
      ...world,
      library,
      sources,
      timeline,
      archive: new Archive(Number(launch.env.RSCOPE_CHECKPOINT_MEGABYTES) || undefined),
      presenter,
      revealed,
      bulletin: new TestBulletin(client),
      enteredLevels: new Set(),
    };
  }

  /** Runs the program to its end, and gives its exit status. */
  execute(): number {
    try {
      this.present = new Run(this.shared, this, null);
      return this.present.execute();
    } catch (jump) {
      if (jump instanceof Finished) return jump.status;
      throw jump;
    } finally {
      this.shared.painter.stop();
      this.scratch.dispose();
      this.shared.columnFolder.dispose();
    }
  }

  isInPast(run: Run): boolean {
    return run !== this.present;
  }

  takeAsPresent(run: Run): void {
    this.present?.release(run);
    this.present = run;
  }

  travel(from: Run, firstGoal: Goal): string {
    if (this.isInPast(from)) this.leave(from, firstGoal);
    this.shared.timeline.tape.endClock = from.clock;
    let next: Goal | string = firstGoal;
    while (typeof next !== 'string') {
      try {
        throw new Finished(this.replay(next));
      } catch (jump) {
        if (!(jump instanceof Leave)) throw jump;
        next = jump.next;
      }
    }
    return next;
  }

  leave(run: Run, next: Goal | string): never {
    run.abandon();
    throw new Leave(next);
  }

  /** Gives the exit status, if the replay goes on to the end of the program. */
  private replay(wanted: Goal): number {
    const { archive, timeline, client } = this.shared;
    const { goal, from } = planReplay(wanted, timeline, (clock) =>
      resumptionBy(archive, clock, client.breakpoints),
    );
    const run = new Run(this.shared, this, goal, from);
    const status = run.execute();
    // The runs that are left to unwind may have had the same interpreter.
    run.abandon();
    return status;
  }
}
