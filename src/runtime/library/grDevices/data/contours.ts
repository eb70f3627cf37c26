// Contour lines by marching squares.
import { asDoubles } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { doubles, list, namedList, type RValue } from '../../../values';
import { numberArgument } from '../../support/arguments';

/** Where a contour crosses an edge of the grid, and the crossings that it runs to from there. */
interface Crossing {
  readonly x: number;
  readonly y: number;
  readonly neighbours: Crossing[];
}

function findCrossings(x: Float64Array, y: Float64Array, z: Float64Array, level: number): Crossing[] {
  const rows = x.length;
  const crossings = new Map<string, Crossing>();
  const crossingOn = (from: number, to: number): Crossing => {
    const key = `${Math.min(from, to)} ${Math.max(from, to)}`;
    const share = (level - z[from]) / (z[to] - z[from]);
    const between = (start: number, end: number): number => start + share * (end - start);
    const crossing = crossings.get(key) ?? {
      x: between(x[from % rows], x[to % rows]),
      y: between(y[Math.floor(from / rows)], y[Math.floor(to / rows)]),
      neighbours: [],
    };
    crossings.set(key, crossing);
    return crossing;
  };
  for (let i = 0; i < rows - 1; i++) {
    for (let corner = i; corner < z.length - rows; corner += rows) {
      // A cell that lacks one corner is a triangle.
      const cell = [corner, corner + 1, corner + rows + 1, corner + rows].filter((k) =>
        Number.isFinite(z[k]),
      );
      if (cell.length < 3) continue;
      const found = cell.flatMap((from, k) => {
        const to = cell[(k + 1) % cell.length];
        return z[from] >= level === z[to] >= level ? [] : [crossingOn(from, to)];
      });
      // At a saddle, pairing from left to right keeps the two lines apart.
      found.sort((a, b) => a.x - b.x);
      found.forEach((crossing, k) => crossing.neighbours.push(found[k ^ 1]));
    }
  }
  return [...crossings.values()];
}

/** Walks from `start`, using up the links that it follows. */
function follow(start: Crossing): Crossing[] {
  const line = [start];
  for (
    let [here, next] = [start, start.neighbours.pop()];
    next;
    [here, next] = [next, next.neighbours.pop()]
  ) {
    next.neighbours.splice(next.neighbours.indexOf(here), 1);
    line.push(next);
  }
  return line;
}

function traceContours(_c: Invocation, x: RValue, y: RValue, z: RValue, level: RValue): RValue {
  const [xs, ys, zs] = [x, y, z].map((values) => asDoubles(values).data);
  const crossings = findCrossings(xs, ys, zs, numberArgument(level, 'levels'));
  // Open lines must be walked from an end. What is left after them is loops.
  const starts = [...crossings.filter(({ neighbours }) => neighbours.length === 1), ...crossings];
  const lines = starts.map(follow).filter((line) => line.length > 1);
  return list(
    lines.map((line) =>
      namedList({ x: doubles(line.map((at) => at.x)), y: doubles(line.map((at) => at.y)) }),
    ),
  );
}

export const contours: Definition[] = [builtin('.traceContours', 'x, y, z, level', traceContours)];
