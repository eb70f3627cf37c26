// `POSIXlt` objects to and from local times.
import { asDoubles, asStrings } from '../../../coercion';
import { NA_INTEGER, NA_REAL } from '../../../numeric';
import {
  doubles,
  fieldOf,
  integers,
  type IntegerVector,
  namedList,
  namesOf,
  newDoubles,
  newIntegers,
  NULL,
  RError,
  type RString,
  type RValue,
  string,
  strings,
  TRUE,
  withNames,
} from '../../../values';
import { dayOfYear, type LocalTime, type MaybeTime, weekdayOf } from './calendar';
import { seasonNames, type TimeZone } from './time-zones';

const YEAR_BASE = 1900;
/** Fields of this size cannot all be integers, as R holds them. */
const MAX_FIELD_TOTAL = 2 ** 33;

/** Times that are worked out when asked for, since a plain array would lose the difference of NA from NaN. */
export interface Times {
  readonly length: number;
  readonly names: readonly RString[] | null;
  at(index: number): MaybeTime;
}

export const isUniversal = (zoneName: string): boolean => zoneName === 'UTC' || zoneName === 'GMT';

export function makePosixlt(times: Times, zoneName: string, zone: TimeZone): RValue {
  const sec = newDoubles(times.length);
  const readings = Array.from({ length: times.length }, (_, i) => {
    const time = times.at(i);
    sec[i] = typeof time === 'number' ? time : time.second;
    return typeof time === 'number' ? null : time;
  });
  const column = (read: (time: LocalTime) => number, absent = NA_INTEGER): IntegerVector => {
    const data = newIntegers(readings.length);
    readings.forEach((time, i) => (data[i] = time === null ? absent : read(time)));
    return integers(data);
  };
  const isUtc = isUniversal(zoneName);
  return namedList({
    sec: doubles(sec),
    min: column((time) => time.minute),
    hour: column((time) => time.hour),
    mday: column((time) => time.day),
    mon: column((time) => time.month),
    year: withNames(
      column((time) => time.year - YEAR_BASE),
      times.names,
    ),
    wday: column(weekdayOf),
    yday: column(dayOfYear),
    isdst: column((time) => time.isDst, -1),
    zone: strings(readings.map((time) => time?.zone ?? (isUtc ? zoneName : ''))),
    gmtoff: column((time) => (Number.isNaN(time.offset) ? NA_INTEGER : time.offset), isUtc ? 0 : NA_INTEGER),
  }).withAttrs({
    class: strings(['POSIXlt', 'POSIXt']),
    tzone: isUtc ? string(zoneName) : strings([zoneName, ...seasonNames(zone)]),
    balanced: TRUE,
  });
}

const REQUIRED_FIELDS = ['sec', 'min', 'hour', 'mday', 'mon', 'year', 'isdst'];

/** The fields are recycled, and may be out of range. */
export function readPosixlt(x: RValue): Times {
  const columns = REQUIRED_FIELDS.map((name) => {
    const field = x.type === 'list' ? fieldOf(x, name) : undefined;
    if (field === undefined) throw new RError("invalid 'x' argument");
    return asDoubles(field).data;
  });
  const length = Math.max(...columns.map((column) => column.length));
  if (length > 0 && columns.some((column) => column.length === 0)) {
    throw new RError('zero-length component in non-empty "POSIXlt" structure');
  }
  const zones = asStrings(fieldOf(x, 'zone') ?? NULL).data;
  const offsets = asDoubles(fieldOf(x, 'gmtoff') ?? NULL).data;
  const [seconds, minutes, hours, days, months, years, dstFlags] = columns;
  const whole = (column: Float64Array, i: number): number => Math.trunc(column[i % column.length]);
  const at = (i: number): MaybeTime => {
    const second = seconds[i % seconds.length];
    if (!Number.isFinite(second)) return second;
    const [minute, hour, day, month] = [whole(minutes, i), whole(hours, i), whole(days, i), whole(months, i)];
    const year = whole(years, i) + YEAR_BASE;
    const size = Math.abs(minute) + Math.abs(hour) + Math.abs(day) + Math.abs(month) + Math.abs(year);
    if (Number.isNaN(size) || size >= MAX_FIELD_TOTAL) return NA_REAL;
    const isDst = Number.isNaN(whole(dstFlags, i)) ? -1 : whole(dstFlags, i);
    const [zone, offset] = [zones[i % zones.length] ?? '', offsets[i % offsets.length] ?? NaN];
    return { year, month, day, hour, minute, second, isDst, zone, offset };
  };
  const names = namesOf(fieldOf(x, 'year') ?? NULL);
  return { length, at, names: names?.length === length ? names : null };
}

export function zoneNameOf(x: RValue): string {
  return asStrings(x.attr('tzone') ?? NULL).at(0) ?? '';
}
