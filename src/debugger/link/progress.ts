import { threadId } from 'node:worker_threads';
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';

/** One piece of work that the editor shows as under way. */
export interface Progress {
  update(percentage: number): void;
  end(): void;
}

type Announcement = Pick<Dap.ProgressStartEvent['body'], 'title' | 'cancellable' | 'percentage'>;

/** Gives each report of progress an id of its own, so that a late `cancel` cannot hit the work that came next. */
export class ProgressReports {
  private count = 0;
  private readonly cancellable = new Set<string>();

  constructor(private readonly emit: (event: string, body: object) => void) {}

  start(announcement: Announcement): Progress {
    // A restart brings a new thread to the same session.
    const progressId = `${threadId}.${++this.count}`;
    if (announcement.cancellable) this.cancellable.add(progressId);
    this.emit('progressStart', { progressId, ...announcement });
    return {
      update: (percentage) => this.emit('progressUpdate', { progressId, percentage }),
      end: (): void => {
        this.cancellable.delete(progressId);
        this.emit('progressEnd', { progressId });
      },
    };
  }

  /** Whether this work is still under way, and was offered for cancelling. */
  isCancellable(progressId: string): boolean {
    return this.cancellable.has(progressId);
  }
}
