// A cell of a table that a package has made from other tables.
import { assignedName } from '../../../runtime/eval/calls/function-info';
import { type Call, isAtomic, type List, namesOf, rowCount, type RValue } from '../../../runtime/values';
import { type Hop, lostAt, type Note, onTo, originAt, type Sought, type Traced } from '../lineage/lineage';
import type { Site } from '../lineage/site';
import { amongOthers, makingText, nameOf, scalarText } from '../lineage/wording';
import { CAUSES, type Flaw, flawAt, flawOf, flawsIn } from '../parts/flaws';
import { areElementsAlike, elementKey, haveSameElements } from '../parts/likeness';
import { childAt } from '../parts/paths';
import { doubtOfFlaw } from './computation';
import { RowMatch } from './rows';

export interface TableInput extends Traced {
  readonly value: List;
}

export interface TableCall {
  readonly call: Call;
  readonly tables: readonly TableInput[];
  /** The variables that its code mentions. */
  readonly variables: ReadonlyMap<string, Traced>;
  readonly result: List;
  readonly site: Site | null;
}

/** What a join adds to a name that both its tables have. */
const SUFFIXES = ['.x', '.y'];

/** The code that `expr` gives for a column: `name = code` or `name := code`, at any depth but in its input. */
function formulaOf(expr: RValue, name: string): RValue | undefined {
  if (expr.type !== 'language') return undefined;
  if (expr.name === ':=' && expr.names === null && assignedName(expr.args[0]) === name) return expr.args[1];
  const own = expr.args[expr.names?.lastIndexOf(name) ?? -1];
  const nested = expr.args.filter((_, i) => expr.argName(i) === '' && !expr.argPosition(i)?.feeds);
  const listings = nested.filter(
    (arg) => arg.type === 'language' && [':=', '.', 'list'].includes(arg.name ?? ''),
  );
  return own ?? listings.map((arg) => formulaOf(arg, name)).find(Boolean);
}

export function namesIn(expr: RValue): string[] {
  if (expr.type === 'symbol') return [expr.name];
  return expr.type === 'language' ? expr.args.flatMap(namesIn) : [];
}

const columnIndex = (table: List, name: string): number => namesOf(table)?.indexOf(name) ?? -1;

const hasTextInRow = (table: List, row: number, text: string | null): boolean =>
  table.data.some((column) => isAtomic(column) && elementKey(column, row) === text);

export class PackageTable {
  constructor(private readonly made: TableCall) {}

  back(sought: Sought, column: number, row: number): Hop {
    const { call, result, site } = this.made;
    const name = namesOf(result)?.[column] ?? '';
    const formula = formulaOf(call, name);
    const flaw = flawOf(sought.value);
    const carried =
      formula === undefined || formula.type === 'symbol'
        ? this.carried(sought, formula?.name ?? name, row)
        : null;
    if (carried !== null) return carried;
    if (flaw === null) return originAt(site, makingText(site, sought.value));
    return formula === undefined
      ? this.reshaped(sought, flaw, name, row)
      : this.computed(sought, flaw, name, row);
  }

  private matchWith(table: TableInput): RowMatch {
    const { call, result } = this.made;
    return new RowMatch(table.value, result, (name) => formulaOf(call, name) !== undefined);
  }

  /** Null unless some table had this same cell. */
  private carried(sought: Sought, name: string, row: number): Hop | null {
    const { tables, site } = this.made;
    for (const [place, table] of tables.entries()) {
      const bareName = name.endsWith(SUFFIXES[place]) ? name.slice(0, -SUFFIXES[place].length) : name;
      const column = Math.max(columnIndex(table.value, name), columnIndex(table.value, bareName));
      if (column < 0) continue;
      const [cells, match] = [table.value.at(column), this.matchWith(table)];
      const isAlike = (source: number): boolean =>
        !isAtomic(cells) || areElementsAlike(cells, source, sought.value, 0);
      const sources = match.sourcesOf(row).filter(isAlike);
      if (sources.length === 0) continue;
      if (place > 0 && !match.isTelling(row)) return doubtOfFlaw(site, sought.value);
      if (sources.length > 1)
        return lostAt(site, `${nameOf(site)} had ${sources.length} rows that this one can be`);
      return onTo(table.lineage, [column, sources[0], ...sought.path.slice(2)], sought);
    }
    return null;
  }

  /** The names that a column is computed from, by way of those that the same call computes. */
  private ingredientsOf(name: string, seen = new Set([name])): string[] {
    const { call } = this.made;
    return namesIn(formulaOf(call, name) as RValue).flatMap((used) => {
      const isMadeHere = !seen.has(used) && formulaOf(call, used) !== undefined;
      return isMadeHere ? [used, ...this.ingredientsOf(used, seen.add(used))] : used;
    });
  }

  private computed(sought: Sought, flaw: Flaw, name: string, row: number): Hop {
    const { tables, variables, result, site } = this.made;
    const table = tables.at(0);
    const rows = table === undefined ? [] : this.matchWith(table).sourcesOf(row);
    const inputs = this.ingredientsOf(name).flatMap((used) => {
      const column = table === undefined ? -1 : columnIndex(table.value, used);
      if (table !== undefined && column >= 0)
        return { used, ...table, value: table.value.at(column), path: [column], rows };
      const variable = variables.get(used);
      if (variable === undefined || !isAtomic(variable.value)) return [];
      const { length } = variable.value;
      return {
        used,
        ...variable,
        path: [],
        rows: length === 1 ? [0] : length === rowCount(result) ? [row] : [],
      };
    });
    for (const cause of CAUSES[flaw]) {
      for (const { used, value, lineage, path, rows: candidates } of inputs) {
        const [index, ...others] = candidates.filter((each) => flawAt(value, each) === cause);
        if (index === undefined) continue;
        const element = childAt(value, index) as RValue;
        const where = path.length === 0 ? '' : ` in row ${index + 1}${amongOthers(others.length)}`;
        const text = `${scalarText(sought.value)} because ${used} is ${scalarText(element)}${where}`;
        const note: Note = { site, text, kind: 'cause' };
        return { kind: 'on', from: lineage, sought: { path: [...path, index], value: element }, note };
      }
    }
    const isAllFlawed = flawsIn(result.at(columnIndex(result, name))).length === rowCount(result);
    const flawed = inputs.filter(({ value }) => flawsIn(value).length > 0);
    if (flawed.some((input) => isAllFlawed || input.rows.length === 0))
      return doubtOfFlaw(site, sought.value);
    const ingredients = inputs.flatMap(
      (input) => (input.rows.length === 1 && childAt(input.value, input.rows[0])) || [],
    );
    return originAt(site, makingText(site, sought.value, ingredients.slice(0, 2)));
  }

  /** For a column that no code names. A pivot moves a cell between a column's name and a row's text. */
  private reshaped(sought: Sought, flaw: Flaw, name: string, row: number): Hop {
    const { tables, result, site } = this.made;
    const table = tables.at(0);
    const rows = table === undefined ? [] : this.matchWith(table).sourcesOf(row);
    const cells = (namesOf(table?.value ?? result) ?? []).flatMap((from, column) => {
      const cells = table?.value.at(column) ?? result;
      const isGone = from === name || columnIndex(result, from ?? '') < 0;
      const flawed =
        isGone && tables.length === 1
          ? rows.filter((each) => CAUSES[flaw].includes(flawAt(cells, each) as Flaw))
          : [];
      return flawed.map((source) => ({ from, column, source, value: childAt(cells, source) as RValue }));
    });
    if (table === undefined || cells.length === 0) return originAt(site, makingText(site, sought.value));
    const isPivoted = ({ from, source }: (typeof cells)[number]): boolean =>
      hasTextInRow(result, row, from) || hasTextInRow(table.value, source, name);
    const likely = rows.length === 1 && cells.length === 1 ? cells : cells.filter(isPivoted);
    if (likely.length !== 1) return doubtOfFlaw(site, sought.value);
    const [{ column, source, value }] = likely;
    return { kind: 'on', from: table.lineage, sought: { path: [column, source], value } };
  }
}

/** The column of a table that is just like `column`, which a package may have copied or renamed. */
export function columnLike(table: List, column: RValue, name: string | null): number {
  const isLike = (other: RValue): boolean => other.type === column.type && haveSameElements(other, column);
  const namesake = name === null ? -1 : columnIndex(table, name);
  if (name !== null) return namesake >= 0 && isLike(table.at(namesake)) ? namesake : -1;
  const alike = table.data.flatMap((other, i) => (isLike(other) ? i : []));
  return alike.length === 1 ? alike[0] : -1;
}
