// The requests of the table viewer.
import { type Previews, settledValue } from '../../inspection/values/previews';
import type { Tables } from '../../inspection/views/tables';
import type { Variables } from '../../inspection/views/variables';
import type { Table } from '../../link/custom';
import { Refusal } from '../../link/refusal';
import type { CustomHandlers } from './handlers';

type TableCommand = 'rscope/openTable' | 'rscope/tablePage' | 'rscope/closeTable';

export function tableRequests(
  tables: Tables,
  variables: Variables,
  previews: Previews,
): CustomHandlers<TableCommand> {
  return {
    'rscope/openTable'(address): Table {
      const { row } = variables.find(address);
      const value = settledValue(row.read());
      if (value === undefined) throw new Refusal(`'${row.name}' has no value yet.`);
      return tables.open(row.expression ?? row.name, value, previews);
    },

    'rscope/tablePage': (wanted) => tables.page(wanted),

    'rscope/closeTable'({ tableId }): object {
      tables.close(tableId);
      return {};
    },
  };
}
