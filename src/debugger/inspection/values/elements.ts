// One element of an atomic vector as text, with the classes that base R formats taken into account.
import { complexToText, doubleToText, isNaComplex, isNaReal, NA_INTEGER } from '../../../runtime/numeric';
import { escapeString } from '../../../runtime/syntax/spelling/string-literal';
import { type AtomicVector, type DoubleVector, levelsOf, type RValue } from '../../../runtime/values';
import { shorten } from './code-text';

const DIGITS = 7;
const SECONDS_A_DAY = 86400;
/** JavaScript's calendar ends here. */
const LAST_DAY = 1e8;

const TYPE_WORDS: Readonly<Record<string, string>> = {
  double: 'num',
  integer: 'int',
  character: 'chr',
  logical: 'logi',
  complex: 'cplx',
};

/** The type as `str()` abbreviates it. */
export function storageWord(x: RValue): string {
  return TYPE_WORDS[x.type] ?? x.type;
}

/** The class, or else the type. */
export function typeWord(x: RValue): string {
  if (x.inherits('factor')) return x.inherits('ordered') ? 'Ord.factor' : 'Factor';
  return x.classes?.[0] ?? storageWord(x);
}

const clocks = new Map<string, Intl.DateTimeFormat>();

/** Null if there is no such time zone. */
function clockOf(x: RValue): Intl.DateTimeFormat | null {
  const zone = x.attr('tzone');
  const timeZone = (zone?.type === 'character' && zone.at(0)) || '';
  try {
    // Swedish happens to write times as R does.
    const style = { dateStyle: 'short', timeStyle: 'medium', timeZone: timeZone || undefined } as const;
    const clock = clocks.get(timeZone) ?? new Intl.DateTimeFormat('sv-SE', style);
    clocks.set(timeZone, clock);
    return clock;
  } catch {
    return null;
  }
}

/** The time zone in which the elements of a POSIXct are written. */
export function zoneOf(x: RValue): string | undefined {
  return clockOf(x)?.resolvedOptions().timeZone;
}

/** Such as `.25`, to the microsecond. */
function fractionText(seconds: number): string {
  const micro = Math.min(Math.round((seconds - Math.floor(seconds)) * 1e6), 999_999);
  return micro === 0 ? '' : `.${String(micro).padStart(6, '0').replace(/0+$/, '')}`;
}

function clockText(seconds: number): string {
  const whole = Math.floor(Math.abs(seconds));
  const parts = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60];
  return (seconds < 0 ? '-' : '') + parts.map((part) => String(part).padStart(2, '0')).join(':');
}

function dateText(days: number): string {
  return new Date(days * SECONDS_A_DAY * 1000).toISOString().split('T')[0];
}

/** bit64 keeps an integer in the bits of a double. Null for its NA. */
export function integer64At(x: DoubleVector, index: number): bigint | null {
  const [integer] = new BigInt64Array(x.data.slice(index, index + 1).buffer);
  return integer === -(2n ** 63n) ? null : integer;
}

export function isInteger64(x: RValue): x is DoubleVector & { readonly isObject: true } {
  return x.type === 'double' && x.inherits('integer64');
}

/** A `full` text has every digit that is sure, and fractions of seconds. */
export type Detail = 'brief' | 'full';

function plainText(x: AtomicVector, number: number, detail: Detail): string {
  if (x.type === 'integer') return String(number);
  if (detail === 'brief') return doubleToText(number, DIGITS);
  const isWhole = Math.abs(number) >= 1e14 || Number.isInteger(number);
  return isWhole && Math.abs(number) < 1e21 ? number.toFixed(0) : doubleToText(number, 15, 6);
}

/** Undefined for a class that has no way of its own, and for a time that no calendar reaches. */
function classedText(x: AtomicVector, number: number, detail: Detail): string | undefined {
  if (x.inherits('factor')) return levelsOf(x)?.[number - 1] ?? undefined;
  if (x.inherits('Date')) return Math.abs(number) < LAST_DAY ? dateText(Math.floor(number)) : undefined;
  const isTime = Math.abs(number) < LAST_DAY * SECONDS_A_DAY;
  const fraction = isTime && detail === 'full' ? fractionText : (): string => '';
  if (x.inherits('POSIXct'))
    return isTime
      ? clockOf(x)
          ?.format(Math.floor(number) * 1000)
          .concat(fraction(number))
      : undefined;
  if (isTime && (x.inherits('hms') || x.inherits('ITime')))
    return clockText(number) + fraction(Math.abs(number));
  if (x.isS4 && x.inherits('Duration')) return `${plainText(x, number, detail)} secs`;
  const units = x.inherits('difftime') ? x.attr('units') : undefined;
  return units?.type === 'character' ? `${plainText(x, number, detail)} ${units.at(0)}` : undefined;
}

function numberText(x: AtomicVector, number: number, detail: Detail): string {
  return (x.isObject ? classedText(x, number, detail) : undefined) ?? plainText(x, number, detail);
}

/** Null for NA. A string comes as it is. */
export function bareElement(x: AtomicVector, index: number, detail: Detail = 'brief'): string | null {
  if (isInteger64(x)) return integer64At(x, index)?.toString() ?? null;
  switch (x.type) {
    case 'character':
      return x.at(index);
    case 'raw':
      return x.at(index).toString(16).padStart(2, '0');
    case 'complex':
      return isNaComplex(x.at(index)) ? null : complexToText(x.at(index));
    case 'double':
      return isNaReal(x.at(index)) ? null : numberText(x, x.at(index), detail);
    case 'integer':
      return x.at(index) === NA_INTEGER ? null : numberText(x, x.at(index), detail);
    case 'logical':
      return x.at(index) === NA_INTEGER ? null : x.at(index) ? 'TRUE' : 'FALSE';
  }
}

export function elementText(x: AtomicVector, index: number, width: number, detail?: Detail): string {
  const text = bareElement(x, index, detail);
  if (text === null) return 'NA';
  return escapeString(shorten(text, width), x.type === 'character' ? '"' : '');
}
