// The proleptic Gregorian calendar. Days are counted from 1970-01-01, and months from zero.

export const SECONDS_PER_DAY = 86400;
const DAYS_PER_ERA = 146097;
/** From 0000-03-01. Years that start in March end with the leap day, which keeps the sums simple. */
const EPOCH_OFFSET = 719468;

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** A reading of a clock and calendar, as one element of a `POSIXlt`. */
export interface LocalTime extends CivilDate {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  /** 1, 0, or -1 where it is not known. */
  readonly isDst: number;
  readonly zone: string;
  /** Seconds east of Greenwich, or NaN where it is not known. */
  readonly offset: number;
}

/** A number in place of a time is NA, NaN or infinite. */
export type MaybeTime = LocalTime | number;

export const modulo = (x: number, divisor: number): number => x - Math.floor(x / divisor) * divisor;

const daysBeforeYear = (year: number): number =>
  year * 365 + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);

const daysBeforeMonth = (monthFromMarch: number): number => Math.floor((153 * monthFromMarch + 2) / 5);

/** A month or day out of range carries over. */
export function dayNumber(year: number, month: number, day: number): number {
  const marchYear = year + Math.floor((month - 2) / 12);
  return daysBeforeYear(marchYear) + daysBeforeMonth(modulo(month - 2, 12)) + day - 1 - EPOCH_OFFSET;
}

export function civilDate(dayCount: number): CivilDate {
  const days = dayCount + EPOCH_OFFSET;
  let year = Math.floor((days * 400) / DAYS_PER_ERA) + 1;
  while (daysBeforeYear(year) > days) year--;
  const dayOfYear = days - daysBeforeYear(year);
  const monthFromMarch = Math.floor((5 * dayOfYear + 2) / 153);
  const day = dayOfYear - daysBeforeMonth(monthFromMarch) + 1;
  return monthFromMarch < 10
    ? { year, month: monthFromMarch + 2, day }
    : { year: year + 1, month: monthFromMarch - 10, day };
}

const daysOf = ({ year, month, day }: CivilDate): number => dayNumber(year, month, day);

/** Sunday is 0. */
export const weekdayOf = (date: CivilDate): number => modulo(daysOf(date) + 4, 7);

/** The first of January is 0. */
export const dayOfYear = (date: CivilDate): number => daysOf(date) - dayNumber(date.year, 0, 1);

export const daysInMonth = (year: number, month: number): number =>
  dayNumber(year, month + 1, 1) - dayNumber(year, month, 1);

/** A week of ISO 8601 belongs to the year of its Thursday. */
export function isoWeek(date: CivilDate): { year: number; week: number } {
  const thursday = civilDate(daysOf(date) - modulo(weekdayOf(date) - 1, 7) + 3);
  return { year: thursday.year, week: Math.floor(dayOfYear(thursday) / 7) + 1 };
}

/** The seconds since 1970 that the reading would mean in UTC. */
export function clockSeconds(time: LocalTime): number {
  return daysOf(time) * SECONDS_PER_DAY + time.hour * 3600 + time.minute * 60 + time.second;
}

/** The reverse of `clockSeconds`. */
export function clockReading(seconds: number, isDst: number, zone: string, offset: number): LocalTime {
  const days = Math.floor(seconds / SECONDS_PER_DAY);
  const whole = Math.floor(seconds) - days * SECONDS_PER_DAY;
  const { year, month, day } = civilDate(days);
  const second = (whole % 60) + (seconds - Math.floor(seconds));
  return {
    year,
    month,
    day,
    hour: Math.floor(whole / 3600),
    minute: Math.floor(whole / 60) % 60,
    second,
    isDst,
    zone,
    offset,
  };
}
