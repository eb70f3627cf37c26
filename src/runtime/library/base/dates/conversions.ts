// The kernels behind the date and time classes.
import { asDoubles, asStrings } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { doubleToText, isNaReal, NA_REAL } from '../../../numeric';
import {
  double,
  doubles,
  namesOf,
  newArray,
  newDoubles,
  RError,
  type RString,
  type RValue,
  string,
  strings,
  withNames,
} from '../../../values';
import { flagArgument, invalidArgument } from '../../support/arguments';
import { environmentVariable } from '../../support/variables';
import { textOf } from '../text/text-vectors';
import {
  clockReading,
  clockSeconds,
  dayNumber,
  daysInMonth,
  type LocalTime,
  type MaybeTime,
  SECONDS_PER_DAY,
} from './calendar';
import { isUniversal, makePosixlt, readPosixlt, type Times, zoneNameOf } from './posixlt';
import { inAmericanStyle, timeWriters } from './strftime';
import { parseTime } from './strptime';
import {
  instantOf,
  localTime,
  periodOfReading,
  sessionZoneName,
  type TimeZone,
  UTC,
  zoneNamed,
} from './time-zones';

/** Beyond this the year would not fit in an integer. */
const MAX_SECONDS = 6.7e16;

/** The name that a `POSIXlt` records for `tz`, and its zone. */
function zoneArgument({ r }: Invocation, tz: RValue): [string, TimeZone] {
  const given = tz.type === 'character' && tz.length === 1 ? tz.at(0) : null;
  if (given === null) throw new RError("invalid 'tz' value");
  const name = given || (environmentVariable(r.host, 'TZ') ?? '');
  return [name, zoneNamed(r, name)];
}

function timesFrom(x: RValue, secondsOf: (value: number) => number, zone: TimeZone): Times {
  const values = asDoubles(x);
  const at = (i: number): MaybeTime => {
    if (!Number.isFinite(values.at(i))) return values.at(i);
    const seconds = secondsOf(values.at(i));
    return Math.abs(seconds) < MAX_SECONDS ? localTime(seconds, zone) : NA_REAL;
  };
  return { length: values.length, names: namesOf(x), at };
}

const dateTimes = (x: RValue): Times => timesFrom(x, (days) => Math.floor(days) * SECONDS_PER_DAY, UTC);

function numbersFrom(times: Times, convert: (time: LocalTime) => number): RValue {
  const data = newDoubles(times.length);
  for (let i = 0; i < data.length; i++) {
    const time = times.at(i);
    data[i] = typeof time === 'number' ? time : convert(time);
  }
  return withNames(doubles(data), times.names);
}

function isInRange({ year, month, day, hour, minute, second }: LocalTime): boolean {
  const isWithin = (value: number, limit: number): boolean => value >= 0 && value < limit;
  const isClockValid = isWithin(hour, 24) && isWithin(minute, 60) && isWithin(second, 62);
  return isClockValid && isWithin(month, 12) && isWithin(day - 1, daysInMonth(year, month));
}

/** Carries fields that are out of range over into the next. */
function balanced(time: LocalTime): LocalTime {
  return isInRange(time) ? time : clockReading(clockSeconds(time), time.isDst, time.zone, time.offset);
}

function usesAmericanStyle(c: Invocation): boolean {
  return (
    asStrings(c.r.call('Sys.getlocale', [string('LC_TIME')]))
      .at(0)
      ?.startsWith('en_US') ?? false
  );
}

function formatTimes(
  c: Invocation,
  times: Times,
  format: RValue,
  zone: () => TimeZone,
  showsZone: boolean,
): RValue {
  if (format.type !== 'character' || format.length === 0) throw invalidArgument('format');
  const writers = format.data.map((text) => {
    if (text === null) return null;
    const local = /%E?[cxX]/.test(text) && usesAmericanStyle(c) ? inAmericanStyle(text) : text;
    return timeWriters.get(local);
  });
  const wantsOffset = format.data.some((text) => text?.includes('%z'));
  const instant = (time: LocalTime): number => instantOf(time, zone());
  const result = newArray<RString>(times.length === 0 ? 0 : Math.max(times.length, writers.length), null);
  for (let i = 0; i < result.length; i++) {
    const given = times.at(i % times.length);
    const write = writers[i % writers.length];
    if (typeof given === 'number') result[i] = isNaReal(given) ? null : doubleToText(given);
    if (typeof given === 'number' || write === null) continue;
    let time = balanced(given);
    if (wantsOffset && Number.isNaN(time.offset))
      time = { ...time, offset: zone().periodAt(instant(time)).offset };
    result[i] = write(time, instant) + (showsZone && time.zone !== '' ? ` ${time.zone}` : '');
  }
  return withNames(strings(result), result.length === times.length ? times.names : null);
}

/** Moves a time that came with an offset into `zone`, and gives any other the zone's abbreviation. */
function placeInZone(time: LocalTime, zone: TimeZone, isUtc: boolean): LocalTime {
  if (!Number.isNaN(time.offset))
    return { ...localTime(clockSeconds(time) - time.offset, zone), offset: time.offset };
  const { isDst, abbreviation } = periodOfReading(clockSeconds(time), zone);
  // A spread would give these another layout than all other times have.
  const { year, month, day, hour, minute, second } = time;
  return {
    year,
    month,
    day,
    hour,
    minute,
    second,
    isDst: Number(isDst),
    zone: abbreviation,
    offset: isUtc ? 0 : NaN,
  };
}

function readTimes(c: Invocation, x: RValue, format: RValue, zone: TimeZone, isUtc: boolean): Times {
  const texts = textOf(c, x);
  if (format.type !== 'character' || format.length === 0) throw invalidArgument('format');
  let now: LocalTime | undefined;
  const today = (): LocalTime => (now ??= localTime(c.r.host.now(), zone));
  const at = (i: number): MaybeTime => {
    const text = texts.at(i % texts.length);
    const pattern = format.at(i % format.length);
    if (text === 'Inf' || text === '-Inf') return text === 'Inf' ? Infinity : -Infinity;
    const time = text === null || pattern === null ? null : parseTime(text, pattern, today);
    return time === null ? NA_REAL : placeInZone(time, zone, isUtc);
  };
  const length = texts.length === 0 ? 0 : Math.max(texts.length, format.length);
  return { length, at, names: length === texts.length ? namesOf(x) : null };
}

function strptime(c: Invocation, x: RValue, format: RValue, tz: RValue): RValue {
  const [zoneName, zone] = zoneArgument(c, tz);
  return makePosixlt(readTimes(c, x, format, zone, isUniversal(zoneName)), zoneName, zone);
}

const daysOf = (time: LocalTime): number => Math.floor(clockSeconds(time) / SECONDS_PER_DAY);

function balancePosixlt(c: Invocation, x: RValue): RValue {
  const times = readPosixlt(x);
  const at = (i: number): MaybeTime => {
    const time = times.at(i);
    return typeof time === 'number' ? time : balanced(time);
  };
  return makePosixlt({ ...times, at }, ...zoneArgument(c, string(zoneNameOf(x))));
}

/** The days so many months from one date. A day that a month lacks carries over into the next. */
function addMonths(_c: Invocation, x: RValue, months: RValue): RValue {
  const date = dateTimes(x).at(0);
  const later = (count: number): number =>
    typeof date === 'number' ? date : dayNumber(date.year, date.month + count, date.day);
  return doubles(asDoubles(months).data.map(later));
}

export const conversions: Definition[] = [
  builtin('strptime', 'x, format, tz = ""', strptime),
  builtin('.secondsToPosixlt', 'x, tz', (c, x, tz) => {
    const [name, zone] = zoneArgument(c, tz);
    return makePosixlt(timesFrom(x, Number, zone), name, zone);
  }),
  builtin('.daysToPosixlt', 'x', (_c, x) => makePosixlt(dateTimes(x), 'UTC', UTC)),
  builtin('.daysToSeconds', 'x', (_c, x) => numbersFrom(dateTimes(x), clockSeconds)),
  builtin('.monthNumbers', 'x', (_c, x) => numbersFrom(dateTimes(x), ({ year, month }) => 12 * year + month)),
  builtin('.addMonths', 'x, months', addMonths),
  builtin('.posixltToSeconds', 'x, tz', (c, x, tz) => {
    const [, zone] = zoneArgument(c, tz);
    return numbersFrom(readPosixlt(x), (time) => instantOf(time, zone));
  }),
  builtin('.posixltToDays', 'x', (_c, x) => numbersFrom(readPosixlt(x), daysOf)),
  builtin('.readDays', 'x, format', (c, x, format) =>
    numbersFrom(readTimes(c, x, format, UTC, true), daysOf),
  ),
  builtin('.balancePosixlt', 'x', balancePosixlt),
  builtin('.formatPosixlt', 'x, format, usetz', (c, x, format, usetz) => {
    let zone: TimeZone | undefined;
    const ownZone = (): TimeZone => (zone ??= zoneNamed(c.r, zoneNameOf(x)));
    return formatTimes(c, readPosixlt(x), format, ownZone, flagArgument(usetz, 'usetz'));
  }),
  builtin('.formatDays', 'x, format', (c, x, format) =>
    formatTimes(c, dateTimes(x), format, () => UTC, false),
  ),
  builtin('.clockSeconds', '', (c) => double(c.r.host.now())),
  builtin('.sessionTimeZone', '', (c) => string(sessionZoneName(c.r))),
  builtin('.timeZoneNames', '', () => strings(Intl.supportedValuesOf('timeZone'))),
];
