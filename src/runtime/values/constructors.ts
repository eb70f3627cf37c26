import { type Complex, NA_INTEGER } from '../numeric';
import { type Null, NULL } from './null';
import { newArray, newBytes, newDoubles, newIntegers } from './storage';
import type { RValue, Vector, VectorType } from './types';
import {
  ComplexVector,
  DoubleVector,
  ExpressionVector,
  IntegerVector,
  List,
  LogicalVector,
  Pairlist,
  RawVector,
  type RString,
  StringVector,
} from './vectors';

export const TRUE = new LogicalVector(null, 1);
export const FALSE = new LogicalVector(null, 0);
export const NA = new LogicalVector(null, NA_INTEGER);

/** Null is NA. */
export function logical(value: boolean | null): LogicalVector {
  if (value === null) return NA;
  return value ? TRUE : FALSE;
}

export function integer(value: number): IntegerVector {
  return new IntegerVector(null, value | 0, 1);
}

export function double(value: number): DoubleVector {
  return new DoubleVector(null, value, 1);
}

export function complex(re: number, im: number): ComplexVector {
  return new ComplexVector({ re, im }, 1);
}

export function string(value: RString): StringVector {
  return new StringVector([value]);
}

/** `start`, `start + 1`, ..., stored compactly. */
export function integerSequence(start: number, length: number): IntegerVector {
  return new IntegerVector(null, start | 0, length);
}

// The constructors below take over the array that they are given.

/** An Int32Array holds 0, 1 and `NA_INTEGER`; a plain array holds booleans, with null for NA. */
export function logicals(values: Int32Array | readonly (boolean | null)[]): LogicalVector {
  if (values instanceof Int32Array) return new LogicalVector(values);
  const data = newIntegers(values.length);
  for (let i = 0; i < data.length; i++) data[i] = values[i] === null ? NA_INTEGER : Number(values[i]);
  return new LogicalVector(data);
}

export function integers(values: Int32Array | readonly number[]): IntegerVector {
  if (values instanceof Int32Array) return new IntegerVector(values);
  const data = newIntegers(values.length);
  for (let i = 0; i < data.length; i++) data[i] = values[i];
  return new IntegerVector(data);
}

/** Pass a Float64Array wherever NA may occur: a plain array can turn it into NaN. */
export function doubles(values: Float64Array | readonly number[]): DoubleVector {
  if (values instanceof Float64Array) return new DoubleVector(values);
  const data = newDoubles(values.length);
  for (let i = 0; i < data.length; i++) data[i] = values[i];
  return new DoubleVector(data);
}

export function complexes(values: readonly Complex[]): ComplexVector {
  return new ComplexVector(values as Complex[]);
}

export function strings(values: readonly RString[]): StringVector {
  return new StringVector(values as RString[]);
}

export function raws(values: Uint8Array): RawVector {
  return new RawVector(values);
}

/** Sets the `names` attribute, or removes it for null. */
export function withNames<T extends Vector>(vector: T, names: readonly RString[] | null): T {
  return vector.withAttr('names', names === null ? undefined : strings(names)) as T;
}

export function withClass<T extends RValue>(value: T, ...classes: string[]): T {
  return value.withAttr('class', strings(classes)) as T;
}

export function list(values: readonly RValue[], names: readonly RString[] | null = null): List {
  const result = new List(values as RValue[]);
  return names === null ? result : withNames(result, names);
}

/** `list(a = ..., b = ...)`. */
export function namedList(fields: Readonly<Record<string, RValue>>): List {
  return list(Object.values(fields), Object.keys(fields));
}

export function expression(values: readonly RValue[]): ExpressionVector {
  return new ExpressionVector(values as RValue[]);
}

export function pairlist(values: readonly RValue[], names: readonly RString[] | null): Pairlist | Null {
  return values.length === 0 ? NULL : withNames(new Pairlist(values as RValue[]), names);
}

/** What `vector(type, length)` gives. */
export function newVector(type: VectorType, length: number): Vector {
  switch (type) {
    case 'logical':
      return new LogicalVector(newIntegers(length));
    case 'integer':
      return new IntegerVector(newIntegers(length));
    case 'double':
      return new DoubleVector(newDoubles(length));
    case 'complex':
      return new ComplexVector(newArray(length, { re: 0, im: 0 }));
    case 'character':
      return new StringVector(newArray<RString>(length, ''));
    case 'raw':
      return new RawVector(newBytes(length));
    case 'list':
      return new List(newArray<RValue>(length, NULL));
    case 'expression':
      return new ExpressionVector(newArray<RValue>(length, NULL));
    case 'pairlist':
      return new Pairlist(newArray<RValue>(length, NULL));
  }
}
