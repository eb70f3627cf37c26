// What has been drawn on a page. Lengths are in points, from the bottom left corner.
import type { Label } from '../text/labels';
import type { Font } from '../text/metrics';

/** Red, green, blue and alpha, each from 0 to 255. */
export type Colour = readonly [number, number, number, number];
export type Box = readonly [left: number, right: number, bottom: number, top: number];

/** Parallel lines in place of a solid fill. */
export interface Hatching {
  readonly spacing: number;
  readonly angle: number;
}

export interface Pen {
  readonly stroke: Colour;
  readonly fill: Colour;
  readonly width: number;
  /** Lengths on and off, in line widths. */
  readonly dashes: readonly number[];
  readonly cap: string;
  readonly join: string;
  readonly mitre: number;
  readonly hatching: Hatching | null;
}

/** `open` is a line. The others are closed, and name the rule by which they are filled. */
export type Outline = 'open' | 'nonzero' | 'evenodd';

export interface Path {
  readonly kind: 'path';
  /** A point that is not finite lifts the pen. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly outline: Outline;
  readonly pen: Pen;
}

export interface Marker {
  readonly kind: 'marker';
  readonly x: number;
  readonly y: number;
  /** R's `pch`, from 0 to 25. */
  readonly symbol: number;
  readonly radius: number;
  readonly pen: Pen;
}

export interface Text {
  readonly kind: 'text';
  readonly x: number;
  readonly y: number;
  readonly label: Label;
  /** Which point of the text lies at (x, y), from (0, 0) for bottom left to (1, 1). */
  readonly anchor: readonly [number, number];
  /** Degrees, anticlockwise. */
  readonly angle: number;
  readonly font: Font;
  readonly colour: Colour;
}

export type Shape = Path | Marker | Text;

/** What one drawing call added. The shapes are made only if the page is rendered. */
export interface Layer {
  readonly clip: Box;
  readonly shapes: () => Shape[];
}

export interface Page {
  readonly width: number;
  readonly height: number;
  readonly background: Colour;
  readonly layers: Layer[];
}
