// Text as bytes, which in R need not be valid UTF-8.
import { Buffer, isUtf8 } from 'node:buffer';
import { isAscii, SHORT_TEXT, textOfCodePoints } from './characters';

/** A byte that is not valid UTF-8, such as `"\xe9"`, is kept as the lone surrogate at this offset from it. */
export const STRAY_BYTE_BASE = 0xdc00;

const STRAY_BYTE_SEQUENCE =
  /[\udcc2-\udcdf][\udc80-\udcbf]|[\udce0-\udcef][\udc80-\udcbf]{2}|[\udcf0-\udcf4][\udc80-\udcbf]{3}/gu;

/** Turns the stray bytes that together are valid UTF-8 into their characters. */
export function joinStrayBytes(text: string): string {
  return text.replace(STRAY_BYTE_SEQUENCE, (sequence) => {
    const bytes = Uint8Array.from(sequence, (unit) => unit.charCodeAt(0) - STRAY_BYTE_BASE);
    const decoded = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
    return decoded.includes('\ufffd') ? sequence : decoded;
  });
}

export const STRAY_BYTE = /[\udc80-\udcff]/u;

/** Whether `text` is free of bytes that are not UTF-8. */
export function isValidText(text: string): boolean {
  return (text.length <= SHORT_TEXT && isAscii(text)) || !STRAY_BYTE.test(text);
}

/** A string with one character, below 256, for each byte of `text`. */
export function toByteString(text: string): string {
  if (isAscii(text)) return text;
  return text.replace(/[\udc80-\udcff]|[^\0-\x7f\udc80-\udcff]+/gu, (part) =>
    isValidText(part)
      ? Buffer.from(part, 'utf8').toString('latin1')
      : String.fromCharCode(part.charCodeAt(0) - STRAY_BYTE_BASE),
  );
}

export function fromByteString(bytes: string): string {
  if (isAscii(bytes)) return bytes;
  return joinStrayBytes(
    bytes.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(STRAY_BYTE_BASE + byte.charCodeAt(0))),
  );
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function textToBytes(text: string): Uint8Array {
  if (text.length <= SHORT_TEXT && isAscii(text)) {
    const ascii = new Uint8Array(text.length);
    for (let i = 0; i < ascii.length; i++) ascii[i] = text.charCodeAt(i);
    return ascii;
  }
  const bytes = isValidText(text) ? Buffer.from(text) : Buffer.from(toByteString(text), 'latin1');
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function bytesToText(bytes: Uint8Array): string {
  if (bytes.length <= SHORT_TEXT && bytes.every((byte) => byte < 0x80)) return textOfCodePoints(bytes);
  const buffer = asBuffer(bytes);
  return isUtf8(buffer) ? buffer.toString() : fromByteString(buffer.toString('latin1'));
}

export function byteCount(text: string): number {
  return toByteString(text).length;
}
