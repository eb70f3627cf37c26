import type { RValue } from '../../../runtime/values';
import type { Client } from '../../link/client';
import type { CustomEvents } from '../../link/custom';
import type { Previews } from '../values/previews';
import { Tables } from './tables';

const FIRST_PAGE = { firstRow: 0, rowCount: 1000, firstColumn: 0, columnCount: 50 };
const BLANK_PLOT = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>';

interface Page {
  readonly render: () => string;
  isChanged: boolean;
}

/** The plots of one run, by their numbers. */
export type Pages = Map<number, Page>;

/** Sends the editor the tables and plots that the program shows. */
export class Displays {
  readonly tables = new Tables();
  /** The plots that the editor has, and how many of them. */
  private shown: { pages: Pages | null; count: number } = { pages: null, count: 0 };

  constructor(private readonly client: Pick<Client, 'emit'>) {}

  showTable(title: string, value: RValue, previews: Previews): void {
    const table = this.tables.open(title, value, previews);
    const firstPage = this.tables.page({ tableId: table.tableId, ...FIRST_PAGE });
    this.client.emit('rscope/view', { table, firstPage } satisfies CustomEvents['rscope/view']);
  }

  /** Drawing is costly, so a page is rendered only when someone can look at it. */
  sendPlots(pages: Pages): void {
    const send = (page: number, svg: string): void =>
      this.client.emit('rscope/plot', { page, svg } satisfies CustomEvents['rscope/plot']);
    const isOtherRun = pages !== this.shown.pages;
    // After going back, the pages that have not been drawn yet are blank.
    if (isOtherRun) for (let page = this.shown.count; page > pages.size; page--) send(page, BLANK_PLOT);
    for (const [number, page] of pages) {
      if (page.isChanged || isOtherRun) send(number, page.render());
      page.isChanged = false;
    }
    this.shown = { pages, count: pages.size };
  }
}
