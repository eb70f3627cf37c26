import { builtin, type Definition, type Invocation } from '../../../../eval/native';
import { bytesToText, textToBytes } from '../../../../text';
import { raws, RError, type RValue, string } from '../../../../values';
import { choiceArgument, flagArgument } from '../../../support/arguments';
import { compressionOf } from '../../../support/compression';
import { zlib } from '../../../support/zlib';
import { compress, decompress } from './formats';

function memCompress(_c: Invocation, from: RValue, type: RValue): RValue {
  if (from.type !== 'raw' && from.type !== 'character') throw new RError("'from' must be raw or character");
  const bytes = from.type === 'raw' ? from.data : textToBytes(from.data.join('\n'));
  const method = choiceArgument(type, ['gzip', 'bzip2', 'xz', 'none']);
  // What R calls gzip here is zlib's own format.
  return raws(new Uint8Array(method === 'gzip' ? zlib().deflateSync(bytes) : compress(bytes, method, 9)));
}

function memDecompress(c: Invocation, from: RValue, type: RValue, asChar: RValue): RValue {
  if (from.type !== 'raw') throw new RError("'from' must be raw or character");
  const chosen = choiceArgument(type, ['unknown', 'gzip', 'bzip2', 'xz', 'none']);
  const method = chosen === 'unknown' ? compressionOf(from.data) : chosen;
  if (chosen === 'unknown' && method === 'none') c.warn('unknown compression, assuming none');
  const bytes = decompress(c.r, from.data, method);
  return flagArgument(asChar, 'asChar') ? string(bytesToText(bytes)) : raws(new Uint8Array(bytes));
}

export const memoryCompression: Definition[] = [
  builtin('memCompress', 'from, type = c("gzip", "bzip2", "xz", "none")', memCompress),
  builtin(
    'memDecompress',
    'from, type = c("unknown", "gzip", "bzip2", "xz", "none"), asChar = FALSE',
    memDecompress,
  ),
];
