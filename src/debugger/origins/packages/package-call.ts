// A call that the companion made. It is one step, so all that can be known is what went in and what came out.
import { type Call, isAtomic, isDataFrame, namesOf, type RValue } from '../../../runtime/values';
import { type Hop, type Lineage, onTo, type Rerun, type Sought, type Traced } from '../lineage/lineage';
import { Birth } from '../lineage/links';
import type { Site } from '../lineage/site';
import { haveSameElements, isCommon } from '../parts/likeness';
import { partAt, sizeOf } from '../parts/paths';
import { computing } from '../rules/computation';
import { type Dependence, onAll } from '../rules/dependence';
import type { Callbacks } from '../rules/kernel-call';
import { mapping } from '../rules/mapping';
import { partsOf } from '../rules/subscripts';
import { columnLike } from './columns';
import { PackageCell, type TableInput } from './package-cell';

export interface PackageCallParts {
  readonly call: Call;
  /** The arguments that were evaluated. */
  readonly inputs: readonly Traced[];
  /** The variables that the others mention. */
  readonly variables: ReadonlyMap<string, Traced>;
  readonly callbacks: Callbacks | null;
  readonly result: RValue;
  readonly site: Site | null;
  /** These give a value as it was when the call began and ended, since a package may change it in place later. */
  before(value: RValue): RValue;
  after(value: RValue): RValue;
}

/** Of a package's function nothing is known but the lengths of its input and result. */
const byLength: Dependence = (input, result, index) => {
  if (input.length === result.length || input.length === 1) return index % input.length === input.index;
  return result.length === 1 ? onAll(input, result, index) : null;
};

const isTable = (input: Traced): input is TableInput => isDataFrame(input.value);

export class PackageCall implements Lineage {
  constructor(private readonly parts: PackageCallParts) {}

  back(sought: Sought, rerun: Rerun): Hop {
    const { call, callbacks, site, before } = this.parts;
    const result = this.parts.after(this.parts.result);
    const asItWas = (input: Traced): Traced => ({ ...input, value: before(input.value) });
    const inputs = this.parts.inputs.map(asItWas);
    const tables = inputs.flatMap((input) => (isTable(input) ? input : partsOf(input))).filter(isTable);
    const mapped = mapping(result, callbacks, new Birth(site));
    const kept = this.keptWhole(sought, result, inputs, tables);
    if (kept !== null || mapped !== undefined) return kept ?? onTo(mapped as Lineage, sought.path, sought);
    const [column, row] = sought.path;
    if (isDataFrame(result) && typeof column === 'number' && typeof row === 'number') {
      const variables = new Map([...this.parts.variables].map(([name, each]) => [name, asItWas(each)]));
      return new PackageCell({ call, tables, variables, result, site }, sought, column, row).back();
    }
    return computing(result, [...inputs, ...this.parts.variables.values()], byLength, site).back(
      sought,
      rerun,
    );
  }

  /** Null unless the sought part is in a vector that came back as it went. */
  private keptWhole(
    sought: Sought,
    result: RValue,
    inputs: readonly Traced[],
    tables: readonly TableInput[],
  ): Hop | null {
    const { path } = sought;
    for (const depth of [0, 1].filter((each) => each <= path.length)) {
      const [part, rest] = [partAt(result, path.slice(0, depth)) as RValue, path.slice(depth)];
      const isLong = isAtomic(part) && sizeOf(part) > 1;
      const isKept = ({ value }: Traced): boolean =>
        (value === part && !isCommon(part)) ||
        (isLong && value.type === part.type && haveSameElements(value, part));
      const input = inputs.find(isKept);
      if (input !== undefined) return onTo(input.lineage, rest, sought);
      const name = depth === 1 && isDataFrame(result) ? (namesOf(result)?.[path[0] as number] ?? null) : null;
      const table = tables.at(0);
      const column =
        table !== undefined && isLong && rest.length <= Number(name === null)
          ? columnLike(table.value, part, name)
          : -1;
      if (table !== undefined && column >= 0) return onTo(table.lineage, [column, ...rest], sought);
    }
    return null;
  }
}
