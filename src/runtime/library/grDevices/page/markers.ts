// The outlines of the plotting symbols 0 to 25.
import type { Colour, Marker, Pen } from './shapes';

/** A circle's radius, or the corners of a line or polygon, for a symbol of radius 1. Y grows downward. */
export type Figure =
  number | { readonly corners: readonly (readonly [number, number])[]; readonly isOpen?: true };

const ROOT_2 = Math.SQRT2;
/** These give a square and a triangle the area of the circle. */
const EQUAL_SQUARE = Math.sqrt(Math.PI) / 2;
const EQUAL_TRIANGLE = Math.sqrt((4 * Math.PI) / (3 * Math.sqrt(3)));

function regular(sides: number, radius: number, firstAngle: number): Figure {
  const angles = Array.from({ length: sides }, (_, i) => (firstAngle / 180 + (2 * i) / sides) * Math.PI);
  const corners = angles.map((angle) => [radius * Math.cos(angle), -radius * Math.sin(angle)] as const);
  return sides === 2 ? { corners, isOpen: true } : { corners };
}

const square = (half: number): Figure => regular(4, half * ROOT_2, 45);
const diamond = (radius: number): Figure => regular(4, radius, 0);
const plus = (radius: number): Figure[] => [regular(2, radius, 0), regular(2, radius, 90)];
const cross = [regular(2, ROOT_2, 45), regular(2, ROOT_2, 135)];
const up = regular(3, EQUAL_TRIANGLE, 90);
const down = regular(3, EQUAL_TRIANGLE, 270);
const wedge: Figure = { corners: [-1, 0, 1].map((x) => [x, x === 0 ? -1 : 1]) };

export const SYMBOLS: readonly (readonly Figure[])[] = [
  [square(1)],
  [1],
  [up],
  plus(ROOT_2),
  cross,
  [diamond(ROOT_2)],
  [down],
  [square(1), ...cross],
  [...plus(ROOT_2), ...cross],
  [diamond(ROOT_2), ...plus(ROOT_2)],
  [1, ...plus(1)],
  [up, down],
  [square(1), ...plus(1)],
  [1, ...cross],
  [square(1), wedge],
  [square(1)],
  [1],
  [up],
  [diamond(1)],
  [1],
  [2 / 3],
  [1],
  [square(EQUAL_SQUARE)],
  [diamond(EQUAL_SQUARE * ROOT_2)],
  [up],
  [down],
];

const NO_COLOUR: Colour = [0, 0, 0, 0];

/** Up to 14 they are hollow, up to 18 solid with no border, up to 20 solid, and then filled with `bg`. */
export function markerPen({ symbol, pen }: Marker): Pen {
  if (symbol < 15) return { ...pen, fill: NO_COLOUR };
  return symbol > 20 ? pen : { ...pen, fill: pen.stroke, stroke: symbol > 18 ? pen.stroke : NO_COLOUR };
}
