// Tests of each element for NA, NaN and infinity.
import { flagOrNa } from '../../../coercion';
import { type Definition, type Invocation, primitive } from '../../../eval/native';
import { hasNaN, isNaReal, NA_INTEGER } from '../../../numeric';
import {
  type AtomicVector,
  isAtomic,
  isListLike,
  isVector,
  lengthOf,
  logical,
  logicals,
  newIntegers,
  RError,
  type RValue,
  type Vector,
} from '../../../values';
import { shapeAttributes } from '../../support/shape-attributes';

/** `is.na(x[i])`. An element of a list is NA if it is a single NA. */
export function isNaAt(x: Vector, i: number): boolean {
  switch (x.type) {
    case 'logical':
    case 'integer':
      return x.at(i) === NA_INTEGER;
    case 'double':
      return Number.isNaN(x.at(i));
    case 'character':
      return x.at(i) === null;
    case 'complex':
      return Number.isNaN(x.at(i).re) || Number.isNaN(x.at(i).im);
    case 'raw':
    case 'expression':
      return false;
    default: {
      const element = x.at(i);
      return isAtomic(element) && element.length === 1 && isNaAt(element, 0);
    }
  }
}

function shapedLike(x: RValue, flags: Int32Array): RValue {
  return logicals(flags).withAttributes(shapeAttributes(x));
}

function naFlags(x: Vector): Int32Array {
  const flags = newIntegers(x.length);
  if (x.type === 'double') {
    const { data } = x;
    for (let i = 0; i < flags.length; i++) flags[i] = +(data[i] !== data[i]);
  } else if (x.type === 'integer' || x.type === 'logical') {
    const { data } = x;
    for (let i = 0; i < flags.length; i++) flags[i] = +(data[i] === NA_INTEGER);
  } else {
    for (let i = 0; i < flags.length; i++) flags[i] = +isNaAt(x, i);
  }
  return flags;
}

function isNa(c: Invocation, x: RValue): RValue {
  if (isVector(x) && x.length === 1 && x.attributes === null) return logical(isNaAt(x, 0));
  if (isVector(x)) return shapedLike(x, naFlags(x));
  if (x.type !== 'NULL') c.warn(`is.na() applied to non-(list or vector) of type '${x.type}'`);
  return logicals(newIntegers(lengthOf(x)));
}

function hasNa(c: Invocation, x: RValue, recursive: boolean): boolean {
  if (x.type === 'NULL') return false;
  if (x.isObject) return flagOrNa(c.r.call('any', [c.r.call('is.na', [x], null, c.env)])) === true;
  if (!isVector(x)) throw new RError(`anyNA() applied to non-(list or vector) of type '${x.type}'`);
  if (recursive && isListLike(x)) return x.data.some((element) => hasNa(c, element, true));
  if (x.type === 'double') return hasNaN(x.data);
  if (x.type === 'integer' || x.type === 'logical') return x.data.includes(NA_INTEGER);
  for (let i = 0; i < x.length; i++) if (isNaAt(x, i)) return true;
  return false;
}

const isNotANumber = (x: number): boolean => x !== x && !isNaReal(x);
const isInfinite = (x: number): boolean => x === Infinity || x === -Infinity;

function nanAt(x: AtomicVector, i: number): boolean {
  if (x.type === 'complex') return isNotANumber(x.at(i).re) || isNotANumber(x.at(i).im);
  return x.type === 'double' && isNotANumber(x.at(i));
}

function finiteAt(x: AtomicVector, i: number): boolean {
  if (x.type === 'double') return Number.isFinite(x.at(i));
  if (x.type === 'complex') return Number.isFinite(x.at(i).re) && Number.isFinite(x.at(i).im);
  return (x.type === 'integer' || x.type === 'logical') && x.at(i) !== NA_INTEGER;
}

function infiniteAt(x: AtomicVector, i: number): boolean {
  if (x.type === 'complex') return isInfinite(x.at(i).re) || isInfinite(x.at(i).im);
  return x.type === 'double' && isInfinite(x.at(i));
}

function flagFinite(flags: Int32Array, data: Float64Array): void {
  for (let i = 0; i < flags.length; i++) flags[i] = +Number.isFinite(data[i]);
}

function numberTest(name: string, test: (x: AtomicVector, i: number) => boolean): Definition {
  const body = (_c: Invocation, x: RValue): RValue => {
    if (x.type === 'NULL') return logicals([]);
    if (!isAtomic(x)) throw new RError(`default method not implemented for type '${x.type}'`);
    if (x.length === 1 && x.attributes === null) return logical(test(x, 0));
    const flags = newIntegers(x.length);
    if (x.type === 'double' && test === finiteAt) flagFinite(flags, x.data);
    else for (let i = 0; i < flags.length; i++) flags[i] = +test(x, i);
    return shapedLike(x, flags);
  };
  return primitive(name, 'x', body, { dispatch: 'first' });
}

export const missingValues: Definition[] = [
  primitive('is.na', 'x', isNa, { dispatch: 'first' }),
  primitive(
    'anyNA',
    'x, recursive = FALSE',
    (c, x, recursive) => logical(hasNa(c, x, flagOrNa(recursive) === true)),
    {
      dispatch: 'first',
    },
  ),
  numberTest('is.nan', nanAt),
  numberTest('is.finite', finiteAt),
  numberTest('is.infinite', infiniteAt),
];
