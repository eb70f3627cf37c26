// The code around a place. A position does not lead to its expression, so the statement is parsed again.
import { parse, ParseError } from '../../../runtime/syntax/parsing/parser';
import { type Call, encloses, type Position, type RValue, Source } from '../../../runtime/values';
import { contains, pointsOf } from './stop-points';

/** A call, and which of its arguments holds the code. That is -1 for its function, and for a default. */
interface Enclosure {
  readonly call: Call;
  readonly argument: number;
}

export interface Surroundings {
  readonly expr: RValue;
  /** Innermost first. */
  readonly calls: readonly Enclosure[];
}

type Extent = Pick<Position, 'start' | 'end'>;

function descend(expr: RValue, sought: Extent, calls: readonly Enclosure[]): Surroundings {
  if (expr.type !== 'language') return { expr, calls };
  const holds = (place: Position | null): boolean => place !== null && encloses(place, sought);
  const argument = expr.argPositions?.findIndex(holds) ?? -1;
  const defaults = expr.args[0]?.type === 'pairlist' ? expr.args[0].data : [];
  const inner =
    expr.args[argument] ??
    [expr.fn, ...defaults].find((part) => part.type === 'language' && holds(part.position));
  return inner === undefined ? { expr, calls } : descend(inner, sought, [{ call: expr, argument }, ...calls]);
}

/** Those of the smallest expression that takes in all of `position`. Null if a document has markup amid the code. */
export function surroundingsOf(position: Position): Surroundings | null {
  const outermost = pointsOf(position.source).find((point) => contains(point, position)) ?? position;
  const shift = 1 - outermost.start;
  try {
    // In braces, `else` may begin a line.
    const [block] = parse(new Source(`{${outermost.text}}`)).exprs;
    return descend(block, { start: position.start + shift, end: position.end + shift }, []);
  } catch (error) {
    if (error instanceof ParseError) return null;
    throw error;
  }
}
