import type { Interpreter } from '../../runtime/eval/core/interpreter';
import type { Position, Source } from '../../runtime/values';
import type { RunEvent } from '../inspection/stack/events';
import type { BindingAddress } from '../link/messages';
import { pointsBetween } from '../inspection/sources/stop-points';
import type { TapeDeck } from './tape';

/** A stop point, in terms that hold in every replay. */
export interface PointAddress {
  readonly path: string | null;
  readonly start: number;
  readonly end: number;
}

/** One event of the run, in terms by which a replay knows it again. */
export interface Moment {
  /** The number of statements begun. */
  readonly clock: number;
  readonly event: string;
  /** The environments made and the output written so far, which a faithful replay agrees on. Null if not known. */
  readonly state: string | null;
  /** How many events just like it came before it. */
  readonly repeat: number;
  /** What a replay must arm or watch in order to hear of it. */
  readonly point?: PointAddress;
  readonly binding?: BindingAddress;
}

export function statementMoment(clock: number): Moment {
  return { clock, event: 'statement', state: null, repeat: 0 };
}

export function isSameMoment(a: Moment, b: Moment): boolean {
  const agrees = a.state === b.state || a.state === null || b.state === null;
  return a.clock === b.clock && a.event === b.event && a.repeat === b.repeat && agrees;
}

export function addressOf({ source, start, end }: Position): PointAddress {
  return { path: source.path, start, end };
}

export function addressedPoints(
  source: Source,
  addresses: readonly (PointAddress | undefined)[],
): Position[] {
  return addresses.flatMap((address) =>
    address?.path === source.path
      ? pointsBetween(source, address.start, address.start + 1).filter(({ end }) => end === address.end)
      : [],
  );
}

export function forceMoment(clock: number, position: Position | null): Moment {
  return { ...statementMoment(clock), event: forceEventName(position) };
}

function forceEventName(position: Position | null): string {
  return `force ${position?.start}`;
}

function nameOf(event: RunEvent): string {
  switch (event.kind) {
    case 'point':
      return event.position.role === 'statement'
        ? 'statement'
        : `point ${event.position.start} ${event.position.end}`;
    case 'idle':
      return 'statement';
    case 'call':
    case 'return':
      return `${event.kind} ${event.frame.depth}`;
    case 'force':
      return forceEventName(event.forcing.promise.code.position);
    case 'forced':
      return `forced ${event.forcing.promise.code.position?.start}`;
    case 'write':
      return `write ${event.env.serial} ${event.name}`;
    default:
      return event.kind;
  }
}

/** Gives each event of a run its moment. */
export class Moments {
  /** The events heard since the clock or the last serial number changed. */
  private readonly recent: RunEvent[] = [];
  private clock = -1;
  private serial = -1;

  constructor(
    private readonly r: Interpreter,
    private readonly deck: Pick<TapeDeck, 'outputChecksum'>,
  ) {}

  note(event: RunEvent): void {
    const { clock } = this.r.now;
    const serial = this.r.realm.serials.last;
    if (clock !== this.clock || serial !== this.serial) this.recent.length = 0;
    this.clock = clock;
    this.serial = serial;
    this.recent.push(event);
  }

  /** `event` is the one noted last. */
  of(event: RunEvent): Moment {
    const name = nameOf(event);
    const repeat = this.recent.filter((other) => other !== event && nameOf(other) === name).length;
    const moment = {
      clock: this.clock,
      event: name,
      state: `${this.serial} ${this.deck.outputChecksum}`,
      repeat,
    };
    if (event.kind === 'write') return { ...moment, binding: { serial: event.env.serial, name: event.name } };
    return event.kind === 'point' && name !== 'statement'
      ? { ...moment, point: addressOf(event.position) }
      : moment;
  }

  isAt(event: RunEvent, moment: Moment): boolean {
    return this.clock === moment.clock && isSameMoment(this.of(event), moment);
  }
}
