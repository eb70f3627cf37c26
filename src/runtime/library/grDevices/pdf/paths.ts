// Paths and plotting symbols as PDF operators.
import { bounded, dashLengths, rounded } from '../page/lengths';
import { type Figure, markerPen, SYMBOLS } from '../page/markers';
import type { Hatching, Marker, Outline, Page, Path, Pen } from '../page/shapes';
import type { Resources } from './resources';

const CAPS = ['butt', 'round', 'square'];
const JOINS = ['mitre', 'round', 'bevel'];
/** How far the control points of a quarter of a circle lie from its ends, in radii. */
const ARC_REACH = (4 * (Math.SQRT2 - 1)) / 3;
/** A line of no width would still be drawn, as thin as the viewer can. */
const THINNEST = 0.01;

/** The operators that make a state, and those that draw with it. */
export type Drawing = readonly [state: string, operators: string];

export function rotation(degrees: number, x: number, y: number): string {
  const [cos, sin] = [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180));
  return `${[cos, sin, -sin, cos].map((entry) => entry.toFixed(4)).join(' ')} ${bounded(x)} ${bounded(y)}`;
}

function strokeState(pen: Pen, resources: Resources): string {
  const style = `${CAPS.indexOf(pen.cap)} J ${JOINS.indexOf(pen.join)} j ${rounded(pen.mitre)} M`;
  const line = `${bounded(Math.max(pen.width, THINNEST))} w [${dashLengths(pen)}] 0 d`;
  return `${resources.paint('stroke', pen.stroke)} ${line} ${style}`;
}

function painted(outline: string, rule: Outline, pen: Pen, resources: Resources): Drawing[] {
  const [isFilled, isStroked] = [pen.fill[3] > 0, pen.stroke[3] > 0];
  if (outline === '' || !(isFilled || isStroked)) return [];
  const state = [
    isFilled ? resources.paint('fill', pen.fill) : '',
    isStroked ? strokeState(pen, resources) : '',
  ];
  const filling = (isStroked ? 'B' : 'f') + (rule === 'evenodd' ? '*' : '');
  return [[state.join(' '), outline + (isFilled ? filling : 'S')]];
}

function outlineOf({ x, y, outline }: Path): string {
  const end = outline === 'open' ? '' : 'h ';
  let [operators, isDown] = ['', false];
  for (let i = 0; i < x.length; i++) {
    const isFinite = Number.isFinite(x[i]) && Number.isFinite(y[i]);
    if (isFinite) operators += `${bounded(x[i])} ${bounded(y[i])} ${isDown ? 'l' : 'm'}\n`;
    else if (isDown) operators += end;
    isDown = isFinite;
  }
  return isDown ? operators + end : operators;
}

/** Parallel lines over the whole page. */
function hatchLines({ spacing, angle }: Hatching, { width, height }: Page): string {
  const reach = Math.ceil(Math.hypot(width, height));
  const step = Math.max(spacing, THINNEST);
  let lines = `${rotation(angle, 0, 0)} cm `;
  for (let y = -Math.ceil(reach / step) * step; y < reach; y += step) {
    lines += `${-reach} ${rounded(y)} m ${reach} ${rounded(y)} l\n`;
  }
  return `${lines}S`;
}

export function pathDrawings(path: Path, page: Page, resources: Resources): Drawing[] {
  const { pen, outline: rule } = path;
  const outline = outlineOf(path);
  if (pen.hatching === null || outline === '') return painted(outline, rule, pen, resources);
  const clipped = `q ${outline}W${rule === 'evenodd' ? '*' : ''} n ${hatchLines(pen.hatching, page)} Q`;
  const border = painted(outline, rule, { ...pen, fill: [0, 0, 0, 0] }, resources);
  return [[strokeState({ ...pen, stroke: pen.fill }, resources), clipped], ...border];
}

function figureOutline(figure: Figure, { x, y, radius }: Marker): string {
  const point = (dx: number, dy: number): string => `${bounded(x + dx * radius)} ${bounded(y - dy * radius)}`;
  if (typeof figure !== 'number') {
    const corners = figure.corners.map(([dx, dy], i) => `${point(dx, dy)} ${i === 0 ? 'm' : 'l'} `);
    return corners.join('') + (figure.isOpen ? '' : 'h ');
  }
  let outline = `${point(figure, 0)} m `;
  for (let quarter = 0, [u, v] = [figure, 0]; quarter < 4; quarter++, [u, v] = [-v, u]) {
    const [du, dv] = [u * ARC_REACH, v * ARC_REACH];
    outline += `${point(u - dv, v + du)} ${point(du - v, dv + u)} ${point(-v, u)} c `;
  }
  return `${outline}h `;
}

export function markerDrawings(marker: Marker, resources: Resources): Drawing[] {
  const outline = SYMBOLS[marker.symbol].map((figure) => figureOutline(figure, marker)).join('');
  return painted(outline, 'nonzero', markerPen(marker), resources);
}
