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
import { type Launch, THREAD_ID } from '../link/messages';
import type { Oracle, TableSources } from '../origins/question';
import { type Footprint, listFootprints } from '../replay/footprints';
import type { Scene } from '../replay/goals';
import { statementMoment } from '../replay/moments';
import { ReplayProgress } from '../replay/progress';
import type { Timeline } from '../replay/timeline';
import type { Desk } from './console/desk';
import type { Interventions } from './console/interventions';
import { handlersAt, type ProgramSide } from './requests';
import { type Departure, Stop } from './stop';

export interface StoppedProgram extends ProgramSide {
  readonly interventions: Interventions;
}

export interface PresenterNeeds {
  readonly launch: Pick<Launch, 'interactive' | 'cwd'>;
  readonly client: Client;
  readonly sources: SourceCatalog;
  readonly timeline: Timeline;
  readonly revealed: Pick<Revealed, 'noteStop'>;
  readonly desk: Desk;
  readonly oracle: Oracle;
}

const IDLE = { reason: 'idle', description: 'Ready' };

/** What the editor is shown of a session, whichever run it comes from. */
export class Presenter {
  /** Why the editor takes the program to have stopped. */
  reason: Reason = { reason: 'step' };

  private readonly missed = new Set<string>();
  private readonly tableSources: TableSources = new Map();
  private readonly handles = new Handles();
  private readonly displays: Displays;
  private readonly progress: ReplayProgress;

  constructor(private readonly needs: PresenterNeeds) {
    this.displays = new Displays(needs.client);
    this.progress = new ReplayProgress(needs.client);
  }

  show({ title, value }: Display, previews: Previews, clock: number): void {
    const bookmark = this.needs.timeline.bookmark(statementMoment(clock + 1));
    const tableId = this.displays.showTable(title, value, previews);
    this.tableSources.set(tableId, { bookmark, root: { kind: 'viewed', clock }, path: [] });
  }

  showPlots(r: Interpreter): void {
    this.displays.sendPlots(r.state.part(ShownPlots).pictures);
  }

  /** Says once that a search of the past could not look at this place. */
  showMissed(position: Position): void {
    const place = this.needs.sources.label(position);
    if (this.missed.has(place)) return;
    this.missed.add(place);
    this.needs.client.remark(
      `GNU R ran the code at ${place} before it had a breakpoint, so Reverse cannot stop there.`,
    );
  }

  showProgress(fraction: number): void {
    this.progress.report(fraction);
  }

  /** Tells the user what the future that they have just dropped leaves behind. */
  showNewFuture(footprints: readonly Footprint[]): void {
    const { client, launch } = this.needs;
    const news = 'This change in the past starts a new future.';
    if (footprints.length === 0) return client.remark(news);
    const heading = `${news} What the old one did is not undone, and may be done again:`;
    const lines = listFootprints(footprints, launch.cwd);
    client.remark([heading, ...lines].join('\n  '));
    // A change can be made with the console out of sight.
    if (footprints.some(({ files }) => files.length > 0))
      client.emit('output', { category: 'important', output: `${heading} ${lines.join('; ')}.\n` });
  }

  /** For a fix of the past: what was done before it, and how many submissions came after. */
  showKeptWork(footprints: readonly Footprint[], submissions: number): void {
    const { client, launch } = this.needs;
    const lines = listFootprints(
      footprints.filter(({ files }) => files.length > 0),
      launch.cwd,
    );
    if (lines.length > 0)
      client.remark(['What the program did before this point is kept:', ...lines].join('\n  '));
    if (submissions > 0)
      client.remark(`Submissions that will run again when the program goes on: ${submissions}.`);
  }

  warnOfRetracing(): void {
    const warning =
      'GNU R cannot go back. When it is next needed, a new one will repeat what the packages did up to this point, ' +
      'and so write again any file that they wrote.';
    this.needs.client.remark(warning);
    this.needs.client.emit('output', { category: 'important', output: `${warning}\n` });
  }

  /** Announces a stop, and serves its requests. Null if the session ends meanwhile. */
  showStop(scene: Scene, program: StoppedProgram): Departure | null {
    const { launch, client, sources, timeline, revealed, desk, oracle } = this.needs;
    const { r, ledger, interventions } = program;
    const isIdle = scene.event.kind === 'prompt';
    const afterCommand = (): void => this.refresh(scene.level, r);
    this.progress.end();
    revealed.noteStop(scene.level);
    ledger.noteStop(scene.level);
    if (isIdle && desk.isAwaited) {
      afterCommand();
      client.emit('invalidated', { areas: ['variables'] });
    } else if (scene.reason !== null) {
      this.announce(isIdle ? { ...scene.reason, ...IDLE } : scene.reason, scene.level, r);
    }
    desk.answer();
    client.admitHeld(isIdle || !launch.interactive ? 0 : client.nesting + 1);
    const stop = new Stop(scene, { client, timeline, desk, interventions, afterCommand });
    const { handles, tableSources } = this;
    const editor = {
      client,
      sources,
      timeline,
      desk,
      oracle,
      handles,
      tables: this.displays.tables,
      tableSources,
    };
    return stop.serve(handlersAt(scene, editor, program, stop));
  }

  /** For each stop, and each command at one. */
  private refresh(level: Level, r: Interpreter): void {
    // What is glimpsed of the companion now can be seen again after going back.
    for (const { env, isShown } of level.downwards()) if (isShown && env.isForeign) env.names();
    this.showPlots(r);
  }

  private announce(reason: Reason, level: Level, r: Interpreter): void {
    const { client, sources, desk } = this.needs;
    this.reason = reason;
    desk.dropUnfinished();
    // Requests that were waiting for a replay that failed were meant for another scene.
    client.announceRunning();
    this.handles.startStop();
    this.refresh(level, r);
    const source = level.nearestShown?.position?.source;
    if (source !== undefined) sources.reportChange(source);
    if (reason.text !== undefined && reason.reason !== 'exception') client.remark(reason.text);
    client.setStopped(true);
    client.emit('stopped', { ...reason, threadId: THREAD_ID, allThreadsStopped: true });
  }
}
