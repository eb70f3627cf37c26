// The Complex group.
import { asComplexes, asDoubles } from '../../../coercion';
import { type Definition, primitive } from '../../../eval/native';
import type { Complex } from '../../../numeric';
import { complexes, double, doubles, isNumeric, newDoubles, RError, type RValue } from '../../../values';
import { angle, modulus } from '../../../numeric/complex-arithmetic';

const PARTS: Readonly<Record<string, (z: Complex) => number>> = {
  Re: (z) => z.re,
  Im: (z) => z.im,
  Mod: modulus,
  Arg: (z) => (Number.isNaN(z.re) ? z.re : angle(z)),
};

function checkNumbers(x: RValue): void {
  if (!isNumeric(x) && x.type !== 'complex') throw new RError('non-numeric argument to function');
}

export function complexPart(x: RValue, part: (z: Complex) => number): RValue {
  checkNumbers(x);
  const z = asComplexes(x);
  if (z.length === 1) return double(part(z.at(0))).withAttributes(x.attributes);
  const result = newDoubles(z.length);
  for (let i = 0; i < z.length; i++) result[i] = part(z.at(i));
  return doubles(result).withAttributes(x.attributes);
}

function conjugate(x: RValue): RValue {
  checkNumbers(x);
  if (x.type !== 'complex') return asDoubles(x);
  return complexes(x.data.map(({ re, im }) => ({ re, im: -im }))).withAttributes(x.attributes);
}

export const complexParts: Definition[] = [
  ...Object.entries(PARTS).map(([name, part]) =>
    primitive(name, 'z', (_c, x) => complexPart(x, part), { dispatch: 'Complex' }),
  ),
  primitive('Conj', 'z', (_c, x) => conjugate(x), { dispatch: 'Complex' }),
];
