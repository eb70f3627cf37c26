const LONGEST_INTERVAL = 2048;
const QUICK_MILLISECONDS = 4;
const OVERDUE_MILLISECONDS = 500;

/**
 * Says at which statement to look for news from another thread next: seldom while statements are quick, and
 * at each while they are slow.
 */
export class PollTimer {
  due = 0;
  private interval = 1;
  private lastLook = 0;

  get isOverdue(): boolean {
    return performance.now() - this.lastLook > OVERDUE_MILLISECONDS;
  }

  noteLook(clock: number): void {
    const now = performance.now();
    const isQuick = now - this.lastLook < QUICK_MILLISECONDS;
    this.interval = isQuick ? Math.min(this.interval * 2, LONGEST_INTERVAL) : Math.ceil(this.interval / 4);
    this.lastLook = now;
    this.due = clock + this.interval;
  }
}
