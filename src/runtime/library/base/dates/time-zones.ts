// Time zones, from the database behind Intl. Instants are seconds since 1970 in UTC.
import type { Interpreter } from '../../../eval/native';
import { BoundedCache } from '../../support/bounded-cache';
import { environmentVariable } from '../../support/variables';
import {
  civilDate,
  clockReading,
  clockSeconds,
  dayNumber,
  type LocalTime,
  SECONDS_PER_DAY,
} from './calendar';
import { abbreviationOf, numericAbbreviation } from './zone-abbreviations';

/** How clocks are set for a while. */
interface Period {
  readonly offset: number;
  readonly isDst: boolean;
  readonly abbreviation: string;
}

export interface TimeZone {
  periodAt(instant: number): Period;
}

function fixedZone(abbreviation: string, offset: number): TimeZone {
  const period = { offset, isDst: false, abbreviation };
  return { periodAt: () => period };
}

export const UTC = fixedZone('UTC', 0);

/** Clocks are taken to change at most once in this long, so that Intl, which is slow, is seldom asked. */
const STRETCH = 14 * SECONDS_PER_DAY;
const LATEST_INSTANT = 8e12;
const MODERN_YEAR = 2024;

interface Stretch {
  readonly before: Period;
  readonly change: number;
  readonly after: Period;
}

const midseasons = (year: number): number[] =>
  [0, 6].map((month) => dayNumber(year, month, 15) * SECONDS_PER_DAY);

class NamedZone implements TimeZone {
  private readonly offsets: Intl.DateTimeFormat;
  private readonly names: Intl.DateTimeFormat;
  private readonly stretches = new Map<number, Stretch>();

  constructor(timeZone: string) {
    this.offsets = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    this.names = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'long' });
  }

  periodAt(instant: number): Period {
    const index = Math.floor(Math.max(-LATEST_INSTANT, Math.min(instant, LATEST_INSTANT)) / STRETCH);
    let stretch = this.stretches.get(index);
    if (stretch === undefined) this.stretches.set(index, (stretch = this.survey(index * STRETCH)));
    return instant < stretch.change ? stretch.before : stretch.after;
  }

  private survey(start: number): Stretch {
    const before = this.describe(start);
    let [low, high] = [start, start + STRETCH];
    if (this.offsetAt(high) === before.offset) return { before, change: high, after: before };
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (this.offsetAt(middle) === before.offset) low = middle;
      else high = middle;
    }
    return { before, change: high, after: this.describe(high) };
  }

  private offsetAt(instant: number): number {
    const fields = /GMT([+\u2212-])(\d+):(\d+)(?::(\d+))?/.exec(this.offsets.format(instant * 1000));
    if (fields === null) return 0;
    const [, sign, hours, minutes, seconds = 0] = fields;
    return (sign === '+' ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) || 0;
  }

  private describe(instant: number): Period {
    const offset = this.offsetAt(instant);
    const { year } = civilDate(Math.floor(instant / SECONDS_PER_DAY));
    const isDst = offset - Math.min(...midseasons(year).map((time) => this.offsetAt(time))) >= 1800;
    // Intl has no names for times before 1970, so they take today's name for the same offset.
    for (const time of [instant, ...midseasons(MODERN_YEAR)]) {
      const longName = this.names.format(time * 1000).replace(/^.*?, /, '');
      const abbreviation = this.offsetAt(time) === offset ? abbreviationOf(longName, isDst) : undefined;
      if (abbreviation !== undefined) return { offset, isDst, abbreviation };
    }
    return { offset, isDst, abbreviation: numericAbbreviation(offset) };
  }
}

/** Of the names without a slash or digit, the short ones that the database has. Intl accepts others too. */
const SHORT_NAMES = new Set(['CET', 'EET', 'EST', 'HST', 'MET', 'MST', 'PRC', 'ROC', 'ROK', 'UCT', 'WET']);

function makeZone(name: string): TimeZone {
  if (name === 'EST') return fixedZone(name, -5 * 3600);
  if (/^(Etc\/)?GMT([+-]?0)?$/.test(name)) return fixedZone('GMT', 0);
  if (/^(Etc\/)?UTC$/.test(name)) return UTC;
  // POSIX counts hours westward. A name that means nothing is UTC under another abbreviation.
  const [, letters = 'UTC', sign, hours = 0, minutes = 0] =
    /^([a-z]{3,})(?:([+-]?)(\d+)(?::(\d+))?)?/i.exec(name) ?? [];
  const posix = fixedZone(
    letters,
    (sign === '-' ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60) || 0,
  );
  if (/^[A-Z]{3}$/.test(name) && !SHORT_NAMES.has(name)) return posix;
  try {
    return new NamedZone(name);
  } catch {
    return posix;
  }
}

const zones = new BoundedCache(makeZone);

/** To ask the system takes longer than to format a time. */
class SystemZone {
  name: string | null = null;
}

export function sessionZoneName({ host, state }: Interpreter): string {
  return environmentVariable(host, 'TZ') || (state.part(SystemZone).name ??= host.systemInfo().timeZone);
}

/** The empty name is the session's zone. */
export function zoneNamed(r: Interpreter, name: string): TimeZone {
  return zones.get(name || sessionZoneName(r));
}

/** The abbreviations of standard time and of summer time. */
export function seasonNames(zone: TimeZone): string[] {
  const periods = midseasons(MODERN_YEAR).map((time) => zone.periodAt(time));
  return periods.sort((a, b) => a.offset - b.offset).map((period) => period.abbreviation);
}

export function localTime(instant: number, zone: TimeZone): LocalTime {
  const { offset, isDst, abbreviation } = zone.periodAt(instant);
  return clockReading(instant + offset, Number(isDst), abbreviation, offset);
}

const periodsAround = (clock: number, zone: TimeZone): Period[] => [
  zone.periodAt(clock - SECONDS_PER_DAY),
  zone.periodAt(clock + SECONDS_PER_DAY),
];

/** A reading that occurs twice is the earlier one, and one that is skipped is read by the later clock. */
export function periodOfReading(clock: number, zone: TimeZone): Period {
  const earlier = zone.periodAt(clock - SECONDS_PER_DAY);
  const stillHolds = zone.periodAt(clock - earlier.offset).offset === earlier.offset;
  return stillHolds ? earlier : zone.periodAt(clock + SECONDS_PER_DAY);
}

/** An `isDst` that contradicts the calendar shifts the time, as it does in C's `mktime()`. */
export function instantOf(time: LocalTime, zone: TimeZone): number {
  const clock = clockSeconds(time);
  const usual = periodOfReading(clock, zone);
  const isClaimed = (period: Period): boolean => period.isDst === time.isDst > 0;
  if (time.isDst < 0 || isClaimed(usual)) return clock - usual.offset;
  const seasons = midseasons(time.year).map((instant) => zone.periodAt(instant));
  return clock - ([...periodsAround(clock, zone), ...seasons].find(isClaimed) ?? usual).offset;
}
