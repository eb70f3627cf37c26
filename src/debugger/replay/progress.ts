import type { Client } from '../link/client';
import type { Progress } from '../link/progress';

const INTERVAL_MILLISECONDS = 300;

/** Tells the editor how far a long replay has come. A short one passes without a word. */
export class ReplayProgress {
  private nextReport: number | null = null;
  private shown: Progress | null = null;

  constructor(
    private readonly client: Pick<Client, 'progress'>,
    private readonly title = 'Going back',
  ) {}

  report(fraction: number): void {
    const now = performance.now();
    if (now < (this.nextReport ??= now + INTERVAL_MILLISECONDS)) return;
    const percentage = Math.min(100, Math.round(100 * fraction));
    this.shown?.update(percentage);
    this.shown ??= this.client.progress.start({ title: this.title, cancellable: true, percentage });
    this.nextReport = now + INTERVAL_MILLISECONDS;
  }

  end(): void {
    this.shown?.end();
    this.shown = this.nextReport = null;
  }
}
