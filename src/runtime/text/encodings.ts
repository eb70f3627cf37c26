// The encodings that scripts, connections and `iconv()` know.
import { Buffer } from 'node:buffer';
import type Iconv from 'iconv-lite';
import { asBuffer, bytesToText, fromByteString, textToBytes } from './bytes';

export interface Encoding {
  /** Whether a byte that means nothing is decoded as a stray byte, and not as U+FFFD. */
  readonly keepsStrayBytes: boolean;
  decode(bytes: Uint8Array): string;
  /** With no byte-order mark. `replace` gives what to write for a character that the encoding lacks. */
  encode(text: string, replace: (character: string) => string): Uint8Array;
}

export const isUtf8Name = (name: string): boolean => /^(utf-?8(-bom)?|native\.enc|)$/i.test(name);
export const isLatin1Name = (name: string): boolean => /^(latin-?1|iso[-_]?8859-?1)$/i.test(name);

/** Whether a name leaves the order of bytes open, so that a mark must start what is written. */
export const needsByteOrderMark = (name: string): boolean => /^utf-?(16|32)$/i.test(name);

const UTF8: Encoding = {
  keepsStrayBytes: true,
  decode: bytesToText,
  encode: (text, replace) => textToBytes(text.replace(/[\udc80-\udcff]/gu, replace)),
};

/** One whose bytes are the code points that are not `beyond` it. To iconv-lite, both such mean Windows-1252. */
function firstCodePoints(beyond: RegExp): Encoding {
  return {
    keepsStrayBytes: true,
    decode: (bytes) => asBuffer(bytes).toString('latin1').replace(beyond, fromByteString),
    encode: (text, replace) => Buffer.from(text.replace(beyond, replace), 'latin1'),
  };
}

const ASCII = firstCodePoints(/[^\0-\x7f]/gu);
const LATIN1 = firstCodePoints(/[^\0-\xff]/gu);

/** Loaded on first use, since it would add to every start-up. */
function iconv(): typeof Iconv {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (require('iconv-lite') as { default: typeof Iconv }).default;
}

/** iconv-lite has these too, though they are no encodings of text. */
const BYTE_FORMATS = /^(hex|base64|binary)$/i;

/** Null if there is none of this name. */
export function encodingNamed(name: string): Encoding | null {
  if (isUtf8Name(name)) return UTF8;
  if (isLatin1Name(name)) return LATIN1;
  if (/^(us-)?ascii$/i.test(name)) return ASCII;
  const label = name.replace(/^ucs-?2/i, 'utf-16');
  if (BYTE_FORMATS.test(label) || !iconv().encodingExists(label)) return null;
  return {
    keepsStrayBytes: false,
    decode: (bytes) => iconv().decode(bytes, label),
    // It gives null only if the handler asks for that.
    encode: (text, replace) =>
      iconv().encode(text, label, { addBOM: false, invalidCharHandler: replace }) as Uint8Array,
  };
}
