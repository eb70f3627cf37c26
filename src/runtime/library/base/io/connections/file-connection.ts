import type { Interpreter } from '../../../../eval/native';
import { Call, RError, string, symbol, unsupported, type Warn } from '../../../../values';
import { expandPath } from '../../../support/home-folder';
import { NO_BYTES } from './byte-buffer';
import { ByteConnection } from './byte-connection';
import { compress, type Compression, compressionOf, decompress } from './compression';
import type { Sequel } from './connection';
import { type Encoder, encoderFor, isNativeEncoding, toUtf8 } from './encodings';
import { PendingWrites, settledHost } from './pending-writes';

const CLASS_NAMES = { none: 'file', gzip: 'gzfile', bzip2: 'bzfile', xz: 'xzfile' } as const;

export interface FileSettings {
  readonly encoding: string;
  /** How it writes. What it reads is recognised by its first bytes. */
  readonly compression: Compression;
  readonly level: number;
  /** Never decompress. */
  readonly raw: boolean;
}

/** A file, which is read whole and written when flushed. */
export class FileConnection extends ByteConnection {
  private path = '';
  private encoder: Encoder = encoderFor('');
  /** The file's size when it was last read. */
  private loadedSize = 0;
  /** How much of the contents the file has, or -1 if it must be written anew. */
  private savedLength = 0;
  /** What the file held before a plain append, which need not be read. */
  private skippedLength = 0;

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
    const read = /^r|^a.*\+/.test(mode) ? host.readFile(expanded) : { value: NO_BYTES };
    if ('error' in read) this.refuse(expanded, read.error, warn);
    this.mode = mode;
    this.load(this.decoded(read.value, warn));
    this.isOpen = true;
    this.savedLength = this.contents.length;
    // The working directory may change while it is open.
    const absolute = host.realPath(expanded);
    this.path = 'value' in absolute ? absolute.value : expanded;
    this.skippedLength = mode.startsWith('a') && !this.canRead ? this.fileSize() : 0;
    if (mode.startsWith('w')) this.writeBytes(this.encoder.mark);
  }

  override close(): void {
    try {
      this.save();
    } finally {
      super.close();
      this.load(NO_BYTES);
    }
  }

  /** A compressed stream is written in one piece, on closing. */
  override flush(): void {
    if (this.settings.compression === 'none') this.save();
  }

  override writeText(text: string, warn?: Warn): void {
    this.writeBytes(this.encoder.encode(text, () => warn?.('invalid char string in output conversion')));
  }

  override writeBytes(bytes: Uint8Array): void {
    if (this.mode.startsWith('a')) this.writePosition = this.contents.length;
    if (this.writePosition < this.savedLength) this.savedLength = -1;
    super.writeBytes(bytes);
    this.r.state.part(PendingWrites).connections.add(this);
  }

  override seek(...request: Parameters<ByteConnection['seek']>): number {
    return this.skippedLength + super.seek(...request);
  }

  override truncate(): void {
    if (this.skippedLength > 0) throw unsupported('truncating a file that is open for appending');
    super.truncate();
    this.savedLength = -1;
    this.flush();
  }

  override handOver(): Sequel {
    // What has been written is in the file by then, and must stay.
    const mode = this.isOpen ? this.mode.replace(/^w(?=.*\+)/, 'r').replace('w', 'a') : '';
    const args = [this.isOpen ? this.path : this.description, mode, this.settings.encoding].map(string);
    const opening = new Call(symbol(this.className), args, ['', 'open', 'encoding']);
    return { opening, ...this.place() };
  }

  protected override refresh(): void {
    this.r.state.part(PendingWrites).flush();
    if (this.canWrite || this.fileSize() === this.loadedSize) return;
    const read = this.r.host.readFile(this.path);
    if ('error' in read) return;
    const { readPosition } = this;
    this.load(this.decoded(read.value, (message) => this.r.warn(message, null)));
    this.readPosition = readPosition;
  }

  private fileSize(): number {
    const info = this.r.host.fileInfo(this.path);
    return 'value' in info ? info.value.size : this.loadedSize;
  }

  private decoded(stored: Uint8Array, warn: Warn): Uint8Array {
    const { compression, encoding, raw } = this.settings;
    const isText = !this.mode.includes('b');
    this.loadedSize = stored.length;
    const found = compression !== 'none' || (isText && !raw) ? compressionOf(stored) : 'none';
    if (found !== 'none') this.className = CLASS_NAMES[found];
    const plain = decompress(stored, found);
    if (!isText || isNativeEncoding(encoding)) return plain;
    const { bytes, isValid } = toUtf8(plain, encoding);
    if (!isValid) warn(`invalid input found on input connection '${this.description}'`);
    return bytes;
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
