// C's `%f`, `%e` and `%g` for finite numbers. JavaScript rounds an exact tie up, where C rounds it to even.

/** The most decimals that `toFixed` and `toExponential` accept. */
const MAX_NATIVE_DECIMALS = 100;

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
