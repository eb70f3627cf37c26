// The requests of the table viewer.
import { type Previews, settledValue } from '../../inspection/values/previews';
import type { Tables } from '../../inspection/views/tables';
import type { Variables } from '../../inspection/views/variables';
import type { Table } from '../../link/custom';
import { Refusal } from '../../link/refusal';
import type { TableSources } from '../../origins/question';
import type { Scene } from '../../replay/goals';
import type { Timeline } from '../../replay/timeline';
import type { Watches } from '../evaluation/guard';
import type { CustomHandlers } from './handlers';
import { Subjects } from './subjects';

type TableCommand = 'rscope/openTable' | 'rscope/tablePage' | 'rscope/closeTable';

export interface TableNeeds {
  readonly scene: Scene;
  readonly tables: Tables;
  readonly tableSources: TableSources;
  readonly variables: Variables;
  readonly previews: Previews;
  readonly watches: Watches;
  readonly timeline: Pick<Timeline, 'bookmark'>;
}

export function tableRequests({
  scene,
  tables,
  tableSources,
  variables,
  previews,
  watches,
  timeline,
}: TableNeeds): CustomHandlers<TableCommand> {
  return {
    'rscope/openTable'(address): Table {
      const { level, row } = variables.find(address);
      const value = settledValue(row.read());
      if (value === undefined) throw new Refusal(`'${row.name}' has no value yet.`);
      const table = tables.open(row.expression ?? row.name, value, previews);
      const subject = new Subjects(level, watches).ifAny(row);
      if (subject !== null)
        tableSources.set(table.tableId, {
          root: subject.root,
          path: subject.path,
          bookmark: timeline.bookmark(scene.moment),
        });
      return table;
    },

    'rscope/tablePage': (wanted) => tables.page(wanted),

    'rscope/closeTable'({ tableId }): object {
      tables.close(tableId);
      tableSources.delete(tableId);
      return {};
    },
  };
}
