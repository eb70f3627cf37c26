// Makes a list that can be read of all that happened to a value: one row for each line of code.
import { contains } from '../inspection/sources/stop-points';
import type { Note } from './lineage/lineage';
import type { Site } from './lineage/site';

/** Code that carried the value more often than this is listed only for its last and first time. */
const MOST_REPEATS = 3;

export interface Mark extends Note {
  /** A preview of the value as it left that code. Few are ever shown. */
  value(): string;
}

export interface Row {
  /** The outermost code of the line. */
  readonly site: Site | null;
  readonly description: string;
  value(): string;
}

function isSameLine(a: Site | null, b: Site | null): boolean {
  return a !== null && b !== null && (a.statement ?? a) === (b.statement ?? b) && a.sharesLineWith(b);
}

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** The clauses go in the order in which things happened. */
function describe(marks: readonly Mark[]): string {
  const texts = (kind: Mark['kind']): string[] =>
    marks.filter((mark) => mark.kind === kind).map(({ text }) => text);
  const [cause, loss] = [texts('cause').at(-1) ?? texts('hint').at(-1), texts('loss')];
  const clauses = [...new Set(texts(undefined).reverse()), ...loss];
  if (cause !== undefined && loss.length === 0) return [cause, ...clauses].join('; ');
  return capitalised(clauses.join('; ') || [...texts('blind'), ...texts('through')][0]);
}

function rowOf(marks: readonly Mark[]): Row {
  const width = (site: Site | null): number => (site === null ? 0 : site.position.end - site.position.start);
  const telling = marks.filter(({ kind }) => kind !== 'through');
  const site = (telling.length > 0 ? telling : marks)
    .map((mark) => mark.site)
    .reduce((a, b) => (width(b) > width(a) ? b : a));
  return { site, description: describe(marks), value: marks[0].value };
}

/** It is no news that a write may have gone unseen in a loop, if one is seen there. */
function isNeedless({ kind, site }: Mark, earlier: Mark | undefined): boolean {
  return kind === 'blind' && contains(site?.position ?? null, earlier?.site?.position ?? null);
}

function withoutRepeats(rows: readonly Row[]): Row[] {
  const times = new Map<unknown, Row[]>(rows.map(({ site }) => [site?.position, []]));
  for (const row of rows) times.get(row.site?.position)?.push(row);
  return rows.flatMap((row) => {
    const same = times.get(row.site?.position) as Row[];
    if (same.length <= MOST_REPEATS || row === same.at(-1)) return row;
    return row === same[0] ? { ...row, description: `${row.description} (the last of many times)` } : [];
  });
}

export function rowsOf(marks: readonly Mark[]): Row[] {
  const lines: Mark[][] = [];
  for (const mark of marks.filter((each, i) => !isNeedless(each, marks[i + 1]))) {
    const line = lines.at(-1);
    if (line !== undefined && isSameLine(line[0].site, mark.site)) line.push(mark);
    else lines.push([mark]);
  }
  return withoutRepeats(lines.map(rowOf));
}
