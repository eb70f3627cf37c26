import * as vscode from 'vscode';
import type { PipeReport } from '../../debugger/link/origins';
import { request, requestUnlessCancelled } from './custom-messages';
import { selectedFrameId, type StopTracker } from './stop-tracker';

const NONE: PipeReport = { stages: [] };

/** What the pipes of the selected frame did. It takes a replay, so it is fetched once for each frame of a stop. */
export class PipeReports implements vscode.Disposable {
  report = NONE;

  /** The frame that the report is for, or soon will be. */
  #subject: string | undefined;
  readonly #changed = new vscode.EventEmitter<void>();
  readonly #subscription: vscode.Disposable;
  readonly onDidChange = this.#changed.event;

  constructor(private readonly stops: StopTracker) {
    this.#subscription = stops.onDidChange(() => this.#refresh());
  }

  /** However long that takes. */
  async fetchInFull(): Promise<void> {
    const subject = this.#subject;
    const report = await requestUnlessCancelled(this.stops.requireSession(), 'rscope/pipe', {
      frameId: selectedFrameId(),
    });
    if (report === undefined || subject !== this.#subject) return;
    this.#show(report);
    if (report.stages.length === 0) throw new Error('No pipe has given a table in the selected frame.');
  }

  dispose(): void {
    this.#subscription.dispose();
    this.#changed.dispose();
  }

  #show(report: PipeReport): void {
    this.report = report;
    this.#changed.fire();
  }

  async #refresh(): Promise<void> {
    const { session } = this.stops;
    const frameId = selectedFrameId();
    const subject = session && frameId !== undefined ? `${session.id} ${frameId}` : undefined;
    if (subject === this.#subject) return;
    this.#subject = subject;
    const isWanted = session && subject && vscode.workspace.getConfiguration('rscope').get('annotatePipes');
    // The request fails if the program has resumed meanwhile, and then there is nothing to show.
    const report = isWanted
      ? await request(session, 'rscope/pipe', { frameId, automatic: true }).catch(() => NONE)
      : NONE;
    if (subject === this.#subject) this.#show(report);
  }
}
