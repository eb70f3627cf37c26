import { asDoubles, asIntegers } from '../../../coercion';
import { type Definition, type Invocation, primitive } from '../../../eval/native';
import { MAX_INTEGER, NA_INTEGER } from '../../../numeric';
import {
  doubles,
  integers,
  integerSequence,
  isAtomic,
  lengthOf,
  levelsOf,
  newDoubles,
  newIntegers,
  RError,
  type RValue,
  string,
  strings,
  type Vector,
} from '../../../values';

/** Lets `to` be reached although it falls short by a rounding error. */
const FUZZ = 2 ** -23;

/** `from:to`. */
export function range(from: number, to: number): Vector {
  const span = Math.abs(to - from);
  if (span >= 2 ** 52) throw new RError('result would be too long a vector');
  const length = Math.floor(span + 1 + FUZZ);
  const step = from <= to ? 1 : -1;
  const last = from + step * (length - 1);
  if (Number.isInteger(from) && Math.abs(from) <= MAX_INTEGER && Math.abs(last) <= MAX_INTEGER) {
    if (step > 0) return integerSequence(from, length);
    const data = newIntegers(length);
    for (let i = 0; i < length; i++) data[i] = from - i;
    return integers(data);
  }
  const data = newDoubles(length);
  for (let i = 0; i < length; i++) data[i] = from + step * i;
  return doubles(data);
}

function endpoint(c: Invocation, x: RValue): number {
  if (lengthOf(x) > 1) c.warn(`numerical expression has ${lengthOf(x)} elements: only the first used`);
  return isAtomic(x) ? asDoubles(x, c.warn).at(0) : NaN;
}

/** The factor of all pairs of levels. */
function crossFactors(a: RValue, b: RValue): RValue {
  if (lengthOf(a) !== lengthOf(b)) throw new RError('unequal factor lengths');
  const inner = levelsOf(b) ?? [];
  const levels = (levelsOf(a) ?? []).flatMap((first) =>
    inner.map((second) => `${first ?? 'NA'}:${second ?? 'NA'}`),
  );
  const innerCodes = asIntegers(b).data;
  const codes = asIntegers(a).data.map((code, i) =>
    code === NA_INTEGER || innerCodes[i] === NA_INTEGER
      ? NA_INTEGER
      : (code - 1) * inner.length + innerCodes[i],
  );
  return integers(codes).withAttrs({ levels: strings(levels), class: string('factor') });
}

function sequence(c: Invocation, from: RValue, to: RValue): RValue {
  if (from.inherits('factor') && to.inherits('factor')) return crossFactors(from, to);
  if (lengthOf(from) === 0 || lengthOf(to) === 0) throw new RError('argument of length 0');
  const first = endpoint(c, from);
  const last = endpoint(c, to);
  if (Number.isNaN(first) || Number.isNaN(last)) throw new RError('NA/NaN argument');
  return range(first, last);
}

export const colon: Definition[] = [
  primitive(':', 'from, to', sequence, { positional: true, isSyntax: true }),
];
