import type { Interpreter } from '../../runtime/eval/core/interpreter';
import type { Position, Source } from '../../runtime/values';
import type { RunEvent } from '../inspection/stack/events';
import type { BindingAddress } from '../link/messages';
import type { TapeDeck } from './deck';

const NAMING_WIDTH = 60;

/** A stop point, in terms that hold in every replay. */
export interface PointAddress {
  readonly path: string | null;
  readonly name: string;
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

export function beginsWithStatement({ event }: Moment): boolean {
  return event === 'statement';
}

export function isSameMoment(a: Moment, b: Moment): boolean {
  const agrees = a.state === b.state || a.state === null || b.state === null;
  return a.clock === b.clock && a.event === b.event && a.repeat === b.repeat && agrees;
}

/** It goes by the text around, so that it holds when a fix has moved the lines. */
function nameOfPlace(position: Position | null): string {
  if (position === null) return '';
  const { source, start, end } = position;
  const [first, last] = [source.locate(start), source.locate(end)];
  const around = source.text.slice(
    start - Math.min(first.column - 1, NAMING_WIDTH),
    Math.min(end, start + NAMING_WIDTH),
  );
  return `${first.column} ${last.line - first.line} ${last.column} ${around.split('\n', 1)[0]}`;
}

export function addressOf(position: Position): PointAddress {
  return { path: position.source.path, name: nameOfPlace(position) };
}

export function addressedPoints(
  source: Source,
  addresses: readonly (PointAddress | undefined)[],
): Position[] {
  const names = new Set(addresses.flatMap((address) => (address?.path === source.path ? address.name : [])));
  return names.size === 0 ? [] : source.stopPoints.filter((point) => names.has(nameOfPlace(point)));
}

export function pointMoment(clock: number, position: Position): Moment {
  return { ...statementMoment(clock), event: pointEventName(position), point: addressOf(position) };
}

/** The first return from this depth at that time. */
export function returnMoment(clock: number, depth: number): Moment {
  return { ...statementMoment(clock), event: frameEventName('return', depth) };
}

function frameEventName(kind: 'call' | 'return', depth: number): string {
  return `${kind} ${depth}`;
}

function pointEventName(position: Position): string {
  return `point ${nameOfPlace(position)}`;
}

export function forceMoment(clock: number, position: Position | null): Moment {
  return { ...statementMoment(clock), event: forceEventName(position) };
}

function forceEventName(position: Position | null): string {
  return `force ${nameOfPlace(position)}`;
}

function nameOf(event: RunEvent): string {
  switch (event.kind) {
    case 'point':
      return event.position.role === 'statement' ? 'statement' : pointEventName(event.position);
    case 'idle':
    case 'prompt':
      return 'statement';
    case 'call':
    case 'return':
      return frameEventName(event.kind, event.frame.depth);
    case 'force':
      return forceEventName(event.forcing.promise.code.position);
    case 'forced':
      return `forced ${nameOfPlace(event.forcing.promise.code.position)}`;
    case 'write':
      return `write ${event.env.serial} ${event.name}`;
    default:
      return event.kind;
  }
}

/** Gives each event of a run its moment. */
export class Moments {
  /** The events heard since the clock or the last serial number changed. */
  private recent: RunEvent[] = [];
  private serial = -1;
  private checksum = 0;
  /** The time of the event noted last. */
  clock = -1;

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
    this.checksum = this.deck.outputChecksum;
    this.recent.push(event);
  }

  /** Runs code at the event noted last, which is that again afterwards. */
  aside<T>(action: () => T): T {
    const { recent, clock, serial, checksum } = this;
    this.recent = [];
    try {
      return action();
    } finally {
      Object.assign(this, { recent, clock, serial, checksum });
    }
  }

  /** `event` is the one noted last. */
  of(event: RunEvent): Moment {
    const name = nameOf(event);
    const repeat = this.recent.filter((other) => other !== event && nameOf(other) === name).length;
    const moment = {
      clock: this.clock,
      event: name,
      state: `${this.serial} ${this.checksum}`,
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
