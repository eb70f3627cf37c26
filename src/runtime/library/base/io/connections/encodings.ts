// The encodings in which files hold text.
import { isUtf8 } from 'node:buffer';
import {
  bytesToText,
  type Encoding,
  encodingNamed,
  isUtf8Name,
  STRAY_BYTE,
  textToBytes,
  toByteString,
} from '../../../../text';
import { RError } from '../../../../values';
import { NO_BYTES } from './byte-buffer';

/** What a string that was read as bytes means, once `encoding = "latin1"` declares it. */
export function declared(text: string, encoding: string): string {
  return encoding === 'latin1' ? toByteString(text) : text;
}

export function isNativeEncoding(encoding: string): boolean {
  return encoding === '' || encoding === 'native.enc';
}

function requireEncoding(name: string, conversion: string): Encoding {
  const encoding = encodingNamed(name);
  if (encoding === null) throw new RError(`unsupported conversion from ${conversion}`);
  return encoding;
}

/** A file in `encoding` as UTF-8. Like R, it stops short at the first byte that is not valid. */
export function toUtf8(bytes: Uint8Array, encoding: string): { bytes: Uint8Array; isValid: boolean } {
  if (!isUtf8Name(encoding)) {
    const text = requireEncoding(encoding, `'${encoding}' to 'UTF-8'`).decode(bytes);
    return { bytes: textToBytes(text), isValid: true };
  }
  const hasMark = /bom$/i.test(encoding) && bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const body = bytes.subarray(hasMark ? 3 : 0);
  if (isUtf8(body)) return { bytes: body, isValid: true };
  return { bytes: textToBytes(bytesToText(body).split(STRAY_BYTE, 1)[0]), isValid: false };
}

export interface Encoder {
  /** What starts a new file. */
  readonly mark: Uint8Array;
  /** `onInvalid` hears of a character that the encoding lacks. */
  encode(text: string, onInvalid: () => void): Uint8Array;
}

export function encoderFor(name: string): Encoder {
  if (isUtf8Name(name)) return { mark: NO_BYTES, encode: textToBytes };
  const encoding = requireEncoding(name, `'' to '${name}'`);
  const hasMark = /^(utf-?(16|32)|ucs-2le)$/i.test(name);
  return {
    mark: hasMark ? encoding.encode('\ufeff', () => '') : NO_BYTES,
    encode: (text, onInvalid) =>
      encoding.encode(text, () => {
        onInvalid();
        return '';
      }),
  };
}
