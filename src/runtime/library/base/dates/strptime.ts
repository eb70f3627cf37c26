// Reading a time by a format.
import { unsupported } from '../../../values';
import { BoundedCache } from '../../support/bounded-cache';
import { MONTH_NAMES } from '../text/constants';
import {
  type CivilDate,
  civilDate,
  clockReading,
  dayNumber,
  daysInMonth,
  type LocalTime,
  modulo,
  SECONDS_PER_DAY,
  weekdayOf,
} from './calendar';
import { expandShorthands, WEEKDAY_NAMES } from './strftime';

/** What has been read, by the letter of its conversion. Months count from one. */
type Fields = Record<string, number | undefined>;

/** Reads at `offset`, and gives the offset after what it read, or -1. */
type Reader = (text: string, offset: number, fields: Fields) => number;

/** The least and greatest value, and the most digits. */
const NUMBERS: Readonly<Record<string, readonly [number, number, number] | undefined>> = {
  C: [0, 99, 2],
  d: [1, 31, 2],
  g: [0, 99, 2],
  G: [0, 9999, 4],
  H: [0, 24, 2],
  I: [1, 12, 2],
  j: [1, 366, 3],
  m: [1, 12, 2],
  M: [0, 59, 2],
  S: [0, 61, 2],
  u: [1, 7, 1],
  U: [0, 53, 2],
  V: [0, 53, 2],
  w: [0, 6, 1],
  W: [0, 53, 2],
  y: [0, 99, 2],
  Y: [0, 9999, 4],
};

const SYNONYMS: Readonly<Record<string, string | undefined>> = {
  e: 'd',
  k: 'H',
  l: 'I',
  A: 'a',
  B: 'b',
  P: 'p',
};

const ZERO = '0'.charCodeAt(0);

function numberReader(letter: string, [least, greatest, digits]: readonly [number, number, number]): Reader {
  return (text, offset, fields) => {
    while (text[offset] === ' ') offset++;
    const limit = Math.min(offset + digits, text.length);
    let value = 0;
    let end = offset;
    for (; end < limit; end++) {
      const digit = text.charCodeAt(end) - ZERO;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    fields[letter] = value;
    return end > offset && value >= least && value <= greatest ? end : -1;
  };
}

function patternReader(pattern: RegExp, store?: (match: RegExpExecArray, fields: Fields) => void): Reader {
  return (text, offset, fields) => {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    if (match === null) return -1;
    store?.(match, fields);
    return offset + match[0].length;
  };
}

function nameReader(letter: string, names: readonly string[], first: number): Reader {
  const stems = names.map((name) => name.slice(0, 3).toLowerCase());
  return patternReader(RegExp([...names, ...stems].join('|'), 'iy'), ([name], fields) => {
    fields[letter] = first + stems.indexOf(name.slice(0, 3).toLowerCase());
  });
}

function storeOffset([, sign, hours = '0', minutes = '0']: RegExpExecArray, fields: Fields): void {
  fields.z = (sign === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60) || 0;
}

function conversionReader(letter: string): Reader {
  const range = NUMBERS[letter];
  if (range !== undefined) return numberReader(letter, range);
  switch (letter) {
    case 'a':
      return nameReader('w', WEEKDAY_NAMES, 0);
    case 'b':
      return nameReader('m', MONTH_NAMES, 1);
    case 'p':
      return nameReader('p', ['AM', 'PM'], 0);
    case 'OS':
      return patternReader(/ *(?:\d+\.?\d*|\.\d+)/y, ([number], fields) => (fields.S = Number(number)));
    case 's':
      return patternReader(/\d+/y, ([number], fields) => (fields.s = Number(number)));
    case 'z':
      return patternReader(/ *(?:Z|([+-])(0\d|1[0-4]):?([0-5]\d)?)/y, storeOffset);
    case 'n':
    case 't':
      return patternReader(/\s*/y);
    case 'Z':
      throw unsupported('use of %Z for input');
    default:
      return letter === '%' ? patternReader(/%/y) : (): number => -1;
  }
}

function readerFor([piece, seconds, letter]: RegExpMatchArray): Reader {
  if (piece.startsWith('%')) return conversionReader(seconds ?? SYNONYMS[letter] ?? letter);
  if (piece.trim() === '') return conversionReader('n');
  return (text, offset) => (text.startsWith(piece, offset) ? offset + piece.length : -1);
}

const readers = new BoundedCache((format) =>
  Array.from(expandShorthands(format).matchAll(/%(OS)\d?|%[EO]?(.?)|\s+|[^%\s]+/gs), readerFor),
);

function yearOf({ Y, y, C }: Fields): number | undefined {
  if (C !== undefined) return C * 100 + (y ?? 0);
  return y === undefined ? Y : y + (y < 69 ? 2000 : 1900);
}

/** The day of the year, from one, as `%j` gives it or a week and a weekday do. */
function ordinalOf({ j, U, W, w, u }: Fields, year: number): number | undefined {
  const [week, weekday] = [U ?? W, w ?? u];
  if (j !== undefined || week === undefined || weekday === undefined) return j;
  const firstWeekday = U === undefined ? 1 : 0;
  const firstWeekStart = modulo(firstWeekday - weekdayOf({ year, month: 0, day: 1 }), 7);
  return firstWeekStart + (week - 1) * 7 + modulo(weekday - firstWeekday, 7) + 1;
}

/** What is left out is today's, but a month needs its day. */
function dateOf(fields: Fields, today: () => CivilDate): CivilDate | null {
  const year = yearOf(fields) ?? today().year;
  const { m, d } = fields;
  const ordinal = m === undefined || d === undefined ? ordinalOf(fields, year) : undefined;
  if (ordinal !== undefined) {
    const date = civilDate(dayNumber(year, 0, ordinal));
    return date.year === year ? date : null;
  }
  if (m !== undefined && d === undefined) return null;
  const month = m === undefined ? today().month : m - 1;
  const day = d ?? today().day;
  return day <= daysInMonth(year, month) ? { year, month, day } : null;
}

/** The time that `text` begins with, in no zone. Its `offset` is NaN unless the text gave one. */
export function parseTime(text: string, format: string, today: () => CivilDate): LocalTime | null {
  const fields: Fields = {};
  let position = 0;
  for (const read of readers.get(format)) {
    position = read(text, position, fields);
    if (position < 0) return null;
  }
  if (fields.s !== undefined) return fields.s < 2 ** 53 ? clockReading(fields.s, 0, '', 0) : null;
  const date = dateOf(fields, today);
  const { H = 0, I, p = 0, M: minute = 0, S: second = 0, z: offset = NaN } = fields;
  const hour = I === undefined ? H : (I % 12) + 12 * p;
  if (date === null || second >= 62 || (hour === 24 && minute + second > 0)) return null;
  const { year, month, day } = date;
  if (hour === 24) return clockReading(dayNumber(year, month, day + 1) * SECONDS_PER_DAY, -1, '', offset);
  return { year, month, day, hour, minute, second, isDst: -1, zone: '', offset };
}
