// Reads the pens, fonts and labels that canvas.R passes. Each of their fields is recycled.
import { asDoubles, asStrings, fieldOf, NULL, type RValue } from '../../../values';
import type { Colour, Font, Pen } from '../../grDevices/devices/page';
import { type Label, plainLabel } from '../../grDevices/text/labels';
import { mathLabel } from '../../grDevices/text/plotmath';

export type Recycled<T> = (index: number) => T;

export const POINTS_PER_INCH = 72;

function recycled<T>(values: ArrayLike<T>): Recycled<T> {
  return (index) => values[index % values.length];
}

// These copy their vectors, since a page is rendered long after the program has moved on.

export function numbersIn(fields: RValue, name: string): Recycled<number> {
  return recycled(asDoubles(fieldOf(fields, name) ?? NULL).data.slice());
}

function stringsIn(fields: RValue, name: string): Recycled<string> {
  return recycled(asStrings(fieldOf(fields, name) ?? NULL).data.map((text) => text ?? ''));
}

export function coloursIn(fields: RValue, name: string): Recycled<Colour> {
  const channel = numbersIn(fields, name);
  return (i) => [channel(4 * i), channel(4 * i + 1), channel(4 * i + 2), channel(4 * i + 3)];
}

export function inPoints(inches: RValue): Float64Array {
  return asDoubles(inches).data.map((length) => length * POINTS_PER_INCH);
}

export function readPens(pen: RValue): Recycled<Pen> {
  const [stroke, fill] = ['stroke', 'fill'].map((name) => coloursIn(pen, name));
  const [dashes, cap, join] = ['dashes', 'cap', 'join'].map((name) => stringsIn(pen, name));
  const [width, mitre, density, angle] = ['width', 'mitre', 'density', 'angle'].map((name) =>
    numbersIn(pen, name),
  );
  return (i) => ({
    stroke: dashes(i) === 'blank' || !(width(i) >= 0) ? [0, 0, 0, 0] : stroke(i),
    fill: fill(i),
    width: width(i),
    dashes: dashes(i) === 'blank' ? [] : Array.from(dashes(i), (digit) => parseInt(digit, 16)),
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
