// Makes a list that can be read of all that happened to a value: one row for each line of code.
import type { RValue } from '../../runtime/values';
import type { Site } from './lineage/site';
import type { Mark } from './trail';

/** Code that carried the value more often than this is listed only for its last and first time. */
const MOST_REPEATS = 3;

export interface Row<Value = RValue> {
  /** The outermost code of the line. */
  readonly site: Site | null;
  readonly description: string;
  readonly value: Value;
}

function isSameLine(a: Site | null, b: Site | null): boolean {
  return a !== null && b !== null && (a.statement ?? a) === (b.statement ?? b) && a.sharesLineWith(b);
}

/** The clauses go in the order in which things happened. */
function rowOf(marks: readonly Mark[]): Row {
  const texts = (kind: Mark['kind']): string[] =>
    marks.filter((mark) => mark.kind === kind).map(({ text }) => text);
  const [cause, loss] = [texts('cause').at(-1) ?? texts('hint').at(-1), texts('loss')];
  const clauses = [
    ...(cause === undefined || loss.length > 0 ? [] : [cause]),
    ...new Set(texts(undefined).reverse()),
    ...loss,
  ];
  const description = clauses.join('; ') || texts('through')[0];
  const sites = marks.map(({ site }) => site);
  const width = (site: Site | null): number => (site === null ? 0 : site.position.end - site.position.start);
  return { site: sites.reduce((a, b) => (width(b) > width(a) ? b : a)), description, value: marks[0].value };
}

function withoutRepeats(rows: readonly Row[]): Row[] {
  const times = new Map<unknown, Row[]>();
  const keyOf = ({ site }: Row): unknown => site?.position;
  for (const row of rows) (times.get(keyOf(row)) ?? times.set(keyOf(row), []).get(keyOf(row)))?.push(row);
  return rows.flatMap((row) => {
    const same = times.get(keyOf(row)) as Row[];
    if (same.length <= MOST_REPEATS || row === same.at(-1)) return row;
    return row === same[0] ? { ...row, description: `${row.description} (the last of many times)` } : [];
  });
}

export function rowsOf(marks: readonly Mark[]): Row[] {
  const lines: Mark[][] = [];
  for (const mark of marks) {
    const line = lines.at(-1);
    if (line !== undefined && isSameLine(line[0].site, mark.site)) line.push(mark);
    else lines.push([mark]);
  }
  return withoutRepeats(lines.map(rowOf));
}
