// Puts shapes on the current device. Positions come in inches from the bottom left of the page.
import { asIntegers } from '../../../coercion';
import { type Body, builtin, type Definition, type Invocation } from '../../../eval/native';
import { doubles, fieldOf, NULL, type RValue } from '../../../values';
import { changeDevices } from '../../grDevices/devices/device-table';
import type { Shape } from '../../grDevices/page/shapes';
import { labelHeight, labelWidth } from '../../grDevices/text/metrics';
import { choiceArgument } from '../../support/arguments';
import {
  coloursIn,
  fontAt,
  inPoints,
  numberAt,
  POINTS_PER_INCH,
  readLabels,
  readPens,
  recycled,
} from './styles';

function draw(c: Invocation, clip: RValue, shapes: () => Shape[]): RValue {
  const edges = inPoints(clip);
  changeDevices(c.r, 'draw').active.draw({ clip: [edges[0], edges[1], edges[2], edges[3]], shapes });
  return NULL;
}

type ShapeAt = (x: number, y: number, index: number) => Shape | null;

/** Makes a shape, if there is one, at each point that is finite. */
function atPoints(x: RValue, y: RValue, shapeAt: ShapeAt): () => Shape[] {
  const [xs, ys] = [inPoints(x), inPoints(y)];
  return () =>
    [...xs.keys()]
      .filter((i) => Number.isFinite(xs[i] + ys[i]))
      .flatMap((i) => shapeAt(xs[i], ys[i], i) ?? []);
}

function startPage(c: Invocation, page: RValue): RValue {
  const [width, height] = inPoints(fieldOf(page, 'size') ?? NULL);
  const background = coloursIn(c.r, page, 'background')(0);
  changeDevices(c.r, 'draw').active.startPage({ width, height, background, layers: [] });
  return NULL;
}

/** `ends` tells where each path's points end. */
function drawPaths(c: Invocation, ...[x, y, ends, outline, pen, clip]: RValue[]): RValue {
  const [xs, ys, pens] = [inPoints(x), inPoints(y), readPens(c.r, pen)];
  const bounds = [0, ...asIntegers(ends).data];
  const rule = choiceArgument(outline, ['open', 'nonzero', 'evenodd']);
  return draw(c, clip, () =>
    bounds.slice(1).map((end, i) => ({
      kind: 'path',
      x: xs.subarray(bounds[i], end),
      y: ys.subarray(bounds[i], end),
      outline: rule,
      pen: pens(i),
    })),
  );
}

/** Draws the segments, or the rectangles, between two sets of recycled points. */
function spanDrawer(kind: 'segment' | 'rectangle'): Body {
  return (c, ...[fromX, fromY, toX, toY, pen, clip]) => {
    const coordinates = [fromX, fromY, toX, toY].map(inPoints);
    const pens = readPens(c.r, pen);
    const spanAt = (i: number): Shape | [] => {
      const [x0, y0, x1, y1] = coordinates.map((values) => recycled(values)(i));
      if (!Number.isFinite(x0 + y0 + x1 + y1)) return [];
      const isSegment = kind === 'segment';
      const x = Float64Array.from(isSegment ? [x0, x1] : [x0, x1, x1, x0]);
      const y = Float64Array.from(isSegment ? [y0, y1] : [y0, y0, y1, y1]);
      return { kind: 'path', x, y, outline: isSegment ? 'open' : 'nonzero', pen: pens(i) };
    };
    const length = Math.max(...coordinates.map((values) => values.length));
    return draw(c, clip, () => Array.from({ length }, (_, i) => spanAt(i)).flat());
  };
}

function drawMarkers(c: Invocation, ...[x, y, markers, pen, clip]: RValue[]): RValue {
  const pens = readPens(c.r, pen);
  const marker: ShapeAt = (x, y, i) => {
    const [symbol, radius] = [
      numberAt(markers, 'symbol', i),
      numberAt(markers, 'radius', i) * POINTS_PER_INCH,
    ];
    return Number.isNaN(symbol + radius) ? null : { kind: 'marker', x, y, symbol, radius, pen: pens(i) };
  };
  return draw(c, clip, atPoints(x, y, marker));
}

function drawText(c: Invocation, ...[x, y, labels, placing, fonts, clip]: RValue[]): RValue {
  const [labelAt, colours] = [recycled(readLabels(labels)), coloursIn(c.r, fonts, 'colour')];
  const text: ShapeAt = (x, y, i) => {
    const [label, font] = [labelAt(i), fontAt(fonts, i)];
    if (label.length === 0 || !(font.size > 0)) return null;
    const [across, up, angle] = ['across', 'up', 'angle'].map((name) => numberAt(placing, name, i));
    return { kind: 'text', x, y, label, anchor: [across, up], angle, font, colour: colours(i) };
  };
  return draw(c, clip, atPoints(x, y, text));
}

function measure(labels: RValue, fonts: RValue, size: typeof labelWidth): RValue {
  return doubles(readLabels(labels).map((label, i) => size(label, fontAt(fonts, i)) / POINTS_PER_INCH));
}

const INVISIBLE = { visibility: 'invisible' } as const;

export const drawingKernels: Definition[] = [
  builtin('.startPage', 'page', startPage),
  builtin('.drawPaths', 'x, y, ends, outline, pen, clip', drawPaths, INVISIBLE),
  builtin('.drawSegments', 'x0, y0, x1, y1, pen, clip', spanDrawer('segment'), INVISIBLE),
  builtin('.drawRectangles', 'x0, y0, x1, y1, pen, clip', spanDrawer('rectangle'), INVISIBLE),
  builtin('.drawMarkers', 'x, y, markers, pen, clip', drawMarkers, INVISIBLE),
  builtin('.drawText', 'x, y, labels, placing, font, clip', drawText, INVISIBLE),
  builtin('.textWidths', 'labels, font', (_c, labels, font) => measure(labels, font, labelWidth)),
  builtin('.textHeights', 'labels, font', (_c, labels, font) => measure(labels, font, labelHeight)),
];
