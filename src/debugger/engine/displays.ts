import type { Display } from '../../runtime/eval/observer';
import { Tables } from '../inspection/tables';
import type { Client } from '../link/client';
import type { CustomEvents } from '../protocol/custom';
import type { Run } from './run';

const FIRST_PAGE = { firstRow: 0, rowCount: 1000, firstColumn: 0, columnCount: 50 };
const BLANK_PLOT = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>';

interface Page {
  readonly render: () => string;
  isChanged: boolean;
}

/** Sends the editor the tables and plots that the program shows. */
export class Displays {
  readonly tables = new Tables();
  private readonly pagesOf = new WeakMap<Run, Map<number, Page>>();
  /** The run whose plots the editor has, and how many pages it has of them. */
  private shown: { run: Run | null; pages: number } = { run: null, pages: 0 };

  constructor(private readonly client: Client) {}

  show(item: Display, run: Run, isFromConsole = false): void {
    if (item.kind === 'plot') {
      this.pages(run).set(item.page, { render: item.render, isChanged: true });
    } else if (isFromConsole || (run.goal === null && !run.deck.isBeforeEnd)) {
      const table = this.tables.open(item.title, item.value, run.previews);
      const firstPage = this.tables.page({ tableId: table.tableId, ...FIRST_PAGE });
      this.client.emit('rscope/view', { table, firstPage } satisfies CustomEvents['rscope/view']);
    }
  }

  /** Drawing is costly, so a page is rendered only when someone can look at it. */
  sendPlots(run: Run): void {
    const pages = this.pages(run);
    const send = (page: number, svg: string): void =>
      this.client.emit('rscope/plot', { page, svg } satisfies CustomEvents['rscope/plot']);
    const isOtherRun = run !== this.shown.run;
    // After going back, the pages that have not been drawn yet are blank.
    if (isOtherRun) for (let page = this.shown.pages; page > pages.size; page--) send(page, BLANK_PLOT);
    for (const [number, page] of pages) {
      if (page.isChanged || isOtherRun) send(number, page.render());
      page.isChanged = false;
    }
    this.shown = { run, pages: pages.size };
  }

  private pages(run: Run): Map<number, Page> {
    const pages = this.pagesOf.get(run) ?? new Map<number, Page>();
    this.pagesOf.set(run, pages);
    return pages;
  }
}
