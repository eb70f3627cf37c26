import type { Client } from '../../link/client';
import type { TestNews } from '../../link/testing';

/** Tells the editor of each step of the tests once, however often a replay comes by it. */
export class TestBulletin {
  /** The tests that a program leaves as it is ended have no outcome. */
  isClosed = false;

  private readonly sent: string[] = [];

  constructor(private readonly client: Pick<Client, 'emit'>) {}

  close(): void {
    this.isClosed = true;
  }

  /** Gives the way for one run to tell of its steps. Where a new future departs from the old one, it is all news. */
  forRun(): (news: TestNews) => void {
    let count = 0;
    return (news) => {
      const text = JSON.stringify(news);
      if (this.sent[count++] === text) return;
      this.sent.splice(count - 1, Infinity, text);
      this.client.emit('rscope/test', news);
    };
  }
}
