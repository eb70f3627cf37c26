// Percent-encoding.
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { fromByteString, toByteString } from '../../../text';
import type { RValue } from '../../../values';
import { asCharacter, mapText } from '../../base/text/text-vectors';
import { flagArgument } from '../../support/arguments';

const ESCAPE = /%([\da-f]{2})/gi;
const UNSAFE = /[^\w.~!$&'()*+,;=:/?@#[\]-]/g;
const UNSAFE_OR_RESERVED = /[^\w.~-]/g;

function escapeByte(byte: string): string {
  return `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}

function encode(c: Invocation, urls: RValue, reserved: RValue, repeated: RValue): RValue {
  const unsafe = flagArgument(reserved, 'reserved') ? UNSAFE_OR_RESERVED : UNSAFE;
  const encodesAgain = flagArgument(repeated, 'repeated');
  return mapText(asCharacter(c, urls), (url) =>
    !encodesAgain && url.search(ESCAPE) >= 0 ? url : toByteString(url).replace(unsafe, escapeByte),
  );
}

function decode(url: string): string {
  const unescapeByte = (_escape: string, digits: string): string => String.fromCharCode(parseInt(digits, 16));
  return fromByteString(toByteString(url).replace(ESCAPE, unescapeByte));
}

export const urls: Definition[] = [
  builtin('URLencode', 'URL, reserved = FALSE, repeated = FALSE', encode),
  builtin('URLdecode', 'URL', (c, url) => mapText(asCharacter(c, url), decode)),
];
