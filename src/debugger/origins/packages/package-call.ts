// A call that the companion made. It is one step, so all that can be known is what went in and what came out.
import { type Call, isDataFrame, namesOf, type RValue } from '../../../runtime/values';
import { type Hop, type Lineage, onTo, type Rerun, type Sought, type Traced } from '../lineage/lineage';
import { Birth } from '../lineage/links';
import type { Site } from '../lineage/site';
import { haveSameElements, isCommon } from '../parts/likeness';
import { childAt, type Path, sizeOf } from '../parts/paths';
import { computing } from '../rules/computation';
import type { Dependence } from '../rules/dependence';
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
  if (result.length === 1 || input.length === 1) return true;
  if (input.length === result.length && input.index === index) return true;
  // What reads text fails on some of it. Numbers may have been shifted or summed, as by `lag()`.
  return input.length === result.length && input.isText ? false : null;
};

const isTable = (input: Traced): input is TableInput => isDataFrame(input.value);

/** Null unless `part` came back as it went in. `rest` leads on from it to what is sought. */
function keptInput(inputs: readonly Traced[], part: RValue, rest: Path, sought: Sought): Hop | null {
  const isCopy = ({ value }: Traced): boolean =>
    sizeOf(part) > 1 && value.type === part.type && haveSameElements(value, part);
  const input = inputs.find((each) => (each.value === part && !isCommon(part)) || isCopy(each));
  return input === undefined ? null : onTo(input.lineage, rest, sought);
}

/** Likewise for a column of the first table. */
function keptColumn(
  [table]: readonly TableInput[],
  part: RValue,
  name: string | null,
  rest: Path,
  sought: Sought,
): Hop | null {
  const column = table !== undefined && sizeOf(part) > 1 ? columnLike(table.value, part, name) : -1;
  return column < 0 ? null : onTo(table.lineage, [column, ...rest], sought);
}

export class PackageCall implements Lineage {
  constructor(private readonly parts: PackageCallParts) {}

  back(sought: Sought, rerun: Rerun): Hop {
    const { call, callbacks, site, before, after } = this.parts;
    const asItWas = (input: Traced): Traced => ({ ...input, value: before(input.value) });
    const [result, inputs] = [after(this.parts.result), this.parts.inputs.map(asItWas)];
    const variables = new Map([...this.parts.variables].map(([name, each]) => [name, asItWas(each)]));
    const tables = inputs.flatMap((input) => (isTable(input) ? input : partsOf(input))).filter(isTable);
    const { path } = sought;
    const [key, row] = path;
    const child = key === undefined ? undefined : childAt(result, key);
    const kept =
      keptInput(inputs, result, path, sought) ??
      keptColumn(tables, result, null, path, sought) ??
      (child && keptInput(inputs, child, path.slice(1), sought));
    if (kept) return kept;
    const mapped = mapping(result, callbacks, new Birth(site));
    if (mapped !== undefined) return onTo(mapped, path, sought);
    if (!isDataFrame(result) || typeof key !== 'number')
      return computing(result, [...inputs, ...variables.values()], byLength, site).back(sought, rerun);
    if (typeof row === 'number')
      return new PackageCell({ call, tables, variables, result, site }, sought, key, row).back();
    const column = keptColumn(tables, result.at(key), namesOf(result)?.[key] ?? '', path.slice(1), sought);
    return column ?? new Birth(site).back(sought);
  }
}
