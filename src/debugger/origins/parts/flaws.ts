// The elements that spread through a computation: NA, NaN and the infinities.
import { isNaComplex, isNaReal, NA_INTEGER } from '../../../runtime/numeric';
import { isAtomic, type RValue } from '../../../runtime/values';
import { integer64At, isInteger64 } from '../../inspection/values/elements';

export type Flaw = 'NA' | 'NaN' | 'Inf';

/** What can lead to each, the likeliest first. */
export const CAUSES: Readonly<Record<Flaw, readonly Flaw[]>> = {
  NA: ['NA', 'NaN', 'Inf'],
  NaN: ['NaN', 'Inf'],
  Inf: ['Inf'],
};

function flawOfNumber(number: number): Flaw | null {
  if (Number.isFinite(number)) return null;
  if (!Number.isNaN(number)) return 'Inf';
  return isNaReal(number) ? 'NA' : 'NaN';
}

export function flawAt(x: RValue, index: number): Flaw | null {
  if (x.isObject && isInteger64(x)) return integer64At(x, index) === null ? 'NA' : null;
  switch (x.type) {
    case 'double':
      return flawOfNumber(x.at(index));
    case 'integer':
    case 'logical':
      return x.at(index) === NA_INTEGER ? 'NA' : null;
    case 'character':
      return x.at(index) === null ? 'NA' : null;
    case 'complex':
      return isNaComplex(x.at(index)) ? 'NA' : (flawOfNumber(x.at(index).re) ?? flawOfNumber(x.at(index).im));
    default:
      return null;
  }
}

/** Null for anything but a flawed scalar. */
export function flawOf(x: RValue): Flaw | null {
  return isAtomic(x) && x.length === 1 ? flawAt(x, 0) : null;
}

/** The indices of the flawed elements of an atomic vector. */
export function flawsIn(x: RValue): number[] {
  const indices: number[] = [];
  if (!isAtomic(x) || (x.store === null && x.length > 1)) return indices;
  const numbers = x.type === 'double' && !x.isObject && x.length > 1 ? x.data : null;
  for (let i = 0; i < x.length; i++) {
    if (numbers === null ? flawAt(x, i) !== null : !Number.isFinite(numbers[i])) indices.push(i);
  }
  return indices;
}
