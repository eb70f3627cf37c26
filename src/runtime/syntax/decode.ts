import { RError } from '../values';

/** Bytes 0x80 to 0x9f. Some versions of Node decode Windows-1252 as Latin-1, which differs just there. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** R's names for encodings that `TextDecoder` knows by another. */
const ALIASES: Readonly<Record<string, string>> = {
  'ucs-2le': 'utf-16le',
  'ucs-2be': 'utf-16be',
  'latin-1': 'latin1',
  'latin-9': 'iso-8859-15',
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  cp950: 'big5',
};

/** Names that leave the choice to the bytes. */
const DETECTED = new Set(['', 'auto', 'unknown', 'native.enc', 'utf-8', 'utf8', 'utf-8-bom']);

function encodingOfMark(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : null;
}

/** Code starts with ASCII, so UTF-16 with no mark has a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | null {
  if (bytes.length < 2 || bytes.length % 2 !== 0 || (bytes[0] === 0) === (bytes[1] === 0)) return null;
  return bytes[1] === 0 ? 'utf-16le' : 'utf-16be';
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(ALIASES[encoding.toLowerCase()] ?? encoding);
  } catch {
    throw new RError(`unsupported conversion from '${encoding}' to 'UTF-8'`);
  }
  const text = decoder.decode(bytes);
  if (decoder.encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}

function decodeDetected(bytes: Uint8Array): string {
  const utf16 = unmarkedUtf16(bytes);
  if (utf16 !== null) return decodeAs(bytes, utf16);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeAs(bytes, 'windows-1252');
  }
}

/**
 * The text of a script, with `\n` line ends and no byte-order mark. A mark outranks `encoding`; with
 * neither, the bytes are UTF-8 if they can be, else Windows-1252.
 */
export function decodeScript(bytes: Uint8Array, encoding = ''): string {
  const chosen = encodingOfMark(bytes) ?? (DETECTED.has(encoding.toLowerCase()) ? null : encoding);
  const text = chosen === null ? decodeDetected(bytes) : decodeAs(bytes, chosen);
  return text.replace(/\r\n?/g, '\n');
}
