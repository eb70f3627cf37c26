// `POSIXlt` objects to and from local times.
import { asDoubles, asStrings } from '../../../coercion';
import { NA_INTEGER, NA_REAL } from '../../../numeric';
import {
  doubles,
  fieldOf,
  integers,
  namedList,
  namesOf,
  newArray,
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

type IntegerFields = Record<
  'min' | 'hour' | 'mday' | 'mon' | 'year' | 'wday' | 'yday' | 'isdst' | 'gmtoff',
  Int32Array
>;

/** The fields of times that are all missing. */
function blankFields(length: number, isUtc: boolean): IntegerFields {
  const filled = (value = NA_INTEGER): Int32Array => newIntegers(length).fill(value);
  return {
    min: filled(),
    hour: filled(),
    mday: filled(),
    mon: filled(),
    year: filled(),
    wday: filled(),
    yday: filled(),
    isdst: filled(-1),
    gmtoff: filled(isUtc ? 0 : NA_INTEGER),
  };
}

function setFields(fields: IntegerFields, index: number, time: LocalTime): void {
  fields.min[index] = time.minute;
  fields.hour[index] = time.hour;
  fields.mday[index] = time.day;
  fields.mon[index] = time.month;
  fields.year[index] = time.year - YEAR_BASE;
  fields.wday[index] = weekdayOf(time);
  fields.yday[index] = dayOfYear(time);
  fields.isdst[index] = time.isDst;
  fields.gmtoff[index] = Number.isNaN(time.offset) ? NA_INTEGER : time.offset;
}

export function makePosixlt(times: Times, zoneName: string, zone: TimeZone): RValue {
  const isUtc = isUniversal(zoneName);
  const sec = newDoubles(times.length);
  const zones = newArray(times.length, isUtc ? zoneName : '');
  const fields = blankFields(times.length, isUtc);
  for (let i = 0; i < sec.length; i++) {
    const time = times.at(i);
    sec[i] = typeof time === 'number' ? time : time.second;
    if (typeof time === 'number') continue;
    zones[i] = time.zone;
    setFields(fields, i, time);
  }
  return namedList({
    sec: doubles(sec),
    min: integers(fields.min),
    hour: integers(fields.hour),
    mday: integers(fields.mday),
    mon: integers(fields.mon),
    year: withNames(integers(fields.year), times.names),
    wday: integers(fields.wday),
    yday: integers(fields.yday),
    isdst: integers(fields.isdst),
    zone: strings(zones),
    gmtoff: integers(fields.gmtoff),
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
    const minute = whole(minutes, i);
    const hour = whole(hours, i);
    const day = whole(days, i);
    const month = whole(months, i);
    const year = whole(years, i) + YEAR_BASE;
    const size = Math.abs(minute) + Math.abs(hour) + Math.abs(day) + Math.abs(month) + Math.abs(year);
    if (Number.isNaN(size) || size >= MAX_FIELD_TOTAL) return NA_REAL;
    const isDst = Number.isNaN(whole(dstFlags, i)) ? -1 : whole(dstFlags, i);
    const zone = zones[i % zones.length] ?? '';
    const offset = offsets[i % offsets.length] ?? NaN;
    return { year, month, day, hour, minute, second, isDst, zone, offset };
  };
  const names = namesOf(fieldOf(x, 'year') ?? NULL);
  return { length, at, names: names?.length === length ? names : null };
}

export function zoneNameOf(x: RValue): string {
  return asStrings(x.attr('tzone') ?? NULL).at(0) ?? '';
}
