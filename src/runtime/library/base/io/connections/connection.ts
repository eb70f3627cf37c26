import type { AnnouncesChanges, Interpreter } from '../../../../eval/native';
import {
  type Call,
  type Environment,
  makeCall,
  namedList,
  raws,
  RError,
  type RValue,
  string,
  strings,
  symbol,
  type Warn,
} from '../../../../values';
import { TextReader } from './text-reader';

/** How GNU R can open a connection that goes on from where this one is. */
export interface Sequel {
  readonly opening: Call;
  /** Where to evaluate that, if it matters. */
  readonly env?: Environment;
  /** The bytes that it must start with, if the call does not give them. */
  readonly written?: RValue;
  /** Where reading has got to. */
  readonly position?: number;
  /** To be read next or, on a connection for writing, to be written first. */
  readonly text?: string;
}

/** The bytes get a name, since GNU R describes the connection by its argument's code, which must be short. */
export function rawOpening(bytes: Uint8Array, mode: string): Call {
  const opening = makeCall('rawConnection', symbol('bytes'), string(mode));
  return makeCall('with', namedList({ bytes: raws(new Uint8Array(bytes)) }), opening);
}

/** What all kinds of connection share. Each kind overrides what it can do. */
export abstract class Connection implements AnnouncesChanges {
  readonly announcesChanges = true;
  /** Its number in the session's table. */
  id = -1;
  readonly serial: number;
  /** Whether it only stands for something of the companion's. */
  readonly isForeign: boolean = false;
  isOpen = false;
  /** How it was opened, such as `r` or `wb`. */
  mode = 'r';
  blocking = true;
  /** Whether the last read or write left a line unfinished. */
  isIncomplete = false;
  /** Warns on behalf of the call that is using it. */
  warn: Warn = (message) => this.r.warn(message, null);
  readonly reader = new TextReader(() => this.nextChunk());

  constructor(
    protected readonly r: Interpreter,
    public className: string,
    readonly description: string,
  ) {
    this.serial = r.realm.serials.next();
  }

  get canRead(): boolean {
    return !this.isOpen || /[r+]/.test(this.mode);
  }

  get canWrite(): boolean {
    return !this.isOpen || /[wa+]/.test(this.mode);
  }

  get isText(): boolean {
    return !this.mode.includes('b');
  }

  get isSeekable(): boolean {
    return false;
  }

  /** Call it before anything that the program could notice later, reading included. */
  noteChange(): void {
    this.r.noteEffect(`use the connection '${this.description}'`, this.serial);
  }

  open(mode: string, _warn: Warn): void {
    this.mode = mode;
    this.isOpen = true;
  }

  close(): void {
    this.isOpen = false;
    this.reader.clearPushBack();
    this.reader.takeUnread();
  }

  flush(): void {
    // Only a connection that buffers has anything to do.
  }

  writeText(_text: string, _warn?: Warn): void {
    throw new RError('cannot write to this connection');
  }

  /** The bytes to be read next: `least` or more, unless they end sooner. Copy them to keep them. */
  peekBytes(_least: number): Uint8Array {
    throw new RError('can only read from a binary connection');
  }

  /** Moves past bytes that `peekBytes` gave. */
  skipBytes(_count: number): void {
    throw new RError('can only read from a binary connection');
  }

  /** Hears that it is about to be read to its end. */
  expectAll(): void {
    // Only a connection that decodes can gain by that.
  }

  writeBytes(_bytes: Uint8Array): void {
    throw new RError('can only write to a binary connection');
  }

  /** Gives the position, and then moves it unless `where` is NaN. */
  seek(_where: number, _origin: SeekOrigin, _side: SeekSide): number {
    throw new RError("'seek' not enabled for this connection");
  }

  truncate(): void {
    throw new RError('truncation not enabled for this connection');
  }

  /** Null if it cannot move to the companion. Else it is to be closed here before the sequel is opened. */
  handOver(): Sequel | null {
    return null;
  }

  /** A sequel that holds a copy of the unread text. */
  protected handOverText(): Sequel {
    const lines = this.reader.readRest().split('\n');
    const text = strings(lines.at(-1) === '' ? lines.slice(0, -1) : lines);
    return { opening: makeCall('with', namedList({ text }), makeCall('textConnection', symbol('text'))) };
  }

  protected nextChunk(): string | null {
    throw new RError('cannot read from this connection');
  }
}

export type SeekOrigin = 'start' | 'current' | 'end';
/** The position for reading or for writing, or with '' the one that was used last. */
export type SeekSide = '' | 'read' | 'write';
