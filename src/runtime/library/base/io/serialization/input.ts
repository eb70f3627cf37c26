// The numbers and bytes of a serialized stream, in each of its spellings.
import type { Buffer } from 'node:buffer';
import { NA_INTEGER, textToDouble } from '../../../../numeric';
import { SIMPLE_ESCAPES } from '../../../../syntax/spelling/string-literal';
import { asBuffer } from '../../../../text';
import { RError } from '../../../../values';

/** Gives a stream from its start again, with `least` bytes or more if it has them. */
export type Refill = (least: number) => Uint8Array;

export abstract class Input {
  position = 0;

  constructor(
    protected buffer: Buffer,
    /** The error for a stream that ends too soon. */
    private readonly shortage: string,
    private readonly refill?: Refill,
  ) {}

  abstract integer(): number;
  abstract fill(target: Int32Array | Float64Array | Uint8Array): void;
  abstract characters(count: number): Uint8Array;

  /** `count` bytes, as a character each. */
  latin1(count: number): string {
    return asBuffer(this.characters(count)).toString('latin1');
  }

  /** Fails unless `count` more bytes are there, so that a damaged length allocates nothing. */
  require(count: number): void {
    const end = this.position + count;
    if (end > this.buffer.length && this.refill !== undefined) this.buffer = asBuffer(this.refill(end));
    if (count < 0 || end > this.buffer.length) this.fail();
  }

  protected fail(): never {
    throw new RError(this.shortage);
  }
}

class BinaryInput extends Input {
  isBigEndian = true;

  integer(): number {
    this.require(4);
    const at = (this.position += 4) - 4;
    return this.isBigEndian ? this.buffer.readInt32BE(at) : this.buffer.readInt32LE(at);
  }

  fill(target: Int32Array | Float64Array | Uint8Array): void {
    const bytes = asBuffer(new Uint8Array(target.buffer, target.byteOffset, target.byteLength));
    bytes.set(this.characters(bytes.length));
    if (this.isBigEndian && target.BYTES_PER_ELEMENT === 4) bytes.swap32();
    if (this.isBigEndian && target.BYTES_PER_ELEMENT === 8) bytes.swap64();
  }

  override latin1(count: number): string {
    this.require(count);
    return this.buffer.toString('latin1', this.position, (this.position += count));
  }

  characters(count: number): Uint8Array {
    this.require(count);
    return this.buffer.subarray(this.position, (this.position += count));
  }
}

const NEWLINE = 10;
const SPACE = 32;
const BACKSLASH = 92;

class AsciiInput extends Input {
  integer(): number {
    const word = this.word();
    if (word === 'NA') return NA_INTEGER;
    return /^-?\d+$/.test(word) ? Number(word) | 0 : this.fail();
  }

  fill(target: Int32Array | Float64Array | Uint8Array): void {
    for (let i = 0; i < target.length; i++) {
      if (target instanceof Int32Array) target[i] = this.integer();
      else if (target instanceof Uint8Array) target[i] = parseInt(this.word(), 16);
      else target[i] = textToDouble(this.word()) ?? this.fail();
    }
  }

  characters(count: number): Uint8Array {
    this.require(count);
    const bytes = new Uint8Array(count);
    if (count > 0) this.skipSpace();
    for (let i = 0; i < count; i++) {
      this.require(1);
      const byte = this.buffer[this.position++];
      bytes[i] = byte === BACKSLASH ? this.escaped() : byte;
    }
    if (this.buffer[this.position] === NEWLINE) this.position++;
    return bytes;
  }

  private escaped(): number {
    const escape = /^(?:[0-7]{1,3}|[^])/.exec(
      this.buffer.toString('latin1', this.position, this.position + 3),
    );
    const [text] = escape ?? this.fail();
    this.position += text.length;
    return /[0-7]/.test(text) ? parseInt(text, 8) : (SIMPLE_ESCAPES.get(text) ?? text).charCodeAt(0);
  }

  private skipSpace(): void {
    while (this.buffer[this.position] <= SPACE) this.position++;
  }

  private word(): string {
    this.skipSpace();
    this.require(1);
    const start = this.position;
    while (this.buffer[this.position] > SPACE) this.position++;
    const word = this.buffer.toString('latin1', start, this.position);
    if (this.position < this.buffer.length) this.position++;
    return word;
  }
}

/** Reads the two bytes that name the stream's format. */
export function openInput(bytes: Uint8Array, shortage: string, refill?: Refill): Input {
  if (bytes.length < 2) throw new RError(shortage);
  const format = String.fromCharCode(bytes[0]);
  if (!'AXB'.includes(format)) throw new RError('unknown input format');
  const input =
    format === 'A'
      ? new AsciiInput(asBuffer(refill?.(Infinity) ?? bytes), shortage)
      : new BinaryInput(asBuffer(bytes), shortage, refill);
  if (input instanceof BinaryInput) input.isBigEndian = format === 'X';
  input.position = 2;
  return input;
}
