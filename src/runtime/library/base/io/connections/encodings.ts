// The encodings in which files hold text.
import { Buffer, isUtf8 } from 'node:buffer';
import { decodeScript } from '../../../../syntax/decode';
import { RError, unsupported } from '../../../../values';
import { bytesToText, isLatin1Name, STRAY_BYTE, textToBytes, toByteString } from '../../text/characters';
import { NO_BYTES } from './byte-buffer';

/** What a string that was read as bytes means, once `encoding = "latin1"` declares it. */
export function declared(text: string, encoding: string): string {
  return encoding === 'latin1' ? toByteString(text) : text;
}

export function isNativeEncoding(encoding: string): boolean {
  return encoding === '' || encoding === 'native.enc';
}

const isUtf8Name = (encoding: string): boolean => /^utf-?8(-bom)?$/i.test(encoding);
const isUtf16Name = (encoding: string): boolean => /^(utf-?16|ucs-?2)(le|be)?$/i.test(encoding);

/** A file in `encoding` as UTF-8. Like R, it stops short at the first byte that is not valid. */
export function toUtf8(bytes: Uint8Array, encoding: string): { bytes: Uint8Array; isValid: boolean } {
  if (!isUtf8Name(encoding)) return { bytes: textToBytes(decodeScript(bytes, encoding)), isValid: true };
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

function singleByteEncoder(encoding: string): Encoder {
  const codes = new Map<string, number>();
  const isLatin1 = isLatin1Name(encoding);
  for (let byte = 0x80; byte <= 0xff && !/ascii$/i.test(encoding); byte++) {
    codes.set(isLatin1 ? String.fromCharCode(byte) : decodeScript(Uint8Array.of(byte), encoding), byte);
  }
  return {
    mark: NO_BYTES,
    encode(text, onInvalid): Uint8Array {
      const narrowed = text.replace(/[^\0-\x7f]/gu, (character) => {
        const code = codes.get(character);
        if (code !== undefined) return String.fromCharCode(code);
        onInvalid();
        return '';
      });
      return Buffer.from(narrowed, 'latin1');
    },
  };
}

export function encoderFor(encoding: string): Encoder {
  if (isNativeEncoding(encoding) || isUtf8Name(encoding)) return { mark: NO_BYTES, encode: textToBytes };
  if (isUtf16Name(encoding)) {
    const isBigEndian = /be$/i.test(encoding);
    const hasMark = /^(utf-?16|ucs-2le)$/i.test(encoding);
    return {
      mark: hasMark ? Uint8Array.of(0xff, 0xfe) : NO_BYTES,
      encode: (text) => (isBigEndian ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, 'utf16le')),
    };
  }
  if (/^(latin-?\d|iso-?8859|cp125\d|windows-125\d|koi8|mac|(us-)?ascii)/i.test(encoding)) {
    return singleByteEncoder(encoding);
  }
  if (/jis|euc|gb|big5|cp9|utf|ucs/i.test(encoding))
    throw unsupported(`writing in the encoding '${encoding}'`);
  throw new RError(`unsupported conversion from '' to '${encoding}'`);
}
