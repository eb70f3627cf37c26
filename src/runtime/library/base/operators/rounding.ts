import { type Definition, type Invocation, primitive } from '../../../eval/native';
import { type Complex, power } from '../../../numeric';
import { complexes, type ComplexVector, RError, type RValue } from '../../../values';
import { type Loop, mapNumbers, mapPairs, mathOperand } from './elementwise';

const MAX_EXPONENT = 308;
const SURE_DIGITS = 15;

/** A double of about this size has no fraction, so adding it rounds to even. */
const ROUNDER = 1.5 * 2 ** 52;

export function roundHalfEven(x: number): number {
  if (Math.abs(x) < 2 ** 51) return x + ROUNDER - ROUNDER || 0 * x;
  const rounded = Math.round(x);
  return rounded - x === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

/** The nearer of the two neighbours of `x` with that many decimals, as doubles measure it, or the even one. */
function roundToDecimals(x: number, decimals: number): number {
  const digits = Math.floor(decimals + 0.5);
  if (digits === 0) return roundHalfEven(x);
  if (x === 0 || !Number.isFinite(x)) return x;
  if (digits < -MAX_EXPONENT) return 0;
  const size = Math.abs(x);
  if (digits + (Math.floor(Math.log2(size)) + 0.5) * Math.log10(2) > SURE_DIGITS) return x;
  const scale = power(10, Math.min(digits, MAX_EXPONENT));
  const extraScale = digits > MAX_EXPONENT ? power(10, digits - MAX_EXPONENT) : 1;
  return nearerMultiple(x, scale, extraScale);
}

function nearerMultiple(x: number, scale: number, extraScale: number): number {
  const size = Math.abs(x);
  const scaled = size * scale * extraScale;
  const below = Math.floor(scaled) / scale / extraScale;
  const above = Math.ceil(scaled) / scale / extraScale;
  const isTie = size - below === above - size;
  const goesDown = isTie ? Math.floor(scaled) % 2 === 0 : size - below < above - size;
  return Math.sign(x) * (goesDown ? below : above);
}

function roundToSignificant(x: number, significant: number): number {
  const digits = Math.max(1, Math.round(significant));
  if (x === 0 || !Number.isFinite(x) || digits > 22) return x;
  const shift = digits - 1 - Math.floor(Math.log10(Math.abs(x)));
  if (Math.abs(shift) > MAX_EXPONENT - 2) return Number(x.toPrecision(digits));
  const scale = power(10, Math.abs(shift));
  return shift > 0 ? roundHalfEven(x * scale) / scale : roundHalfEven(x / scale) * scale;
}

function roundParts({ re, im }: Complex, digits: number): Complex {
  return { re: roundToDecimals(re, digits), im: roundToDecimals(im, digits) };
}

/** Both parts keep the decimals that give the larger one its digits. */
function significantParts(z: Complex, digits: number): Complex {
  const larger = Math.max(0, ...[z.re, z.im].filter(Number.isFinite).map(Math.abs));
  return larger === 0 ? z : roundParts(z, Math.max(1, digits) - 1 - Math.floor(Math.log10(larger)));
}

function roundComplexes(
  x: ComplexVector,
  digits: RValue,
  round: (z: Complex, digits: number) => Complex,
): RValue {
  const counts = mathOperand(digits);
  if (counts.length === 0) throw new RError('invalid second argument of length 0');
  const length = x.length === 0 ? 0 : Math.max(x.length, counts.length);
  const result = complexes(
    Array.from({ length }, (_, i) => round(x.at(i % x.length), counts.at(i % counts.length))),
  );
  return length === x.length ? result.withAttributes(x.attributes) : result;
}

/** `roundToDecimals`, with what depends on `digits` alone worked out once. */
function decimalsLoop(digits: number): Loop {
  const [scale, surelyRounded] = [power(10, digits), power(10, SURE_DIGITS - 1 - digits)];
  return (out, x) => {
    for (let i = 0; i < out.length; i++)
      out[i] =
        Math.abs(x[i]) < surelyRounded ? nearerMultiple(x[i], scale, 1) : roundToDecimals(x[i], digits);
  };
}

const wholeLoop: Loop = (out, x) => {
  for (let i = 0; i < out.length; i++) out[i] = roundHalfEven(x[i]);
};

function round(c: Invocation, x: RValue, digits: RValue): RValue {
  const count = digits.plainNumber;
  if (x.type === 'double' && x.length > 1 && Number.isInteger(count) && count >= 0 && count < SURE_DIGITS)
    return mapNumbers(x, count === 0 ? wholeLoop : decimalsLoop(count), c.warn);
  return x.type === 'complex'
    ? roundComplexes(x, digits, roundParts)
    : mapPairs(x, digits, roundToDecimals, c.warn);
}

function signif(c: Invocation, x: RValue, digits: RValue): RValue {
  if (x.type === 'complex') return roundComplexes(x, digits, significantParts);
  return mapPairs(x, digits, roundToSignificant, c.warn);
}

export const rounding: Definition[] = [
  primitive('round', 'x, digits = 0, ...', round, { dispatch: 'Math', emptyDots: true, isSpecial: true }),
  primitive('signif', 'x, digits = 6', signif, { dispatch: 'Math', emptyDots: true, isSpecial: true }),
];
