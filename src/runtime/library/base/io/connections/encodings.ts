// The encodings in which files hold text.
import { isUtf8 } from 'node:buffer';
import {
  bytesToText,
  type Encoding,
  encodingNamed,
  isUtf8Name,
  needsByteOrderMark,
  STRAY_BYTE,
  textToBytes,
  toByteString,
} from '../../../../text';
import { RError } from '../../../../values';
import { NO_BYTES } from '../bytes/byte-buffer';
import type { ByteSource } from '../bytes/byte-source';
import { DecodedSource } from '../bytes/decoded-source';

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

const NEWLINE = 10;

/** The text up to the first byte that is not valid. */
function validStart(text: string, { keepsStrayBytes }: Encoding): string {
  return text.split(keepsStrayBytes ? STRAY_BYTE : '\ufffd', 1)[0];
}

/** Unless `isWhole`, it leaves out the last line, which may end inside a character. */
function toUtf8(
  stored: Uint8Array,
  encoding: Encoding,
  isWhole: boolean,
): { bytes: Uint8Array; isValid: boolean } {
  const decoded = encoding.decode(stored);
  const text = isWhole ? decoded : decoded.slice(0, decoded.lastIndexOf('\n') + 1);
  const valid = validStart(text, encoding);
  return { bytes: textToBytes(valid), isValid: valid.length === text.length };
}

/** The same for bytes that are meant to be UTF-8 already. */
function checkedUtf8(
  stored: Uint8Array,
  dropsMark: boolean,
  isWhole: boolean,
): { bytes: Uint8Array; isValid: boolean } {
  const hasMark = dropsMark && stored[0] === 0xef && stored[1] === 0xbb && stored[2] === 0xbf;
  const body = stored.subarray(hasMark ? 3 : 0, isWhole ? undefined : stored.lastIndexOf(NEWLINE) + 1);
  if (isUtf8(body)) return { bytes: body, isValid: true };
  return { bytes: textToBytes(bytesToText(body).split(STRAY_BYTE, 1)[0]), isValid: false };
}

/** A file in the encoding `name`, as UTF-8. Like R, it stops short at the first byte that is not valid. */
export function inUtf8(source: ByteSource, name: string, onInvalid: () => void): ByteSource {
  if (isNativeEncoding(name)) return source;
  const encoding = requireEncoding(name, `'${name}' to 'UTF-8'`);
  return new DecodedSource(source, (stored, isWhole) => {
    const { bytes, isValid } = isUtf8Name(name)
      ? checkedUtf8(stored, /bom$/i.test(name), isWhole)
      : toUtf8(stored, encoding, isWhole);
    return isValid ? { bytes } : { bytes, onStop: onInvalid };
  });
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
  return {
    mark: needsByteOrderMark(name) ? encoding.encode('\ufeff', () => '') : NO_BYTES,
    encode: (text, onInvalid) =>
      encoding.encode(text, () => {
        onInvalid();
        return '';
      }),
  };
}
