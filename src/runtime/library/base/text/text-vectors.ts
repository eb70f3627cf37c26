// Character vectors in and out of the text functions.
import type { Invocation } from '../../../eval';
import {
  asStrings,
  type Attributes,
  doubleToText,
  isNaReal,
  NA_INTEGER,
  newArray,
  newIntegers,
  RError,
  type RString,
  type RValue,
  StringVector,
  type Vector,
} from '../../../values';
import { numberOrNa } from '../../arguments';

/** A double as `as.character()` gives it, which heeds the `scipen` option. */
export function doubleText(c: Invocation, value: number): RString {
  if (Number.isInteger(value) && Math.abs(value) < 1e5) return String(value);
  if (isNaReal(value)) return null;
  const scipen = c.r.option('scipen');
  return doubleToText(value, 15, scipen === undefined ? 0 : numberOrNa(scipen) || 0);
}

/** `as.character(x)`, with dispatch. */
export function asCharacter(c: Invocation, x: RValue): StringVector {
  if (x.isObject) return asStrings(c.r.call('as.character', [x]));
  if (x.type !== 'double') return asStrings(x).withAttributes(null);
  const data = newArray<RString>(x.length, '');
  for (let i = 0; i < data.length; i++) data[i] = doubleText(c, x.at(i));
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

/** The names and dimensions of `x`. */
export function shapeOf(x: RValue): Attributes | null {
  return x.attributes?.filter((name) => name === 'names' || name === 'dim' || name === 'dimnames') ?? null;
}

/** Transforms each string. NA stays NA, and the attributes are kept. */
export function mapText(x: StringVector, transform: (text: string, index: number) => RString): StringVector {
  const { data } = x;
  const result = newArray<RString>(data.length, null);
  for (let i = 0; i < data.length; i++) {
    const text = data[i];
    if (text !== null) result[i] = transform(text, i);
  }
  return dressed(new StringVector(result), x.attributes);
}

/** An integer for each string, and `forNa` for NA. */
export function measureText(
  { data }: StringVector,
  measure: (text: string) => number,
  forNa = NA_INTEGER,
): Int32Array {
  const result = newIntegers(data.length);
  for (let i = 0; i < data.length; i++) {
    const text = data[i];
    result[i] = text === null ? forNa : measure(text);
  }
  return result;
}
