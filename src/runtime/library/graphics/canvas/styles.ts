// Reads the pens, fonts and labels that canvas.R passes. Each of their fields is recycled.
import type { Interpreter } from '../../../eval';
import { asDoubles, asStrings, fieldOf, newDoubles, NULL, type RValue } from '../../../values';
import { ColourReader, TRANSPARENT } from '../../grDevices/colours/channels';
import { DeviceTable } from '../../grDevices/devices/device-table';
import type { Colour, Font, Pen } from '../../grDevices/devices/page';
import { type Label, plainLabel } from '../../grDevices/text/labels';
import { mathLabel } from '../../grDevices/text/plotmath';
import { dashesOf, lineTypeNames } from './line-types';

export type Recycled<T> = (index: number) => T;

export const POINTS_PER_INCH = 72;
const POINTS_PER_LWD = 0.75;

export function recycled<T>(values: ArrayLike<T>): Recycled<T> {
  return (index) => values[index % values.length];
}

// These copy their vectors, since a page is rendered long after the program has moved on.

export function numbersIn(fields: RValue, name: string): Recycled<number> {
  const numbers = asDoubles(fieldOf(fields, name) ?? NULL);
  return recycled(numbers.length === 1 ? [numbers.at(0)] : numbers.data.slice());
}

function stringsIn(fields: RValue, name: string): Recycled<string> {
  return recycled(asStrings(fieldOf(fields, name) ?? NULL).data.map((text) => text ?? ''));
}

/** No colour at all is transparent, and colour 0 is the device's background. */
export function coloursIn(r: Interpreter, fields: RValue, name: string): Recycled<Colour> {
  const background = asStrings(fieldOf(r.state(DeviceTable).active.parameters, 'bg') ?? NULL).at(0);
  const colours = new ColourReader(r, background, NULL).readAll(fieldOf(fields, name) ?? NULL);
  return recycled(colours.length === 0 ? [TRANSPARENT] : colours);
}

export function inPoints(inches: RValue): Float64Array {
  const lengths = asDoubles(inches);
  const points = newDoubles(lengths.length);
  for (let i = 0; i < points.length; i++) points[i] = lengths.at(i) * POINTS_PER_INCH;
  return points;
}

export function readPens(r: Interpreter, pen: RValue): Recycled<Pen> {
  const [stroke, fill] = [coloursIn(r, pen, 'stroke'), coloursIn(r, pen, 'fill')];
  const types = lineTypeNames(r, fieldOf(pen, 'lty') ?? NULL);
  const type = recycled(types.length === 0 ? ['solid'] : types);
  const [cap, join] = [stringsIn(pen, 'cap'), stringsIn(pen, 'join')];
  const [lwd, mitre, density, angle] = ['lwd', 'mitre', 'density', 'angle'].map((name) =>
    numbersIn(pen, name),
  );
  return (i) => ({
    stroke: type(i) === 'blank' || !(lwd(i) >= 0) ? TRANSPARENT : stroke(i),
    fill: fill(i),
    width: lwd(i) * POINTS_PER_LWD,
    dashes: dashesOf(type(i)),
    cap: cap(i),
    join: join(i),
    mitre: mitre(i),
    hatching: density(i) > 0 ? { spacing: POINTS_PER_INCH / density(i), angle: angle(i) } : null,
  });
}

export function readFonts(font: RValue): Recycled<Font> {
  const [size, face, leading] = ['size', 'face', 'leading'].map((name) => numbersIn(font, name));
  const family = stringsIn(font, 'family');
  return (i) => ({
    family: family(i),
    size: size(i),
    isBold: face(i) === 2 || face(i) === 4,
    isItalic: face(i) === 3 || face(i) === 4,
    leading: leading(i),
  });
}

export function readLabels(labels: RValue): Label[] {
  return labels.type === 'expression' ? labels.data.map(mathLabel) : asStrings(labels).data.map(plainLabel);
}
