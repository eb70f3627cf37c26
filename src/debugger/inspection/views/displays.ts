import type { Picture } from '../../../runtime/library/grDevices/devices/shown-plots';
import type { RValue } from '../../../runtime/values';
import type { Client } from '../../link/client';
import type { CustomEvents } from '../../link/custom';
import type { Previews } from '../values/previews';
import { Tables } from './tables';

const FIRST_PAGE = { firstRow: 0, rowCount: 1000, firstColumn: 0, columnCount: 50 };

/** Sends the editor the tables and plots that the program shows. */
export class Displays {
  readonly tables = new Tables();
  /** The plots that the editor has. */
  private sent = new Map<number, Picture>();

  constructor(private readonly client: Pick<Client, 'emit'>) {}

  /** Gives the table's id. */
  showTable(title: string, value: RValue, previews: Previews): number {
    const table = this.tables.open(title, value, previews);
    const firstPage = this.tables.page({ tableId: table.tableId, ...FIRST_PAGE });
    this.client.emit('rscope/view', { table, firstPage } satisfies CustomEvents['rscope/view']);
    return table.tableId;
  }

  /** Brings the editor's plots up to date, whichever run or moment it had them from. */
  sendPlots(pictures: ReadonlyMap<number, Picture>): void {
    const { client, sent } = this;
    const pages = [...sent.keys()].filter((page) => !pictures.has(page));
    if (pages.length > 0)
      client.emit('rscope/plotsGone', { pages } satisfies CustomEvents['rscope/plotsGone']);
    for (const [page, picture] of pictures) {
      if (picture !== sent.get(page))
        client.emit('rscope/plot', { page, svg: picture() } satisfies CustomEvents['rscope/plot']);
    }
    this.sent = new Map(pictures);
  }
}
