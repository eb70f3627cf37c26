// Writing a time by a format. Names are English.
import { formatFixed } from '../../../numeric';
import { BoundedCache } from '../../support/bounded-cache';
import { MONTH_NAMES } from '../text/constants';
import { dayOfYear, isoWeek, type LocalTime, modulo, weekdayOf } from './calendar';
import { offsetText } from './zone-abbreviations';

export const WEEKDAY_NAMES: readonly string[] =
  'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

/** Conversions that stand for others, as in the C locale. */
const SHORTHANDS: Readonly<Record<string, string | undefined>> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  h: '%b',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%m/%d/%y',
  X: '%H:%M:%S',
};

const AMERICAN_SHORTHANDS: typeof SHORTHANDS = { c: '%a %d %b %Y %r %Z', x: '%m/%d/%Y', X: '%r' };

export function expandShorthands(format: string, shorthands = SHORTHANDS): string {
  return format.replace(/%E?(.)/gs, (conversion, letter: string) => shorthands[letter] ?? conversion);
}

export const inAmericanStyle = (format: string): string => expandShorthands(format, AMERICAN_SHORTHANDS);

const hour12 = ({ hour }: LocalTime): number => hour % 12 || 12;

const weekNumber = (time: LocalTime, firstWeekday: number): number =>
  Math.floor((dayOfYear(time) + 7 - modulo(weekdayOf(time) - firstWeekday, 7)) / 7);

type NumberField = readonly [read: (time: LocalTime) => number, width: number, padding?: string];

const NUMBERS: Readonly<Record<string, NumberField | undefined>> = {
  C: [(time): number => Math.floor(time.year / 100), 2],
  d: [(time): number => time.day, 2],
  e: [(time): number => time.day, 2, ' '],
  g: [(time): number => modulo(isoWeek(time).year, 100), 2],
  G: [(time): number => isoWeek(time).year, 1],
  H: [(time): number => time.hour, 2],
  I: [hour12, 2],
  j: [(time): number => dayOfYear(time) + 1, 3],
  k: [(time): number => time.hour, 2, ' '],
  l: [hour12, 2, ' '],
  m: [(time): number => time.month + 1, 2],
  M: [(time): number => time.minute, 2],
  S: [(time): number => Math.floor(time.second), 2],
  u: [(time): number => weekdayOf(time) || 7, 1],
  U: [(time): number => weekNumber(time, 0), 2],
  V: [(time): number => isoWeek(time).week, 2],
  w: [weekdayOf, 1],
  W: [(time): number => weekNumber(time, 1), 2],
  y: [(time): number => modulo(time.year, 100), 2],
  Y: [(time): number => time.year, 1],
};

/** The instant is asked for only by `%s`. */
type Writer = (time: LocalTime, instantOf: (time: LocalTime) => number) => string;

const WORDS: Readonly<Record<string, Writer | undefined>> = {
  a: (time) => WEEKDAY_NAMES[weekdayOf(time)].slice(0, 3),
  A: (time) => WEEKDAY_NAMES[weekdayOf(time)],
  b: (time) => MONTH_NAMES[time.month].slice(0, 3),
  B: (time) => MONTH_NAMES[time.month],
  n: () => '\n',
  p: (time) => (time.hour < 12 ? 'AM' : 'PM'),
  P: (time) => (time.hour < 12 ? 'am' : 'pm'),
  s: (time, instantOf) => String(Math.floor(instantOf(time))),
  t: () => '\t',
  z: (time) => offsetText(time.offset || 0),
  Z: (time) => time.zone,
  '%': () => '%',
};

/** `%OSn` cuts off, and does not round. */
function fractionalSeconds(digits: number): Writer {
  const scale = 10 ** digits;
  return ({ second }) =>
    formatFixed(Math.floor(second * scale) / scale, digits).padStart(digits + (digits > 0 ? 3 : 2), '0');
}

const PADDINGS: Readonly<Record<string, string | undefined>> = { '-': '', _: ' ', '0': '0' };

function writerFor([piece, secondDigits, flag, width, letter]: RegExpMatchArray): Writer {
  if (secondDigits !== undefined) return fractionalSeconds(Math.min(Number(secondDigits), 6));
  const number = NUMBERS[letter];
  if (number !== undefined) {
    const [read, usualWidth, usualPadding = '0'] = number;
    const [size, padding] = [Number(width) || usualWidth, PADDINGS[flag] ?? usualPadding];
    return (time) => String(read(time)).padStart(size, padding);
  }
  const word = WORDS[letter] ?? ((): string => piece);
  return flag === '^' ? (time, instantOf): string => word(time, instantOf).toUpperCase() : word;
}

const PIECE = /%OS(\d)|%([-_0^]?)(\d{0,2})[EO]?(.)|[^%]+|%/gs;

export const timeWriters = new BoundedCache((format): Writer => {
  const writers = Array.from(expandShorthands(format).matchAll(PIECE), writerFor);
  return (time, instantOf) => {
    let text = '';
    for (const write of writers) text += write(time, instantOf);
    return text;
  };
});
