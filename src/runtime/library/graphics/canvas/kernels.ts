// Puts shapes on the current device. Positions come in inches from the bottom left of the page.
import { builtin, type Definition, type Invocation } from '../../../eval';
import { asIntegers, doubles, fieldOf, NULL, type RValue } from '../../../values';
import { choiceArgument } from '../../arguments';
import { changeDevices, DeviceTable } from '../../grDevices/devices/device-table';
import type { Shape } from '../../grDevices/devices/page';
import type { Label } from '../../grDevices/text/labels';
import { labelHeight, labelWidth } from '../../grDevices/text/metrics';
import { coloursIn, inPoints, numbersIn, POINTS_PER_INCH, readFonts, readLabels, readPens } from './styles';

function draw(c: Invocation, clip: RValue, shapes: () => Shape[]): RValue {
  const [left, right, bottom, top] = inPoints(clip);
  changeDevices(c.r, 'draw').active.draw({ clip: [left, right, bottom, top], shapes });
  return NULL;
}

/** Makes a shape at each point that is finite. */
function atPoints(x: RValue, y: RValue, shapeAt: (x: number, y: number, i: number) => Shape): () => Shape[] {
  const [xs, ys] = [inPoints(x), inPoints(y)];
  return () =>
    [...xs.keys()].filter((i) => Number.isFinite(xs[i] + ys[i])).map((i) => shapeAt(xs[i], ys[i], i));
}

function startPage(c: Invocation, page: RValue): RValue {
  const [width, height] = inPoints(fieldOf(page, 'size') ?? NULL);
  const background = coloursIn(page, 'background')(0);
  changeDevices(c.r, 'draw').active.startPage({ width, height, background, layers: [] });
  return NULL;
}

/** `ends` tells where each path's points end. */
function drawPaths(c: Invocation, ...[x, y, ends, outline, pen, clip]: RValue[]): RValue {
  const [xs, ys, pens] = [inPoints(x), inPoints(y), readPens(pen)];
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

function drawMarkers(c: Invocation, ...[x, y, markers, pen, clip]: RValue[]): RValue {
  const [symbols, radii, pens] = [numbersIn(markers, 'symbol'), numbersIn(markers, 'radius'), readPens(pen)];
  const marker = (x: number, y: number, i: number): Shape => {
    return { kind: 'marker', x, y, symbol: symbols(i), radius: radii(i) * POINTS_PER_INCH, pen: pens(i) };
  };
  return draw(c, clip, atPoints(x, y, marker));
}

function drawText(c: Invocation, ...[x, y, labels, placing, font, clip]: RValue[]): RValue {
  const [texts, fonts, colours] = [readLabels(labels), readFonts(font), coloursIn(font, 'colour')];
  const [across, up, angle] = ['across', 'up', 'angle'].map((name) => numbersIn(placing, name));
  const text = (x: number, y: number, i: number): Shape => ({
    kind: 'text',
    x,
    y,
    label: fonts(i).size > 0 ? texts[i % texts.length] : [],
    anchor: [across(i), up(i)],
    angle: angle(i),
    font: fonts(i),
    colour: colours(i),
  });
  return draw(c, clip, atPoints(x, y, text));
}

function measure(labels: RValue, font: RValue, size: typeof labelWidth): RValue {
  const fonts = readFonts(font);
  return doubles(readLabels(labels).map((label: Label, i) => size(label, fonts(i)) / POINTS_PER_INCH));
}

function storeParameters(c: Invocation, parameters: RValue): RValue {
  return (changeDevices(c.r, 'change the graphical parameters').active.parameters = parameters);
}

function storedParameters(c: Invocation): RValue {
  const { devices, current } = c.r.state(DeviceTable);
  return devices.get(current)?.parameters ?? NULL;
}

export const drawingKernels: Definition[] = [
  builtin('.storedParameters', '', storedParameters),
  builtin('.storeParameters', 'parameters', storeParameters, { visibility: 'invisible' }),
  builtin('.startPage', 'page', startPage),
  builtin('.drawPaths', 'x, y, ends, outline, pen, clip', drawPaths, { visibility: 'invisible' }),
  builtin('.drawMarkers', 'x, y, markers, pen, clip', drawMarkers, { visibility: 'invisible' }),
  builtin('.drawText', 'x, y, labels, placing, font, clip', drawText, { visibility: 'invisible' }),
  builtin('.textWidths', 'labels, font', (_c, labels, font) => measure(labels, font, labelWidth)),
  builtin('.textHeights', 'labels, font', (_c, labels, font) => measure(labels, font, labelHeight)),
];
