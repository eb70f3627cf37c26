import { withNativeLineEnds } from '../../../../../platform/line-ends';
import type { Interpreter } from '../../../../eval/native';
import { Call, RError, string, symbol, unsupported, type Warn } from '../../../../values';
import type { Compression } from '../../../support/compression';
import { expandPath } from '../../../support/home-folder';
import { NO_BYTES } from '../bytes/byte-buffer';
import type { ByteSource } from '../bytes/byte-source';
import { FileSource } from '../bytes/file-source';
import { compress, compressionAtStart, decompressed } from '../compression/formats';
import { ByteConnection } from './byte-connection';
import type { SeekOrigin, SeekSide, Sequel } from './connection';
import { type Encoder, encoderFor, inUtf8, isNativeEncoding } from './encodings';
import { PendingWrites, settledHost } from './pending-writes';

const CLASS_NAMES = { none: 'file', gzip: 'gzfile', bzip2: 'bzfile', xz: 'xzfile' } as const;

/** A file that is only written keeps no more than this in memory. */
const MOST_BYTES_HELD = 2 ** 20;

export interface FileSettings {
  readonly encoding: string;
  /** How it writes. What it reads is recognised by its first bytes. */
  readonly compression: Compression;
  readonly level: number;
  /** Never decompress. */
  readonly raw: boolean;
}

/** A file, which is written when flushed. It is read as needed, unless it is open for writing too. */
export class FileConnection extends ByteConnection {
  private path = '';
  private encoder: Encoder = encoderFor('');
  /** How much of the contents the file has, or -1 if it must be written anew. */
  private savedLength = 0;
  /** What the file held before a plain append, which need not be read. */
  private skippedLength = 0;
  /** What it has written before `contents`, and only the file still has. */
  private spilledLength = 0;
  /** Whether all writing so far has been at the end of a plain file that it does not read. */
  private maySpill = false;

  constructor(
    r: Interpreter,
    description: string,
    private readonly settings: FileSettings,
  ) {
    super(r, CLASS_NAMES[settings.compression], description);
    if (settings.compression !== 'none') this.mode = 'rb';
  }

  override get isText(): boolean {
    return !this.isOpen || super.isText;
  }

  override open(mode: string, warn: Warn): void {
    const { compression, encoding, level } = this.settings;
    const expanded = expandPath(this.r, this.description);
    if (!/^[rwa]/.test(mode)) this.refuse(expanded, 'Invalid argument', warn);
    if (/[wa+]/.test(mode)) {
      // Both fail before the file is touched if they are not supported.
      this.encoder = encoderFor(mode.includes('b') ? '' : encoding);
      compress(NO_BYTES, compression, level);
    }
    const host = settledHost(this.r);
    if (!mode.startsWith('r')) {
      const created = host.writeFile(expanded, NO_BYTES, mode.startsWith('a') ? 'append' : 'replace');
      if ('error' in created) this.refuse(expanded, created.error, warn);
    }
    // The working directory may change while it is open.
    const absolute = host.realPath(expanded);
    this.path = 'value' in absolute ? absolute.value : expanded;
    const stored = /^r|^a.*\+/.test(mode) ? this.openStored(expanded, warn) : null;
    this.mode = mode;
    if (stored === null) this.load(NO_BYTES);
    else this.startReading(stored);
    this.isOpen = true;
    this.savedLength = this.contents.length;
    this.skippedLength = mode.startsWith('a') && !this.canRead ? this.fileSize() : 0;
    this.spilledLength = 0;
    this.maySpill = !this.canRead && compression === 'none';
    if (mode.startsWith('w')) this.writeBytes(this.encoder.mark);
  }

  override close(): void {
    try {
      this.save();
    } finally {
      super.close();
    }
  }

  /** A compressed stream is written in one piece, on closing. */
  override flush(): void {
    if (this.settings.compression === 'none') this.save();
  }

  override writeText(text: string, warn?: Warn): void {
    const isTextFile = this.isText && this.settings.compression === 'none';
    const written = isTextFile ? withNativeLineEnds(text) : text;
    this.writeBytes(this.encoder.encode(written, () => warn?.('invalid char string in output conversion')));
  }

  override writeBytes(bytes: Uint8Array): void {
    if (this.mode.startsWith('a')) this.writePosition = this.contents.length;
    if (this.writePosition < this.savedLength) this.savedLength = -1;
    super.writeBytes(bytes);
    this.r.state.part(PendingWrites).connections.add(this);
    if (this.maySpill && this.contents.length > MOST_BYTES_HELD) this.spill();
  }

  override seek(where: number, origin: SeekOrigin, side: SeekSide): number {
    if (!Number.isNaN(where)) this.holdAll();
    return this.skippedLength + this.spilledLength + super.seek(where, origin, side);
  }

  override truncate(): void {
    if (this.skippedLength > 0) throw unsupported('truncating a file that is open for appending');
    this.holdAll();
    super.truncate();
    this.savedLength = -1;
    this.flush();
  }

  override handOver(): Sequel {
    const canSeek = ['file', 'gzfile'].includes(this.className) && isNativeEncoding(this.settings.encoding);
    if (this.isOpen && !this.canWrite && !canSeek) return this.handOverRest();
    // What has been written is in the file by then, and must stay.
    const mode = this.isOpen ? this.mode.replace(/^w(?=.*\+)/, 'r').replace('w', 'a') : '';
    const args = [this.isOpen ? this.path : this.description, mode, this.settings.encoding].map(string);
    const opening = new Call(symbol(this.className), args, ['', 'open', 'encoding']);
    return { opening, ...this.place() };
  }

  private spill(): void {
    this.save();
    this.spilledLength += this.contents.length;
    this.load(NO_BYTES);
    this.savedLength = 0;
  }

  /** Takes back what was spilled, for writing that may go anywhere. */
  private holdAll(): void {
    this.maySpill = false;
    if (this.spilledLength === 0) return;
    this.save();
    const length = this.spilledLength + this.contents.length;
    const stored = this.openStored(this.path, (message) => this.warn(message));
    this.load(stored.from(this.skippedLength, length).subarray(0, length));
    stored.close?.();
    this.writePosition = this.savedLength = this.contents.length;
    this.spilledLength = 0;
  }

  private fileSize(): number {
    const info = this.r.host.fileInfo(this.path);
    return 'value' in info ? info.value.size : 0;
  }

  private openStored(path: string, warn: Warn): ByteSource {
    const opened = this.r.host.openFile(path);
    if ('error' in opened) this.refuse(path, opened.error, warn);
    return new FileSource(() => settledHost(this.r), this.path, opened.value);
  }

  private startReading(stored: ByteSource): void {
    const { compression, encoding, raw } = this.settings;
    const isText = !this.mode.includes('b');
    const mayBeCompressed = compression !== 'none' || (isText && !raw);
    const found = mayBeCompressed ? compressionAtStart(stored) : 'none';
    if (found !== 'none') this.className = CLASS_NAMES[found];
    const plain = decompressed(this.r, stored, found);
    const onInvalid = (): void => this.warn(`invalid input found on input connection '${this.description}'`);
    const source = isText ? inUtf8(plain, encoding, onInvalid) : plain;
    if (!this.mode.includes('+')) return this.readFrom(source);
    this.load(source.from(0, Infinity));
    stored.close?.();
  }

  private save(): void {
    const pending = this.r.state.part(PendingWrites).connections;
    if (!pending.has(this) && this.savedLength >= 0) return;
    const { compression, level } = this.settings;
    const bytes = compress(this.contents.bytes.subarray(Math.max(0, this.savedLength)), compression, level);
    const outcome = this.r.host.writeFile(this.path, bytes, this.savedLength < 0 ? 'replace' : 'append');
    pending.delete(this);
    this.savedLength = this.contents.length;
    if ('error' in outcome) throw new RError(`cannot write to file '${this.description}': ${outcome.error}`);
  }

  private refuse(path: string, reason: string, warn: Warn): never {
    const cause = /directory$/.test(reason) && !/^No/.test(reason) ? 'it is a directory' : reason;
    if (this.settings.compression === 'none') warn(`cannot open file '${path}': ${cause}`);
    else warn(`cannot open compressed file '${path}', probable reason '${reason}'`);
    throw new RError('cannot open the connection');
  }
}
