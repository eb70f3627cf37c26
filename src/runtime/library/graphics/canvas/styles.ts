// Reads the pens, fonts and labels that canvas.R passes. Each of their fields is recycled.
import { asDoubles, asStrings, numberOrNa } from '../../../coercion';
import type { Interpreter } from '../../../eval/native';
import { elementAt, fieldOf, isAtomic, newDoubles, NULL, type RValue } from '../../../values';
import { ColourReader, TRANSPARENT } from '../../grDevices/colours/channels';
import { DeviceTable } from '../../grDevices/devices/device-table';
import type { Colour, Pen } from '../../grDevices/page/shapes';
import { type Label, plainLabel } from '../../grDevices/text/labels';
import type { Font } from '../../grDevices/text/metrics';
import { mathLabel } from '../../grDevices/text/plotmath';
import { dashesOf, lineTypeNames } from './line-types';

export type Recycled<T> = (index: number) => T;

export const POINTS_PER_INCH = 72;
const POINTS_PER_LWD = 0.75;

export function recycled<T>(values: ArrayLike<T>): Recycled<T> {
  return (index) => values[index % values.length];
}

/** NaN if there is none. */
export function numberAt(fields: RValue, name: string, index: number): number {
  const values = fieldOf(fields, name) ?? NULL;
  return isAtomic(values) && values.length > 0 ? numberOrNa(elementAt(values, index % values.length)) : NaN;
}

function stringAt(fields: RValue, name: string, index: number): string {
  const texts = asStrings(fieldOf(fields, name) ?? NULL);
  return texts.at(index % texts.length) ?? '';
}

/** No colour at all is transparent, and colour 0 is the device's background. */
export function coloursIn(r: Interpreter, fields: RValue, name: string): Recycled<Colour> {
  const background = asStrings(fieldOf(r.state.part(DeviceTable).active.parameters, 'bg') ?? NULL).at(0);
  const colours = new ColourReader(r, background, NULL).readAll(fieldOf(fields, name) ?? NULL);
  return recycled(colours.length === 0 ? [TRANSPARENT] : colours);
}

export function inPoints(inches: RValue): Float64Array {
  const lengths = asDoubles(inches);
  const points = newDoubles(lengths.length);
  for (let i = 0; i < points.length; i++) points[i] = lengths.at(i) * POINTS_PER_INCH;
  return points;
}

/** Colours and line types are checked at once. The rest waits until the page is rendered. */
export function readPens(r: Interpreter, pen: RValue): Recycled<Pen> {
  const [stroke, fill] = [coloursIn(r, pen, 'stroke'), coloursIn(r, pen, 'fill')];
  const types = lineTypeNames(r, fieldOf(pen, 'lty') ?? NULL);
  return (i) => {
    const number = (name: string): number => numberAt(pen, name, i);
    const type = types.length === 0 ? 'solid' : types[i % types.length];
    const [width, density] = [number('lwd') * POINTS_PER_LWD, number('density')];
    return {
      stroke: type === 'blank' || !(width >= 0) ? TRANSPARENT : stroke(i),
      fill: fill(i),
      width,
      dashes: dashesOf(type),
      cap: stringAt(pen, 'cap', i),
      join: stringAt(pen, 'join', i),
      mitre: number('mitre'),
      hatching: density > 0 ? { spacing: POINTS_PER_INCH / density, angle: number('angle') } : null,
    };
  };
}

export function fontAt(font: RValue, index: number): Font {
  const face = numberAt(font, 'face', index);
  return {
    family: stringAt(font, 'family', index),
    size: numberAt(font, 'size', index),
    isBold: face === 2 || face === 4,
    isItalic: face === 3 || face === 4,
    leading: numberAt(font, 'leading', index),
  };
}

export function readLabels(labels: RValue): Label[] {
  return labels.type === 'expression' ? labels.data.map(mathLabel) : asStrings(labels).data.map(plainLabel);
}
