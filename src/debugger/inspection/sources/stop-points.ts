// Finding the stop points of a source by place.
import { ParseError } from '../../../runtime/syntax/parsing/parser';
import { encloses, type Position, Source } from '../../../runtime/values';
import { statementsOf } from './statements';

const sorted = new WeakMap<Source, Position[]>();

/** In the order written, with an expression before those inside it. */
export function pointsOf(source: Source): readonly Position[] {
  let points = sorted.get(source);
  if (points?.length !== source.stopPoints.length) {
    points = source.stopPoints.toSorted((a, b) => a.start - b.start || b.end - a.end);
    sorted.set(source, points);
  }
  return points;
}

/** The stop points that start at or after `from` and before `to`. */
export function pointsBetween(source: Source, from: number, to: number): Position[] {
  const points = pointsOf(source);
  const firstAt = (offset: number): number => {
    let low = 0;
    for (let high = points.length; low < high;) {
      const middle = (low + high) >> 1;
      if (points[middle].start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return points.slice(firstAt(from), firstAt(to));
}

export function contains(outer: Position | null, inner: Position | null): boolean {
  if (outer === null || inner === null) return false;
  return outer.source === inner.source && encloses(outer, inner);
}

export function pointsWithin(outer: Position): Position[] {
  return pointsBetween(outer.source, outer.start, outer.end).filter((point) => point.end <= outer.end);
}

/** Whether stepping stops here, as it does not at a mere argument. */
export function isStepPoint({ role }: Position): boolean {
  return role === 'statement' || role === 'stage';
}

/** A source with all its stop points found, or those before its first syntax error. `path` tells a document from a script. */
export function survey(
  text: string,
  path: string | null = null,
): { source: Source; error: ParseError | null } {
  const source = new Source(text, path);
  try {
    statementsOf(source);
    return { source, error: null };
  } catch (error) {
    if (error instanceof ParseError) return { source, error };
    throw error;
  }
}

/** Columns past the end of the line, and lines past the end of the text, are taken as those ends. */
export function offsetOf({ lineStarts, text }: Source, line: number, column = 1): number {
  const [start, next] = [line - 1, line].map((index) => lineStarts[Math.max(index, 0)] ?? text.length);
  return Math.min(start + Math.max(column, 1) - 1, next);
}

/** Of several stop points, the one that a breakpoint takes: the first statement, else the first stage or argument. */
function preferred(points: readonly Position[]): Position | undefined {
  const statement = points.find((point) => point.role === 'statement');
  return (
    statement ??
    points.find((point) => point.start === points[0].start && point.role === 'stage') ??
    points[0]
  );
}

/** The name in `{{ x }}` parses as a statement, but is replaced before anything runs. */
function isEmbraced({ source: { text }, start, end }: Position): boolean {
  return (
    /\{\{ *$/.test(text.slice(Math.max(0, start - 8), start)) && /^ *\}\}/.test(text.slice(end, end + 8))
  );
}

/** Where a breakpoint binds. */
export function bindingPoint(source: Source, line: number, column?: number): Position | undefined {
  const [from, lineEnd] = [offsetOf(source, line, column), offsetOf(source, line + 1)];
  const onLine = pointsBetween(source, offsetOf(source, line), lineEnd).filter((point) => !isEmbraced(point));
  const startingAt = (start: number | undefined): Position[] =>
    start === undefined ? [] : pointsBetween(source, start, start + 1);
  const around = onLine.findLast((point) => point.start <= from && from < point.end);
  const atColumn = startingAt((around ?? onLine.find((point) => point.start >= from))?.start);
  const next = (): Position[] => startingAt(pointsBetween(source, lineEnd, Infinity).at(0)?.start);
  return preferred(column === undefined ? onLine : atColumn) ?? preferred(onLine) ?? preferred(next());
}
