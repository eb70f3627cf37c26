import type { Interpreter } from '../../runtime/eval/core/interpreter';
import type { Display } from '../../runtime/eval/core/observer';
import { ShownPlots } from '../../runtime/library/grDevices/devices/shown-plots';
import type { Position } from '../../runtime/values';
import type { SourceCatalog } from '../inspection/sources/catalog';
import type { Reason } from '../inspection/stack/events';
import type { Level } from '../inspection/stack/level';
import type { Revealed } from '../inspection/stack/revealed';
import type { Previews } from '../inspection/values/previews';
import { Displays } from '../inspection/views/displays';
import { Handles } from '../inspection/views/handles';
import type { Client } from '../link/client';
import { THREAD_ID } from '../link/messages';
import { type Footprint, listFootprints } from '../replay/footprints';
import type { Scene } from '../replay/goals';
import { ReplayProgress } from '../replay/progress';
import type { Timeline } from '../replay/timeline';
import type { Commands } from './evaluation/commands';
import { handlersAt, type ProgramSide } from './requests';
import { type Departure, Stop } from './stop';

export interface StoppedProgram extends ProgramSide {
  readonly commands: Commands;
}

/** What the editor is shown of a session, whichever run it comes from. */
export class Presenter {
  private readonly missed = new Set<string>();
  private readonly handles = new Handles();
  private readonly displays: Displays;
  private readonly progress: ReplayProgress;

  constructor(
    private readonly client: Client,
    private readonly sources: SourceCatalog,
    private readonly timeline: Timeline,
    private readonly revealed: Pick<Revealed, 'noteStop'>,
  ) {
    this.displays = new Displays(client);
    this.progress = new ReplayProgress(client);
  }

  show({ title, value }: Display, previews: Previews): void {
    this.displays.showTable(title, value, previews);
  }

  showPlots(r: Interpreter): void {
    this.displays.sendPlots(r.state.part(ShownPlots).pictures);
  }

  /** Says once that a search of the past could not look at this place. */
  showMissed(position: Position): void {
    const place = this.sources.label(position);
    if (this.missed.has(place)) return;
    this.missed.add(place);
    this.client.remark(
      `GNU R ran the code at ${place} before it had a breakpoint, so Reverse cannot stop there.`,
    );
  }

  showProgress(fraction: number): void {
    this.progress.report(fraction);
  }

  /** Tells the user what the future that they have just dropped leaves behind. */
  showNewFuture(footprints: readonly Footprint[], folder: string): void {
    const { client } = this;
    const news = 'This change in the past starts a new future.';
    if (footprints.length === 0) return client.remark(news);
    const heading = `${news} What the old one did is not undone, and may be done again:`;
    const lines = listFootprints(footprints, folder);
    client.remark([heading, ...lines].join('\n  '));
    // A change can be made with the console out of sight.
    if (footprints.some(({ files }) => files.length > 0))
      client.emit('output', { category: 'important', output: `${heading} ${lines.join('; ')}.\n` });
  }

  warnOfRetracing(): void {
    const warning =
      'GNU R cannot go back. When it is next needed, a new one will repeat what the packages did up to this point, ' +
      'and so write again any file that they wrote.';
    this.client.remark(warning);
    this.client.emit('output', { category: 'important', output: `${warning}\n` });
  }

  /** Announces a stop, and serves its requests. Null if the session ends meanwhile. */
  showStop(scene: Scene, program: StoppedProgram): Departure | null {
    const { client, sources, handles, timeline } = this;
    this.progress.end();
    this.revealed.noteStop(scene.level);
    program.ledger.noteStop(scene.level);
    if (scene.reason !== null) this.announce(scene.reason, scene.level, program.r);
    const stop = new Stop(scene, client, timeline, program.commands, () =>
      this.refresh(scene.level, program.r),
    );
    const editor = { client, sources, handles, timeline, tables: this.displays.tables };
    return stop.serve(handlersAt(scene, editor, program, stop));
  }

  /** For each stop, and each command at one. */
  private refresh(level: Level, r: Interpreter): void {
    // What is glimpsed of the companion now can be seen again after going back.
    for (const { env, isShown } of level.downwards()) if (isShown && env.isForeign) env.names();
    this.showPlots(r);
  }

  private announce(reason: Reason, level: Level, r: Interpreter): void {
    const { client } = this;
    // Requests that were waiting for a replay that failed were meant for another scene.
    client.setStopped(false);
    this.handles.startStop();
    this.refresh(level, r);
    const source = level.nearestShown?.position?.source;
    if (source !== undefined) this.sources.reportChange(source);
    if (reason.text !== undefined && reason.reason !== 'exception') client.remark(reason.text);
    client.setStopped(true);
    client.emit('stopped', { ...reason, threadId: THREAD_ID, allThreadsStopped: true });
  }
}
