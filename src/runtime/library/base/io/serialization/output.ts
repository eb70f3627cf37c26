// Writes the numbers and bytes of a serialized stream, in each of its spellings.
import { Buffer } from 'node:buffer';
import { doubleToText, formatGeneral, hexadecimalDigits, NA_INTEGER } from '../../../../numeric';
import { SIMPLE_ESCAPES } from '../../../../syntax/spelling/string-literal';
import { asBuffer } from '../../../../text';
import type { StreamFormat } from './format';

type Numbers = Int32Array | Float64Array | Uint8Array;

export interface Output {
  integer(value: number): void;
  numbers(values: Numbers): void;
  characters(bytes: Uint8Array): void;
  /** What `characters` does, for text that needs no encoding. */
  ascii(text: string): void;
  finish(): Uint8Array;
}

class BinaryOutput implements Output {
  private buffer = Buffer.alloc(256);
  private length = 0;

  constructor(private readonly isBigEndian: boolean) {
    this.characters(Buffer.from(isBigEndian ? 'X\n' : 'B\n'));
  }

  integer(value: number): void {
    const at = this.reserve(4);
    if (this.isBigEndian) this.buffer.writeInt32BE(value, at);
    else this.buffer.writeInt32LE(value, at);
  }

  numbers(values: Numbers): void {
    this.characters(new Uint8Array(values.buffer, values.byteOffset, values.byteLength));
    const written = this.buffer.subarray(this.length - values.byteLength, this.length);
    if (this.isBigEndian && values.BYTES_PER_ELEMENT === 4) written.swap32();
    if (this.isBigEndian && values.BYTES_PER_ELEMENT === 8) written.swap64();
  }

  characters(bytes: Uint8Array): void {
    const at = this.reserve(bytes.length);
    this.buffer.set(bytes, at);
  }

  ascii(text: string): void {
    const at = this.reserve(text.length);
    const { buffer } = this;
    for (let i = 0; i < text.length; i++) buffer[at + i] = text.charCodeAt(i);
  }

  finish(): Uint8Array {
    return new Uint8Array(this.buffer.subarray(0, this.length));
  }

  private reserve(count: number): number {
    const at = this.length;
    this.length += count;
    if (this.length > this.buffer.length) this.buffer = Buffer.concat([this.buffer], 2 * this.length);
    return at;
  }
}

const ESCAPES = new Map([...SIMPLE_ESCAPES].map(([letter, character]) => [character, letter]));

const decimalText = (x: number): string => formatGeneral(x, 16);

const hexadecimalText = (x: number): string => `${x < 0 ? '-' : ''}0x${hexadecimalDigits(Math.abs(x), -1)}`;

class AsciiOutput implements Output {
  private readonly lines = ['A'];

  constructor(private readonly finiteText: (x: number) => string) {}

  integer(value: number): void {
    this.lines.push(value === NA_INTEGER ? 'NA' : String(value));
  }

  numbers(values: Numbers): void {
    for (let i = 0; i < values.length; i++) {
      if (values instanceof Int32Array) this.integer(values[i]);
      else if (values instanceof Uint8Array) this.lines.push(values[i].toString(16).padStart(2, '0'));
      else this.lines.push(Number.isFinite(values[i]) ? this.finiteText(values[i]) : doubleToText(values[i]));
    }
  }

  characters(bytes: Uint8Array): void {
    this.ascii(asBuffer(bytes).toString('latin1'));
  }

  ascii(text: string): void {
    const escape = (character: string): string => {
      if ('?\'"'.includes(character)) return `\\${character}`;
      return `\\${ESCAPES.get(character) ?? character.charCodeAt(0).toString(8).padStart(3, '0')}`;
    };
    this.lines.push(text.replace(/[^!-~]|[\\?'"]/g, escape));
  }

  finish(): Uint8Array {
    return new Uint8Array(Buffer.from(`${this.lines.join('\n')}\n`, 'latin1'));
  }
}

export function openOutput(format: StreamFormat): Output {
  if (format === 'xdr' || format === 'binary') return new BinaryOutput(format === 'xdr');
  return new AsciiOutput(format === 'hex' ? hexadecimalText : decimalText);
}
