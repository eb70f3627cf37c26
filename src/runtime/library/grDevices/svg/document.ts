// A page as an SVG document.
import type { Box, Hatching, Marker, Page, Path, Pen, Shape } from '../page/shapes';
import { markerData } from './markers';
import { type Attributes, element, paint, rounded } from './markup';
import { textMarkup } from './text';

/** Viewers drop a whole path if one of its points is much further out than this. */
const FAR = 1e6;

function bounded(length: number): string {
  return rounded(Math.max(-FAR, Math.min(FAR, length)));
}

function strokeOf({ stroke, width, dashes, cap, join, mitre }: Pen): Attributes {
  if (stroke[3] === 0) return {};
  const unit = Math.max(width, 0.75);
  return {
    ...paint('stroke', stroke),
    'stroke-width': width,
    'stroke-dasharray': dashes.map((length) => rounded(length * unit)).join(' ') || undefined,
    'stroke-linecap': cap === 'round' ? undefined : cap,
    'stroke-linejoin': join === 'round' ? undefined : join.replace('mitre', 'miter'),
    'stroke-miterlimit': join === 'mitre' ? mitre : undefined,
  };
}

class SvgWriter {
  /** Clip paths and patterns, by their content. */
  private readonly definitions = new Map<string, { id: string; markup: string }>();

  constructor(private readonly page: Page) {}

  document(): string {
    const { width, height, background, layers } = this.page;
    const groups = layers.map(({ clip, shapes }) => {
      const content = shapes().map((shape) => `${this.shape(shape)}\n`);
      return element('g', { 'clip-path': this.clipPath(clip) }, `\n${content.join('')}`);
    });
    const definitions = [...this.definitions.values()].map(({ markup }) => markup);
    const body = [
      element('defs', {}, definitions.join('\n')),
      element('rect', { width, height, ...paint('fill', background) }),
      ...groups,
    ];
    const root = {
      xmlns: 'http://www.w3.org/2000/svg',
      width: `${rounded(width)}pt`,
      height: `${rounded(height)}pt`,
      viewBox: `0 0 ${rounded(width)} ${rounded(height)}`,
      'stroke-linecap': 'round',
      'stroke-linejoin': 'round',
    };
    return `<?xml version="1.0" encoding="UTF-8"?>\n${element('svg', root, `\n${body.join('\n')}\n`)}\n`;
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
    if (shape.kind === 'text') return textMarkup(shape, this.page.height - shape.y);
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
    return element('path', { d: isDown ? d + end : d, ...fill, 'fill-rule': rule, ...strokeOf(pen) });
  }

  private marker({ x, y, symbol, radius, pen }: Marker): string {
    const d = markerData(symbol, x, this.page.height - y, radius);
    // Up to 14 they are hollow, up to 18 solid with no border, up to 20 solid, and then filled with `bg`.
    const fill = symbol < 15 ? { fill: 'none' } : paint('fill', symbol <= 20 ? pen.stroke : pen.fill);
    return element('path', { d, ...fill, ...(symbol >= 15 && symbol <= 18 ? {} : strokeOf(pen)) });
  }
}

export function renderPage(page: Page): string {
  return new SvgWriter(page).document();
}
