import type { Point } from '@dagrejs/dagre';

const CORNER_RADIUS = 14;

export function svgElement<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | number>,
  ...children: SVGElement[]
): SVGElementTagNameMap[Tag] {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, `${value}`);
  made.append(...children);
  return made;
}

/** Where the rounding of a corner meets the line to its neighbour. */
function besideCorner(corner: Point, neighbour: Point): string {
  const share = Math.min(0.5, CORNER_RADIUS / Math.hypot(neighbour.x - corner.x, neighbour.y - corner.y));
  return `${corner.x + (neighbour.x - corner.x) * share},${corner.y + (neighbour.y - corner.y) * share}`;
}

/** A line with rounded corners, a dot at its start and a head at its end. */
export function drawArrow(points: readonly Point[], className: string): SVGElement {
  const [start] = points;
  const [beforeEnd, end] = points.slice(-2);
  const corners = points.slice(1, -1).map((corner, index) => {
    const [before, after] = [points[index], points[index + 2]];
    return `L${besideCorner(corner, before)} Q${corner.x},${corner.y} ${besideCorner(corner, after)}`;
  });
  const degrees = (Math.atan2(end.y - beforeEnd.y, end.x - beforeEnd.x) * 180) / Math.PI;
  return svgElement(
    'g',
    { class: `arrow ${className}` },
    svgElement('path', { d: `M${start.x},${start.y} ${corners.join(' ')} L${end.x},${end.y}` }),
    svgElement('circle', { cx: start.x, cy: start.y, r: 3 }),
    svgElement('polygon', {
      points: '1,0 -8,4 -8,-4',
      transform: `translate(${end.x} ${end.y}) rotate(${degrees})`,
    }),
  );
}

export function legendArrow(className: string): SVGElement {
  const line = [
    { x: 4, y: 6 },
    { x: 30, y: 6 },
  ];
  return svgElement('svg', { width: 34, height: 12, 'aria-hidden': 'true' }, drawArrow(line, className));
}
