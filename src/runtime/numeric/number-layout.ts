// R's choice of one notation and one number of decimals for a set of doubles.
import { formatExponential, formatFixed, isNearTie, POWERS_OF_TEN, scientificParts } from './c-format';
import { type Complex, isNaReal } from './na';

export interface NumberStyle {
  /** Significant digits. */
  readonly digits: number;
  readonly scipen: number;
  readonly decimalMark: string;
  /** The fewest decimals in fixed notation. */
  readonly nsmall: number;
  readonly na: string;
}

/** What `format.info()` reports. */
export interface NumberLayout {
  readonly width: number;
  readonly decimals: number;
  /** 0 for fixed notation, else one less than the digits of the exponent. */
  readonly exponentDigits: number;
}

const MAX_DECIMALS = 350;

interface Rounded {
  /** Significant digits, without trailing zeros. */
  readonly count: number;
  readonly exponent: number;
}

function roundExactly(magnitude: number, digits: number): Rounded {
  const { mantissa, exponent } = scientificParts(magnitude, digits - 1);
  let last = mantissa.length - 1;
  while (last > 0 && mantissa[last] === '0') last--;
  return { count: Math.max(1, last), exponent };
}

/** Rounds by arithmetic where its error cannot matter, which is many times faster than going through text. */
function round(magnitude: number, digits: number): Rounded {
  if (magnitude === 0) return { count: 1, exponent: 0 };
  const exponent = Math.floor(Math.log10(magnitude));
  const shift = digits - 1 - exponent;
  if (digits > 15 || Math.abs(shift) >= POWERS_OF_TEN.length) return roundExactly(magnitude, digits);
  const scaled = shift >= 0 ? magnitude * POWERS_OF_TEN[shift] : magnitude / POWERS_OF_TEN[-shift];
  let whole = Math.round(scaled);
  if (isNearTie(scaled) || scaled < POWERS_OF_TEN[digits - 1] || whole >= POWERS_OF_TEN[digits]) {
    return roundExactly(magnitude, digits);
  }
  let count = digits;
  for (; Number.isInteger(whole / 10); whole /= 10) count--;
  return { count, exponent };
}

/** The digits before the point. 9996 is 1e+04 to three digits, yet fixed notation shows only four. */
function wholeDigits(magnitude: number, exponent: number, digits: number): number {
  if (exponent <= 0) return 1;
  if (exponent >= POWERS_OF_TEN.length) return exponent + 1;
  const slack = 0.5 / POWERS_OF_TEN[Math.max(0, digits - exponent)];
  return magnitude < POWERS_OF_TEN[exponent] - slack ? exponent : exponent + 1;
}

function nonFiniteText(x: number, na: string): string {
  if (Number.isNaN(x)) return isNaReal(x) ? na : 'NaN';
  return x > 0 ? 'Inf' : '-Inf';
}

export function numberLayout(values: Float64Array, style: NumberStyle): NumberLayout {
  const { digits } = style;
  let [left, right, significant, largestExponent, sign, nonFinite] = [0, 0, 0, 0, 0, 0];
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    if (!Number.isFinite(x)) {
      nonFinite = Math.max(nonFinite, nonFiniteText(x, style.na).length);
      continue;
    }
    const { count, exponent } = round(Math.abs(x), digits);
    if (x < 0) sign = 1;
    left = Math.max(left, wholeDigits(Math.abs(x), exponent, digits) + (x < 0 ? 1 : 0));
    right = Math.max(right, count - exponent - 1);
    significant = Math.max(significant, count);
    largestExponent = Math.max(largestExponent, Math.abs(exponent));
  }
  if (significant === 0) return { width: nonFinite, decimals: 0, exponentDigits: 0 };
  right = Math.min(right, MAX_DECIMALS);
  const exponentDigits = largestExponent >= 100 ? 2 : 1;
  const scientificWidth = sign + significant + (significant > 1 ? 1 : 0) + 3 + exponentDigits;
  if (fixedWidth(left, right) > scientificWidth + style.scipen) {
    return { width: Math.max(scientificWidth, nonFinite), decimals: significant - 1, exponentDigits };
  }
  const decimals = Math.max(right, style.nsmall);
  return { width: Math.max(fixedWidth(left, decimals), nonFinite), decimals, exponentDigits: 0 };
}

function fixedWidth(left: number, decimals: number): number {
  return decimals > 0 ? left + 1 + decimals : left;
}

/** `x` in `layout`, not padded. */
export function numberText(x: number, layout: NumberLayout, style: NumberStyle): string {
  if (!Number.isFinite(x)) return nonFiniteText(x, style.na);
  const format = layout.exponentDigits > 0 ? formatExponential : formatFixed;
  // Adding zero turns -0 into 0.
  const text = format(x + 0, layout.decimals);
  return style.decimalMark === '.' ? text : text.replace('.', () => style.decimalMark);
}

const single = new Float64Array(1);

/** `x` in the layout that suits it alone. */
export function singleNumberText(x: number, style: NumberStyle): string {
  const isPlain = Number.isInteger(x) && Math.abs(x) < 1e5 && style.scipen >= 0 && style.nsmall === 0;
  if (isPlain) return String(x);
  single[0] = x;
  return numberText(x, numberLayout(single, style), style);
}

/** As `as.character()` and `deparse()` give it. */
export function doubleToText(x: number, digits = 15, scipen = 0): string {
  // In this range fixed notation wins, so JavaScript's shortest text is right if it is short enough.
  const size = Math.abs(x);
  if (size >= 0.001 && size < 1e15 && x % 1e4 !== 0 && scipen >= 0) {
    const shortest = String(x);
    if (shortest.length <= digits) return shortest;
  }
  return singleNumberText(x, { digits, scipen, decimalMark: '.', nsmall: 0, na: 'NA' });
}

export function complexToText({ re, im }: Complex): string {
  return `${doubleToText(re)}${im < 0 ? '-' : '+'}${doubleToText(Math.abs(im))}i`;
}
