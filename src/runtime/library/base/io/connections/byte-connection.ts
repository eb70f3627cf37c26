import { asBuffer, bytesToText, textToBytes } from '../../../../text';
import { makeCall, raws, RError, string } from '../../../../values';
import { ByteBuffer, NO_BYTES } from '../bytes/byte-buffer';
import type { ByteSource } from '../bytes/byte-source';
import { Connection, rawOpening, type SeekOrigin, type SeekSide, type Sequel } from './connection';

const NEWLINE = 10;
const RETURN = 13;
const CHUNK_BYTES = 1 << 16;

/** -1 if there is none. A return in the last place may be half of a line end. */
function lastLineEnd(bytes: Uint8Array): number {
  const newline = bytes.lastIndexOf(NEWLINE);
  return newline < 0 ? bytes.lastIndexOf(RETURN, -2) : newline;
}

/** A connection to bytes, with one position for reading and one for writing. */
export class ByteConnection extends Connection {
  /** What can be written to. */
  contents = new ByteBuffer();
  /** What is read: the contents, unless it is only for reading. */
  private source: ByteSource = this.contents;
  protected readPosition = 0;
  protected writePosition = 0;
  private wroteLast = false;
  /** The last chunk, with its line ends as they were. */
  private rawChunk = '';

  override get isSeekable(): boolean {
    return true;
  }

  /** Starts afresh on `bytes`, as the mode says. */
  load(bytes: Uint8Array): void {
    this.contents = new ByteBuffer(bytes);
    this.readFrom(this.contents);
    this.writePosition = this.mode.startsWith('a') ? bytes.length : 0;
    this.wroteLast = !this.mode.startsWith('r');
  }

  readFrom(source: ByteSource): void {
    this.source = source;
    this.readPosition = 0;
    this.wroteLast = false;
  }

  override close(): void {
    super.close();
    this.source.close?.();
    this.load(NO_BYTES);
  }

  override writeText(text: string): void {
    this.writeBytes(textToBytes(text));
  }

  override writeBytes(bytes: Uint8Array): void {
    this.contents.write(bytes, this.writePosition);
    this.writePosition += bytes.length;
    this.wroteLast = true;
  }

  override peekBytes(least: number): Uint8Array {
    this.returnUnreadText();
    return this.source.from(this.readPosition, least);
  }

  override skipBytes(count: number): void {
    this.readPosition += count;
    this.wroteLast = false;
  }

  override expectAll(): void {
    this.source.expectAll?.();
  }

  override seek(where: number, origin: SeekOrigin, side: SeekSide): number {
    if (side === 'read' && !this.canRead) throw new RError('connection is not open for reading');
    if (side === 'write' && !this.canWrite) throw new RError('connection is not open for writing');
    this.returnUnreadText();
    if (side !== '') this.wroteLast = side === 'write';
    const current = this.wroteLast ? this.writePosition : this.readPosition;
    if (Number.isNaN(where)) return current;
    this.reader.clearPushBack();
    const target =
      Math.trunc(where) + (origin === 'end' ? this.source.size() : { start: 0, current }[origin]);
    if (target >= 0) this.moveTo(target, this.wroteLast);
    return current;
  }

  override truncate(): void {
    if (!this.isOpen || !this.canWrite) throw new RError('can only truncate connection open for writing');
    this.contents.truncate(this.wroteLast ? this.writePosition : this.readPosition);
    this.writePosition = this.contents.length;
  }

  override handOver(): Sequel | null {
    const mode = this.canWrite ? (this.canRead ? 'r+' : 'a') : 'r';
    return { opening: rawOpening(this.source.from(0, Infinity), `${mode}b`), ...this.place() };
  }

  /** For one in which GNU R could not seek to where this is. */
  protected handOverRest(): Sequel {
    return this.isText ? this.handOverText() : { opening: rawOpening(this.peekBytes(Infinity), 'rb') };
  }

  /** Where reading has got to. */
  protected place(): Pick<Sequel, 'position' | 'text'> {
    if (!this.isOpen || !this.canRead) return {};
    const text = this.reader.takePushBack();
    this.returnUnreadText();
    return { position: this.readPosition, text };
  }

  protected moveTo(position: number, forWriting: boolean): void {
    if (forWriting) this.writePosition = position;
    else this.readPosition = position;
  }

  protected override nextChunk(): string | null {
    const bytes = this.nextLines();
    if (bytes.length === 0) return null;
    this.skipBytes(bytes.length);
    this.rawChunk = bytesToText(bytes);
    return this.rawChunk.includes('\r') ? this.rawChunk.replace(/\r\n?/g, '\n') : this.rawChunk;
  }

  private nextLines(): Uint8Array {
    // Where bytes may be read or written next, no more than a line is taken.
    const takesMany = this.isText && !this.canWrite && this.className !== 'rawConnection';
    for (let least = 1; ;) {
      const bytes = asBuffer(this.source.from(this.readPosition, least));
      const last = takesMany ? lastLineEnd(bytes.subarray(0, CHUNK_BYTES)) : -1;
      const end = last < 0 ? bytes.indexOf(NEWLINE) : last;
      if (end >= 0) return bytes.subarray(0, end + 1);
      if (bytes.length < least) return bytes;
      least = bytes.length + 1;
    }
  }

  private returnUnreadText(): void {
    const { rawChunk } = this;
    let start = rawChunk.length;
    for (let left = this.reader.takeUnread().length; left > 0; left--) {
      start -= rawChunk[start - 1] === '\n' && rawChunk[start - 2] === '\r' ? 2 : 1;
    }
    if (start < rawChunk.length) this.readPosition -= textToBytes(rawChunk.slice(start)).length;
  }
}

/** What `file("")` opens. */
export class AnonymousFile extends ByteConnection {
  override handOver(): Sequel {
    const written = raws(new Uint8Array(this.contents.bytes));
    return { opening: makeCall('file', string(''), string(this.mode)), written, ...this.place() };
  }
}

/** Unlike a file, it has a single position. */
export class RawConnection extends ByteConnection {
  override get isText(): boolean {
    return this.mode.includes('t');
  }

  override writeBytes(bytes: Uint8Array): void {
    if (this.canRead && !this.mode.startsWith('a')) this.writePosition = this.readPosition;
    super.writeBytes(bytes);
    this.readPosition = this.writePosition;
  }

  protected override moveTo(position: number): void {
    if (position > this.contents.length) {
      throw new RError('attempt to seek outside the range of the raw connection');
    }
    this.readPosition = this.writePosition = position;
  }
}
