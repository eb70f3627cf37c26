// A page as an SVG document.
import { bounded, dashLengths, rounded } from '../page/lengths';
import { markerPen } from '../page/markers';
import type { Box, Hatching, Marker, Page, Path, Pen, Shape } from '../page/shapes';
import type { Font } from '../text/metrics';
import { markerData } from './markers';
import { type Attributes, element, paint } from './markup';
import { textMarkup, viewerFamily } from './text';

export interface Style {
  readonly fontFamily: (font: Font) => string;
  readonly hasCrispFills: boolean;
}

function strokeOf(pen: Pen): Attributes {
  const { stroke, width, cap, join, mitre } = pen;
  if (stroke[3] === 0) return {};
  return {
    ...paint('stroke', stroke),
    'stroke-width': width,
    'stroke-dasharray': dashLengths(pen) || undefined,
    'stroke-linecap': cap === 'round' ? undefined : cap,
    'stroke-linejoin': join === 'round' ? undefined : join.replace('mitre', 'miter'),
    'stroke-miterlimit': join === 'mitre' ? mitre : undefined,
  };
}

/** Whether it has no border, or only the hairline of its own colour with which `image()` hides seams. */
function isBareFill({ stroke, fill, width }: Pen): boolean {
  return stroke[3] === 0 || (width < 0.5 && stroke.every((channel, i) => channel === fill[i]));
}

export class SvgWriter {
  /** Clip paths and patterns, by their content. */
  private readonly definitions = new Map<string, { id: string; markup: string }>();

  constructor(
    private readonly page: Page,
    private readonly style: Style,
  ) {}

  /** All but the background. */
  content(): string {
    const groups = this.page.layers.map(({ clip, shapes }) => {
      const content = shapes().map((shape) => `${this.shape(shape)}\n`);
      return element('g', { 'clip-path': this.clipPath(clip) }, `\n${content.join('')}`);
    });
    const definitions = [...this.definitions.values()].map(({ markup }) => markup);
    return [element('defs', {}, definitions.join('\n')), ...groups].join('\n');
  }

  private define(name: string, attributes: Attributes, content: string): string {
    const key = element(name, attributes, content);
    const id = this.definitions.get(key)?.id ?? `${name}${this.definitions.size}`;
    this.definitions.set(key, { id, markup: element(name, { id, ...attributes }, content) });
    return `url(#${id})`;
  }

  private clipPath([left, right, bottom, top]: Box): string {
    const area = { x: left, y: this.page.height - top, width: right - left, height: top - bottom };
    return this.define('clipPath', {}, element('rect', area));
  }

  private hatchPattern(pen: Pen, { spacing, angle }: Hatching): string {
    const length = 1000;
    const tile = { width: length, height: spacing, patternUnits: 'userSpaceOnUse' };
    const line = { d: `M0 ${rounded(spacing / 2)}h${length}`, ...strokeOf({ ...pen, stroke: pen.fill }) };
    return this.define('pattern', { ...tile, patternTransform: `rotate(${-angle})` }, element('path', line));
  }

  private shape(shape: Shape): string {
    if (shape.kind === 'text')
      return textMarkup(shape, this.page.height - shape.y, this.style.fontFamily(shape.font));
    return shape.kind === 'path' ? this.path(shape) : this.marker(shape);
  }

  private path({ x, y, outline, pen }: Path): string {
    const end = outline === 'open' ? '' : 'Z';
    let [d, isDown] = ['', false];
    for (let i = 0; i < x.length; i++) {
      const isFinite = Number.isFinite(x[i]) && Number.isFinite(y[i]);
      if (isFinite) d += `${isDown ? 'L' : 'M'}${bounded(x[i])} ${bounded(this.page.height - y[i])}`;
      else if (isDown) d += end;
      isDown = isFinite;
    }
    const fill = pen.hatching ? { fill: this.hatchPattern(pen, pen.hatching) } : paint('fill', pen.fill);
    const rule = outline === 'evenodd' ? outline : undefined;
    const isCrisp = this.style.hasCrispFills && outline !== 'open' && isBareFill(pen);
    const edges = isCrisp ? { 'shape-rendering': 'crispEdges' } : strokeOf(pen);
    return element('path', { d: isDown ? d + end : d, ...fill, 'fill-rule': rule, ...edges });
  }

  private marker(marker: Marker): string {
    const d = markerData(marker.symbol, marker.x, this.page.height - marker.y, marker.radius);
    const pen = markerPen(marker);
    return element('path', { d, ...paint('fill', pen.fill), ...strokeOf(pen) });
  }
}

export function rootElement(size: Attributes, content: string): string {
  const defaults = { 'stroke-linecap': 'round', 'stroke-linejoin': 'round' };
  return element('svg', { xmlns: 'http://www.w3.org/2000/svg', ...size, ...defaults }, `\n${content}\n`);
}

export function renderPage(page: Page): string {
  const [width, height] = [page.width, page.height].map(rounded);
  const size = { width: `${width}pt`, height: `${height}pt`, viewBox: `0 0 ${width} ${height}` };
  const ground = element('rect', { width, height, ...paint('fill', page.background) });
  const content = new SvgWriter(page, { fontFamily: viewerFamily, hasCrispFills: false }).content();
  return `<?xml version="1.0" encoding="UTF-8"?>\n${rootElement(size, `${ground}\n${content}`)}\n`;
}
