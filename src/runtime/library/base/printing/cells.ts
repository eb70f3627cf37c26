// The text of the elements of an atomic vector that are shown together.
import { stringAt } from '../../../coercion';
import {
  type Complex,
  isNaComplex,
  NA_INTEGER,
  type NumberLayout,
  numberLayout,
  type NumberStyle,
  numberText,
} from '../../../numeric';
import { escapeString } from '../../../syntax/spelling/string-literal';
import { displayWidth } from '../../../text';
import type { AtomicVector, ComplexVector, RString } from '../../../values';
import type { CellStyle } from './settings';

/** A run of elements in one common format. */
export interface Cells {
  readonly width: number;
  /** The element at this index of the whole vector, not padded. */
  text(index: number): string;
}

function stringCell(text: RString, style: CellStyle): string {
  if (text !== null) return escapeString(text, style.quote);
  return style.quote === '' ? style.unquotedNa : style.na;
}

/** A name or a dimname. */
export function labelText(label: RString): string {
  return label === null ? '<NA>' : escapeString(label, '');
}

/** The layouts of the real and the imaginary parts, which are chosen apart. */
export function complexLayouts(values: readonly Complex[], style: NumberStyle): [NumberLayout, NumberLayout] {
  const known = values.filter((z) => !isNaComplex(z));
  const real = Float64Array.from(known, (z) => z.re);
  const imaginary = Float64Array.from(known, (z) => Math.abs(z.im));
  return [numberLayout(real, style), numberLayout(imaginary, style)];
}

function complexCells(x: ComplexVector, style: NumberStyle, from: number, to: number): Cells {
  const values = x.data.slice(from, to);
  const [real, imaginary] = complexLayouts(values, style);
  const knownWidth = real.width === 0 ? 0 : real.width + imaginary.width + 2;
  return {
    width: Math.max(knownWidth, values.some(isNaComplex) ? displayWidth(style.na) : 0),
    text(index): string {
      const z = x.at(index);
      if (isNaComplex(z)) return style.na;
      const size = numberText(Math.abs(z.im), imaginary, style).padStart(imaginary.width);
      return `${numberText(z.re, real, style)}${z.im < 0 ? '-' : '+'}${size}i`;
    },
  };
}

export function measuredCells(text: (index: number) => string, from: number, to: number): Cells {
  let width = 0;
  for (let i = from; i < to; i++) width = Math.max(width, displayWidth(text(i)));
  return { width, text };
}

function integerWidth(values: Int32Array, na: string): number {
  let [lowest, highest, naWidth] = [0, 0, 0];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value === NA_INTEGER) naWidth = na.length;
    else if (value < lowest) lowest = value;
    else if (value > highest) highest = value;
  }
  return Math.max(String(lowest).length, String(highest).length, naWidth);
}

/** `subarray` would move a short array off V8's heap, which costs more than formatting it. */
function partOf<T extends Float64Array | Int32Array>(data: T, from: number, to: number): T {
  return from === 0 && to === data.length ? data : (data.subarray(from, to) as T);
}

export function cellsOf(x: AtomicVector, style: CellStyle, from = 0, to = x.length): Cells {
  switch (x.type) {
    case 'double': {
      const layout = numberLayout(partOf(x.data, from, to), style);
      return { width: layout.width, text: (index) => numberText(x.at(index), layout, style) };
    }
    case 'integer':
      return {
        width: integerWidth(partOf(x.data, from, to), style.na),
        text: (index) => stringAt(x, index) ?? style.na,
      };
    case 'complex':
      return complexCells(x, style, from, to);
    case 'character':
      return measuredCells((index) => stringCell(x.at(index), style), from, to);
    default:
      return measuredCells((index) => stringAt(x, index) ?? style.na, from, to);
  }
}

/** One element in the format that suits it alone. */
export function singleCell(x: AtomicVector, index: number, style: CellStyle): string {
  return cellsOf(x, style, index, index + 1).text(index);
}
