// Character vectors in and out of the text functions.
import { asStrings } from '../../../coercion';
import type { Invocation } from '../../../eval/native';
import { doubleToText, isNaReal, NA_INTEGER } from '../../../numeric';
import { TextBuilder } from '../../../text';
import {
  type Attributes,
  claimed,
  newArray,
  newIntegers,
  RError,
  type RString,
  type RValue,
  StringVector,
  type Vector,
} from '../../../values';
import { numericOption } from '../../support/options';

const builder = new TextBuilder();

/** A double as `as.character()` gives it. */
export function doubleText(value: number, scipen: number): RString {
  if (Number.isInteger(value)) return doubleToText(value, 15, scipen);
  if (isNaReal(value)) return null;
  builder.addDouble(value, scipen);
  return builder.take();
}

export const scipenOf = (c: Invocation): number => numericOption(c.r, 'scipen', 0);

/** `as.character(x)`, with dispatch. */
export function asCharacter(c: Invocation, x: RValue): StringVector {
  if (x.type === 'character' && x.attributes === null) return x;
  if (x.isObject) return asStrings(c.r.call('as.character', [x]));
  if (x.type !== 'double') return asStrings(x).withAttributes(null);
  const data = newArray<RString>(x.length, '');
  const scipen = scipenOf(c);
  for (let i = 0; i < data.length; i++) data[i] = claimed(doubleText(x.at(i), scipen));
  return new StringVector(data);
}

/** A character vector as it is, with its attributes, and anything else through `as.character()`. */
export function textOf(c: Invocation, x: RValue): StringVector {
  return x.type === 'character' ? x : asCharacter(c, x);
}

export function requireText(x: RValue, message: string): StringVector {
  if (x.type !== 'character') throw new RError(message);
  return x;
}

/** Gives a fresh `result` these attributes. */
export function dressed<T extends Vector>(result: T, attributes: Attributes | null): T {
  result.attributes = attributes;
  return result;
}

const isShape = (name: string): boolean => name === 'names' || name === 'dim' || name === 'dimnames';

/** The names and dimensions of `x`. */
export function shapeOf(x: RValue): Attributes | null {
  return x.attributes?.names.some(isShape) ? x.attributes.filter(isShape) : null;
}

/** Transforms each string. NA stays NA, and the attributes are kept. */
export function mapText(x: StringVector, transform: (text: string, index: number) => RString): StringVector {
  const { data } = x;
  const result = newArray<RString>(data.length, null);
  for (let i = 0; i < data.length; i++) {
    const text = data[i];
    if (text !== null) result[i] = claimed(transform(text, i));
  }
  return dressed(new StringVector(result), x.attributes);
}

/** An integer for each string, and `forNa` for NA. */
export function measureText(
  { data }: StringVector,
  measure: (text: string, index: number) => number,
  forNa = NA_INTEGER,
): Int32Array {
  const result = newIntegers(data.length);
  for (let i = 0; i < data.length; i++) {
    const text = data[i];
    result[i] = text === null ? forNa : measure(text, i);
  }
  return result;
}
