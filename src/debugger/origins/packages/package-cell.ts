// A cell of a table that a package has made from other tables.
import { type Call, isAtomic, type List, namesOf, rowCount, type RValue } from '../../../runtime/values';
import { codeText } from '../../inspection/values/code-text';
import { type Hop, type Lineage, lostAt, onTo, originAt, type Sought, type Traced } from '../lineage/lineage';
import type { Site } from '../lineage/site';
import { amongOthers, makingText, nameOf, scalarText } from '../lineage/wording';
import { CAUSES, type Flaw, flawAt, flawOf, flawsIn } from '../parts/flaws';
import { areElementsAlike, elementKey } from '../parts/likeness';
import { childAt, type Path } from '../parts/paths';
import { doubtOfFlaw } from '../rules/computation';
import { columnIndex } from './columns';
import { formulaOf, ingredientsOf, isForSomeRows, isRowByRow } from './formulas';
import { RowMatch } from './row-match';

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

/** A column or a variable, and those of its elements that the cell can have come from. */
interface Ingredient {
  readonly name: string;
  readonly vector: RValue;
  readonly lineage: Lineage;
  readonly path: Path;
  readonly rows: readonly number[];
}

/** What a join adds to a name that both its tables have. */
const SUFFIXES = ['.x', '.y'];

const hasTextInRow = (table: List, row: number, text: string): boolean =>
  table.data.some((column) => isAtomic(column) && elementKey(column, row) === text);

function onToElement({ vector, lineage, path }: Ingredient, index: number): Hop & { kind: 'on' } {
  return {
    kind: 'on',
    from: lineage,
    sought: { path: [...path, index], value: childAt(vector, index) as RValue },
  };
}

export class PackageCell {
  private readonly name: string;
  private readonly formula: RValue | undefined;
  private rowsOfFirst: number[] | undefined;

  constructor(
    private readonly made: TableCall,
    private readonly sought: Sought,
    column: number,
    private readonly row: number,
  ) {
    this.name = namesOf(made.result)?.[column] ?? '';
    this.formula = formulaOf(made.call, this.name);
  }

  back(): Hop {
    const { formula, name, made, sought } = this;
    const isKept = formula === undefined || isForSomeRows(made.call);
    const carried =
      (isKept ? this.carried(name) : null) ??
      (formula?.type === 'symbol' ? this.renamed(formula.name) : null);
    const flaw = flawOf(sought.value);
    if (carried !== null || flaw === null) return carried ?? this.origin([]);
    return formula === undefined ? this.reshaped(flaw) : this.computed(flaw);
  }

  private origin(inputs: readonly RValue[]): Hop {
    const { made, formula, sought } = this;
    const maker = formula?.type === 'language' ? codeText(formula, 50) : undefined;
    return originAt(made.site, makingText(made.site, sought.value, inputs, maker));
  }

  private matchWith(table: TableInput): RowMatch {
    const { call, result } = this.made;
    return new RowMatch(table.value, result, (name) => formulaOf(call, name) !== undefined);
  }

  private ingredient(name: string): Ingredient[] {
    const { tables, variables, result } = this.made;
    const table = tables.at(0);
    const column = table === undefined ? -1 : columnIndex(table.value, name);
    if (table !== undefined && column >= 0) {
      const rows = (this.rowsOfFirst ??= this.matchWith(table).sourcesOf(this.row));
      return [{ name, vector: table.value.at(column), lineage: table.lineage, path: [column], rows }];
    }
    const { value: vector, lineage } = variables.get(name) ?? {};
    if (vector === undefined || lineage === undefined || !isAtomic(vector)) return [];
    const rows = vector.length === 1 ? [0] : vector.length === rowCount(result) ? [this.row] : [];
    return [{ name, vector, lineage, path: [], rows }];
  }

  private isLikeIt(vector: RValue, index: number): boolean {
    return !isAtomic(vector) || areElementsAlike(vector, index, this.sought.value, 0);
  }

  /** Null unless some table had this same cell. */
  private carried(name: string): Hop | null {
    const { made, sought, row } = this;
    for (const [place, table] of made.tables.entries()) {
      const suffix = SUFFIXES.at(place);
      const bareName = suffix !== undefined && name.endsWith(suffix) ? name.slice(0, -suffix.length) : name;
      const column = Math.max(columnIndex(table.value, name), columnIndex(table.value, bareName));
      if (column < 0) continue;
      const match = this.matchWith(table);
      const sources = match.sourcesOf(row).filter((source) => this.isLikeIt(table.value.at(column), source));
      if (sources.length === 0) continue;
      if (place > 0 && !match.isTelling(row)) return doubtOfFlaw(made.site, sought.value);
      if (sources.length > 1)
        return lostAt(made.site, `${nameOf(made.site)} had ${sources.length} rows that this one can be`);
      return onTo(table.lineage, [column, sources[0], ...sought.path.slice(2)], sought);
    }
    return null;
  }

  private renamed(name: string): Hop | null {
    const [source] = this.ingredient(name).filter(
      ({ vector, rows }) => rows.length === 1 && this.isLikeIt(vector, rows[0]),
    );
    if (source === undefined) return null;
    return onTo(source.lineage, [...source.path, source.rows[0], ...this.sought.path.slice(2)], this.sought);
  }

  private computed(flaw: Flaw): Hop {
    const { call, site } = this.made;
    const { value } = this.sought;
    const names = ingredientsOf(call, this.name);
    const ingredients = names.flatMap((name) => this.ingredient(name));
    for (const cause of CAUSES[flaw]) {
      for (const ingredient of ingredients) {
        const [index, ...others] = ingredient.rows.filter(
          (each) => flawAt(ingredient.vector, each) === cause,
        );
        if (index === undefined) continue;
        const hop = onToElement(ingredient, index);
        const where = ingredient.path.length === 0 ? '' : ` in row ${index + 1}${amongOthers(others.length)}`;
        const text = `${scalarText(value)} because ${ingredient.name} is ${scalarText(hop.sought.value)}${where}`;
        return { ...hop, note: { site, text, kind: 'cause' } };
      }
    }
    // A flaw in another row spoils `x - mean(x)` and `lag(x)`. What reads text fails on some of it by itself.
    const formulas = [this.name, ...names].flatMap((name) => formulaOf(call, name) ?? []);
    const isDoubtful = ({ vector, rows }: Ingredient): boolean =>
      (rows.length === 0 ||
        (rows.length === 1 && vector.type !== 'character' && !formulas.every(isRowByRow))) &&
      flawsIn(vector).length > 0;
    if (ingredients.some(isDoubtful)) return doubtOfFlaw(site, value);
    const elements = ingredients.flatMap(
      ({ vector, rows }) => (rows.length === 1 && childAt(vector, rows[0])) || [],
    );
    return this.origin(elements.slice(0, 2));
  }

  /** For a column that no code names. A pivot moves a cell between a column's name and a row's text. */
  private reshaped(flaw: Flaw): Hop {
    const { tables, result, site } = this.made;
    if (tables.length !== 1) return this.origin([]);
    const [{ value: table }] = tables;
    const isUsedUp = (name: string): boolean => name === this.name || columnIndex(result, name) < 0;
    const columns = (namesOf(table) ?? []).flatMap((name) =>
      name !== null && isUsedUp(name) ? this.ingredient(name) : [],
    );
    const cells = columns.flatMap((column) =>
      column.rows
        .filter((row) => CAUSES[flaw].some((cause) => flawAt(column.vector, row) === cause))
        .map((row) => ({ column, row })),
    );
    if (cells.length === 0) return this.origin([]);
    const isOnlyOne = cells.length === 1 && cells[0].column.rows.length === 1;
    const likely = cells.filter(
      ({ column, row }) =>
        isOnlyOne || hasTextInRow(result, this.row, column.name) || hasTextInRow(table, row, this.name),
    );
    return likely.length === 1
      ? onToElement(likely[0].column, likely[0].row)
      : doubtOfFlaw(site, this.sought.value);
  }
}
