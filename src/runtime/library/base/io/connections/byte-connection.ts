import { asBuffer, bytesToText, textToBytes } from '../../../../text';
import { makeCall, raws, RError, string } from '../../../../values';
import { ByteBuffer } from './byte-buffer';
import { Connection, type SeekOrigin, type SeekSide, type Sequel } from './connection';

const NEWLINE = 10;
const CHUNK_BYTES = 1 << 16;

/** A connection to bytes in memory, with one position for reading and one for writing. */
export class ByteConnection extends Connection {
  contents = new ByteBuffer();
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
    this.readPosition = 0;
    this.writePosition = this.mode.startsWith('a') ? bytes.length : 0;
    this.wroteLast = !this.mode.startsWith('r');
  }

  override writeText(text: string): void {
    this.writeBytes(textToBytes(text));
  }

  override writeBytes(bytes: Uint8Array): void {
    this.contents.write(bytes, this.writePosition);
    this.writePosition += bytes.length;
    this.wroteLast = true;
  }

  override readBytes(count: number): Uint8Array {
    this.returnUnreadText();
    if (this.readPosition + count > this.contents.length) this.refresh();
    const bytes = this.contents.bytes.subarray(this.readPosition, this.readPosition + count);
    this.readPosition += bytes.length;
    this.wroteLast = false;
    return bytes;
  }

  override unreadBytes(count: number): void {
    this.readPosition -= count;
  }

  override seek(where: number, origin: SeekOrigin, side: SeekSide): number {
    if (side === 'read' && !this.canRead) throw new RError('connection is not open for reading');
    if (side === 'write' && !this.canWrite) throw new RError('connection is not open for writing');
    this.returnUnreadText();
    if (side !== '') this.wroteLast = side === 'write';
    const current = this.wroteLast ? this.writePosition : this.readPosition;
    if (Number.isNaN(where)) return current;
    this.reader.clearPushBack();
    const target = Math.trunc(where) + { start: 0, current, end: this.contents.length }[origin];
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
    const contents = raws(new Uint8Array(this.contents.bytes));
    return { opening: makeCall('rawConnection', contents, string(`${mode}b`)), ...this.place() };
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

  /** Called at the end of the contents, which may have grown since they were loaded. */
  protected refresh(): void {
    // Bytes in memory have no other source.
  }

  protected override nextChunk(): string | null {
    if (this.readPosition >= this.contents.length) this.refresh();
    const bytes = asBuffer(this.contents.bytes);
    const start = this.readPosition;
    if (start >= bytes.length) return null;
    // Where bytes may be read or written next, no more than a line is taken.
    const least = this.isText && !this.canWrite && this.className !== 'rawConnection' ? CHUNK_BYTES : 0;
    this.readPosition = bytes.indexOf(NEWLINE, start + least) + 1 || bytes.length;
    this.wroteLast = false;
    this.rawChunk = bytesToText(bytes.subarray(start, this.readPosition));
    return this.rawChunk.includes('\r') ? this.rawChunk.replace(/\r\n?/g, '\n') : this.rawChunk;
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
