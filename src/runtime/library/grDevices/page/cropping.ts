// Cutting away what lies far off the page, for which the rasterizer would need room.
import { labelHeight, labelWidth } from '../text/metrics';
import type { Box, Page, Path, Shape } from './shapes';

type Point = readonly [x: number, y: number];

/** Moves the parts of a line that lie beyond an edge onto it. `inwards` is 1 or -1. */
function cropAtEdge(points: readonly Point[], axis: 0 | 1, edge: number, inwards: number): Point[] {
  const depth = (point: Point): number => inwards * (point[axis] - edge);
  return points.flatMap((point, i) => {
    const before = points[Math.max(i - 1, 0)];
    const isInside = depth(point) >= 0;
    if (isInside === depth(before) >= 0) return isInside ? [point] : [];
    const [near, far] = isInside ? [point, before] : [before, point];
    const share = depth(near) / (depth(near) - depth(far));
    const along = near[1 - axis] + share * (far[1 - axis] - near[1 - axis]);
    const crossing: Point = axis === 0 ? [edge, along] : [along, edge];
    return isInside ? [crossing, point] : [crossing];
  });
}

function cropPath(path: Path, [left, right, bottom, top]: Box): Path {
  const { x, y, outline } = path;
  if (!x.some((_, i) => x[i] < left || x[i] > right || y[i] < bottom || y[i] > top)) return path;
  const pieces: Point[][] = [[]];
  x.forEach((_, i) => {
    if (Number.isFinite(x[i] + y[i])) pieces[pieces.length - 1].push([x[i], y[i]]);
    else pieces.push([]);
  });
  const edges = [
    [0, left, 1],
    [0, right, -1],
    [1, bottom, 1],
    [1, top, -1],
  ] as const;
  const points = pieces.flatMap((piece): Point[] => {
    for (const [axis, edge, inwards] of edges) {
      piece = cropAtEdge(outline === 'open' ? piece : [...piece, ...piece.slice(0, 1)], axis, edge, inwards);
    }
    return [...piece, [NaN, NaN]];
  });
  return {
    ...path,
    x: Float64Array.from(points, (point) => point[0]),
    y: Float64Array.from(points, (point) => point[1]),
  };
}

/** How far the ink of a shape can lie from its points. */
function reachOf(shape: Shape): number {
  if (shape.kind === 'text')
    return labelWidth(shape.label, shape.font) + 2 * labelHeight(shape.label, shape.font);
  return 1 + 5 * (shape.pen.width || 0) + (shape.kind === 'marker' ? 2 * shape.radius : 0);
}

/** Null if nothing is left. */
export function cropToPage(shape: Shape, { width, height }: Page): Shape | null {
  const reach = reachOf(shape);
  if (shape.kind === 'path') return cropPath(shape, [-reach, width + reach, -reach, height + reach]);
  const distance = Math.max(-shape.x, shape.x - width, -shape.y, shape.y - height);
  return distance > reach ? null : shape;
}
