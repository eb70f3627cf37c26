// C's `%f`, `%e`, `%g` and `%a` for finite numbers. JavaScript rounds an exact tie up, and C to even.
import { MAX_INTEGER } from './na';

/** The most decimals that `toFixed` and `toExponential` accept. */
const MAX_NATIVE_DECIMALS = 100;

/** The powers of ten that a double holds exactly. */
export const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Whether the error of one multiplication could have moved `scaled` across a half. */
export function isNearTie(scaled: number): boolean {
  return 0.5 - Math.abs(scaled - Math.round(scaled)) <= scaled * Number.EPSILON;
}

function signOf(x: number): string {
  return x < 0 || Object.is(x, -0) ? '-' : '';
}

/** Whether `magnitude` lies exactly halfway between two multiples of `10 ** -place`. */
function isTie(magnitude: number, place: number): boolean {
  if ((magnitude * 2 ** (place + 1)) % 2 !== 1) return false;
  return place >= 0 || BigInt(magnitude) % 5n ** BigInt(-place) === 0n;
}

/** Corrects `digits`, which is `magnitude` rounded half up at `place`. */
function tieToEven(digits: string, magnitude: number, place: number): string {
  const last = digits.charCodeAt(digits.length - 1);
  if (last % 2 === 0 || !isTie(magnitude, place)) return digits;
  return digits.slice(0, -1) + String.fromCharCode(last - 1);
}

/** The digits of `magnitude * 10 ** place`, rounded half to even. */
function exactDigits(magnitude: number, place: number): string {
  let denominator = 1n;
  let whole = magnitude;
  for (; !Number.isInteger(whole); whole *= 2) denominator *= 2n;
  let numerator = BigInt(whole);
  if (place >= 0) numerator *= 10n ** BigInt(place);
  else denominator *= 10n ** BigInt(-place);
  const quotient = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return String(excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient);
}

function withPoint(digits: string, decimals: number): string {
  if (decimals === 0) return digits;
  const padded = digits.padStart(decimals + 1, '0');
  return `${padded.slice(0, -decimals)}.${padded.slice(-decimals)}`;
}

/** `%.{decimals}f`. */
export function formatFixed(x: number, decimals: number): string {
  const magnitude = Math.abs(x);
  // Rounding by arithmetic is several times quicker than `toFixed`.
  const scaled = decimals < POWERS_OF_TEN.length ? magnitude * POWERS_OF_TEN[decimals] : Infinity;
  if (scaled <= MAX_INTEGER && !isNearTie(scaled)) {
    return signOf(x) + withPoint(String(Math.round(scaled)), decimals);
  }
  if (magnitude >= 1e21 || decimals > MAX_NATIVE_DECIMALS) {
    return signOf(x) + withPoint(exactDigits(magnitude, decimals), decimals);
  }
  return signOf(x) + tieToEven(magnitude.toFixed(decimals), magnitude, decimals);
}

/** The two parts of `%.{decimals}e`, without the sign. */
export function scientificParts(x: number, decimals: number): { mantissa: string; exponent: number } {
  const magnitude = Math.abs(x);
  const text = magnitude.toExponential(Math.min(decimals, MAX_NATIVE_DECIMALS));
  const mark = text.indexOf('e');
  const exponent = Number(text.slice(mark + 1));
  const place = decimals - exponent;
  const mantissa =
    decimals > MAX_NATIVE_DECIMALS
      ? withPoint(exactDigits(magnitude, place), decimals)
      : tieToEven(text.slice(0, mark), magnitude, place);
  return { mantissa, exponent };
}

function exponentSuffix(exponent: number): string {
  return `e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

/** `%.{decimals}e`. */
export function formatExponential(x: number, decimals: number): string {
  const { mantissa, exponent } = scientificParts(x, decimals);
  return signOf(x) + mantissa + exponentSuffix(exponent);
}

export function dropTrailingZeros(digits: string): string {
  return digits.includes('.') ? digits.replace(/\.?0*$/, '') : digits;
}

/** `%.{precision}g`, or `%#.{precision}g` with `keepZeros`. */
export function formatGeneral(x: number, precision: number, keepZeros = false): string {
  const significant = Math.max(1, precision);
  const finish = (digits: string): string => {
    if (!keepZeros) return dropTrailingZeros(digits);
    return digits.includes('.') ? digits : `${digits}.`;
  };
  const { mantissa, exponent } = scientificParts(x, significant - 1);
  if (exponent < -4 || exponent >= significant)
    return signOf(x) + finish(mantissa) + exponentSuffix(exponent);
  return finish(formatFixed(x, significant - 1 - exponent));
}

const FRACTION_DIGITS = 13;

/** C's `%a` without its sign and `0x`. A negative `precision` gives as many digits as it takes. */
export function hexadecimalDigits(magnitude: number, precision: number): string {
  const [bits] = new BigUint64Array(Float64Array.of(magnitude).buffer);
  const biased = Number(bits >> 52n);
  const exponent = magnitude === 0 ? 0 : Math.max(biased, 1) - 1023;
  let significand = (bits & (2n ** 52n - 1n)) | (biased === 0 ? 0n : 2n ** 52n);
  const kept = precision < 0 ? FRACTION_DIGITS : Math.min(precision, FRACTION_DIGITS);
  if (kept < FRACTION_DIGITS) {
    const unit = 16n ** BigInt(FRACTION_DIGITS - kept);
    const isOdd = (significand / unit) % 2n;
    significand = (significand + unit / 2n - 1n + isOdd) / unit;
  }
  const digits = significand.toString(16).padStart(kept + 1, '0');
  const fraction =
    precision < 0 ? digits.slice(1).replace(/0+$/, '') : digits.slice(1).padEnd(precision, '0');
  return `${digits[0]}${fraction === '' ? '' : '.'}${fraction}p${exponent < 0 ? '' : '+'}${exponent}`;
}
