import { isUtf8 } from 'node:buffer';
import { getBOMEncoding, legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { encodingNamed, isLatin1Name, isUtf8Name } from '../text';
import { RError } from '../values';

/** Names that leave the choice to the bytes. */
const isUndeclared = (name: string): boolean => isUtf8Name(name) || /^(auto|unknown)$/i.test(name);

function decodeDeclared(bytes: Uint8Array, name: string): string {
  // What editors call Latin-1 is Windows-1252.
  const encoding = encodingNamed(isLatin1Name(name) ? 'windows-1252' : name);
  if (encoding === null) throw new RError(`unsupported conversion from '${name}' to 'UTF-8'`);
  return encoding.decode(bytes);
}

/** The text of a script, with `\n` line ends. A byte-order mark outranks `encoding`. */
export function decodeScript(bytes: Uint8Array, encoding = ''): string {
  // The mark of UTF-32 starts with that of UTF-16.
  const isMarked = getBOMEncoding(bytes) !== null && !/^utf-?32/i.test(encoding);
  const text =
    isUndeclared(encoding) || isMarked
      ? legacyHookDecode(bytes, isUtf8(bytes) ? 'utf-8' : 'windows-1252')
      : decodeDeclared(bytes, encoding);
  return text.replace(/\r\n?/g, '\n');
}
