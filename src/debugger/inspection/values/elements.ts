// One element of an atomic vector as text, with the classes that base R formats taken into account.
import { complexToText, doubleToText, isNaComplex, isNaReal, NA_INTEGER } from '../../../runtime/numeric';
import { escapeString } from '../../../runtime/syntax/spelling/string-literal';
import { type AtomicVector, levelsOf, type RValue } from '../../../runtime/values';
import { shorten } from './code-text';

const DIGITS = 7;
const SECONDS_A_DAY = 86400;

const TYPE_WORDS: Readonly<Record<string, string>> = {
  double: 'num',
  integer: 'int',
  character: 'chr',
  logical: 'logi',
  complex: 'cplx',
};

/** The type as `str()` abbreviates it, or the class. */
export function typeWord(x: RValue): string {
  if (x.inherits('factor')) return x.inherits('ordered') ? 'Ord.factor' : 'Factor';
  return x.classes?.[0] ?? TYPE_WORDS[x.type] ?? x.type;
}

const clocks = new Map<string, Intl.DateTimeFormat>();

function timeText(seconds: number, timeZone: string, withTime: boolean): string {
  try {
    if (!withTime) return new Date(seconds * 1000).toISOString().split('T')[0];
    let clock = clocks.get(timeZone);
    // Swedish happens to write times as R does.
    clock ??= new Intl.DateTimeFormat('sv-SE', {
      dateStyle: 'short',
      timeStyle: 'medium',
      timeZone: timeZone || undefined,
    });
    clocks.set(timeZone, clock);
    return clock.format(seconds * 1000);
  } catch {
    return doubleToText(withTime ? seconds : seconds / SECONDS_A_DAY);
  }
}

function numberText(x: AtomicVector, number: number): string {
  if (!x.isObject) return x.type === 'integer' ? String(number) : doubleToText(number, DIGITS);
  if (x.inherits('factor')) return levelsOf(x)?.[number - 1] ?? String(number);
  if (x.inherits('Date')) return timeText(number * SECONDS_A_DAY, 'UTC', false);
  const zone = x.attr('tzone');
  if (x.inherits('POSIXct')) return timeText(number, (zone?.type === 'character' && zone.at(0)) || '', true);
  return doubleToText(number, DIGITS);
}

/** Null for NA. A string comes as it is. */
export function bareElement(x: AtomicVector, index: number): string | null {
  switch (x.type) {
    case 'character':
      return x.at(index);
    case 'raw':
      return x.at(index).toString(16).padStart(2, '0');
    case 'complex':
      return isNaComplex(x.at(index)) ? null : complexToText(x.at(index));
    case 'double':
      return isNaReal(x.at(index)) ? null : numberText(x, x.at(index));
    case 'integer':
      return x.at(index) === NA_INTEGER ? null : numberText(x, x.at(index));
    case 'logical':
      return x.at(index) === NA_INTEGER ? null : x.at(index) ? 'TRUE' : 'FALSE';
  }
}

export function elementText(x: AtomicVector, index: number, width: number): string {
  const text = bareElement(x, index);
  if (text === null) return 'NA';
  return escapeString(shorten(text, width), x.type === 'character' ? '"' : '');
}
