import type { Interpreter } from '../../../../eval/native';
import { Declined, RError, unsupported } from '../../../../values';
import { type Compression, compressionOf, LONGEST_SIGNATURE } from '../../../support/compression';
import { zlib } from '../../../support/zlib';
import type { ByteSource } from '../bytes/byte-source';
import { DecodedSource } from '../bytes/decoded-source';
import { bunzip2 } from './bzip2-decoder';
import { bzip2 } from './bzip2-encoder';
import { XzDecoder } from './xz';

export function compressionAtStart(source: ByteSource): Compression {
  return compressionOf(source.from(0, LONGEST_SIGNATURE));
}

/** Undoes gzip or zlib compression. Of a truncated stream, it gives what is there. */
function inflate(bytes: Uint8Array): Uint8Array {
  return zlib().unzipSync(bytes, { finishFlush: zlib().constants.Z_SYNC_FLUSH, chunkSize: 1 << 16 });
}

/** Unless `isWhole`, `bytes` are only the start of the stream, and so is the result. */
export function decompress(
  r: Interpreter,
  bytes: Uint8Array,
  compression: Compression,
  isWhole = true,
): Uint8Array {
  if (compression === 'none') return bytes;
  try {
    if (compression === 'xz') return r.cached(XzDecoder).decode(bytes, isWhole);
    return compression === 'gzip' ? inflate(bytes) : bunzip2(bytes, isWhole);
  } catch (thrown) {
    throw thrown instanceof Declined ? thrown : new RError('invalid or incomplete compressed data');
  }
}

export function decompressed(r: Interpreter, stored: ByteSource, compression: Compression): ByteSource {
  if (compression === 'none') return stored;
  return new DecodedSource(stored, (bytes, isWhole) => ({
    bytes: decompress(r, bytes, compression, isWhole),
  }));
}

export function compress(bytes: Uint8Array, compression: Compression, level: number): Uint8Array {
  if (compression === 'none') return bytes;
  if (compression === 'xz') throw unsupported('writing xz data');
  return compression === 'gzip' ? zlib().gzipSync(bytes, { level }) : bzip2(bytes);
}
