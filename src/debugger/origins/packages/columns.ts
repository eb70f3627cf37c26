import { type List, namesOf, type RValue } from '../../../runtime/values';
import { haveSameElements } from '../parts/likeness';

export const columnIndex = (table: List, name: string): number => namesOf(table)?.indexOf(name) ?? -1;

/** The one column that `vector` can be a copy of, or -1. With a `name`, it must have that name. */
export function columnLike(table: List, vector: RValue, name: string | null = null): number {
  const candidates =
    name === null ? [...table.data.keys()] : [columnIndex(table, name)].filter((i) => i >= 0);
  const alike = candidates.filter(
    (i) => table.at(i).type === vector.type && haveSameElements(table.at(i), vector),
  );
  return alike.length === 1 ? alike[0] : -1;
}
