import type { Client } from '../link/client';

const INTERVAL_MILLISECONDS = 300;
const PROGRESS_ID = 'replay';

/** Tells the editor how far a long replay has come. A short one passes without a word. */
export class ReplayProgress {
  private nextReport: number | null = null;
  private isShown = false;

  constructor(private readonly client: Pick<Client, 'emit'>) {}

  report(fraction: number): void {
    const now = performance.now();
    if (now < (this.nextReport ??= now + INTERVAL_MILLISECONDS)) return;
    const body = { progressId: PROGRESS_ID, percentage: Math.min(100, Math.round(100 * fraction)) };
    if (this.isShown) this.client.emit('progressUpdate', body);
    else this.client.emit('progressStart', { ...body, title: 'Going back', cancellable: true });
    this.isShown = true;
    this.nextReport = now + INTERVAL_MILLISECONDS;
  }

  end(): void {
    if (this.isShown) this.client.emit('progressEnd', { progressId: PROGRESS_ID });
    this.isShown = false;
    this.nextReport = null;
  }
}
