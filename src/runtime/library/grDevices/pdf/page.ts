// A page as PDF operators.
import { rounded } from '../page/lengths';
import { placeIn, type Size } from '../page/placement';
import type { Layer, Page, Shape } from '../page/shapes';
import { type Drawing, markerDrawings, pathDrawings } from './paths';
import type { Resources } from './resources';
import { textDrawings } from './text';

/** Where the drawing lies on the paper. */
export interface Area {
  readonly corner: readonly [left: number, bottom: number];
  readonly size: Size;
}

const rectangle = (...numbers: number[]): string => `${numbers.map(rounded).join(' ')} re`;

function drawingsOf(shape: Shape, page: Page, resources: Resources): Drawing[] {
  if (shape.kind === 'text') return textDrawings(shape, resources);
  return shape.kind === 'path' ? pathDrawings(shape, page, resources) : markerDrawings(shape, resources);
}

function layerOperators(
  { clip: [left, right, bottom, top], shapes }: Layer,
  page: Page,
  resources: Resources,
): string {
  const lines = [`q ${rectangle(left, bottom, right - left, top - bottom)} W n q`];
  let current = '';
  for (const shape of shapes()) {
    for (const [state, operators] of drawingsOf(shape, page, resources)) {
      if (state !== current) lines.push(`Q q ${(current = state)}`);
      lines.push(operators);
    }
  }
  return `${lines.join('\n')}\nQ Q`;
}

export function pageOperators(page: Page, { corner, size }: Area, resources: Resources): string {
  const { scale, margins } = placeIn(size, page);
  const [left, bottom] = margins.map((margin, i) => rounded(corner[i] + margin));
  const isFilled = page.background[3] > 0;
  return [
    isFilled ? `q ${resources.paint('fill', page.background)} ${rectangle(...corner, ...size)} f Q` : '',
    `${scale.toFixed(6)} 0 0 ${scale.toFixed(6)} ${left} ${bottom} cm`,
    ...page.layers.map((layer) => layerOperators(layer, page, resources)),
  ].join('\n');
}
