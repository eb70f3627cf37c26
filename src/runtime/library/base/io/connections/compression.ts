import bunzip from 'seek-bzip';
import { RError, unsupported } from '../../../../values';
import { bzip2 } from './bzip2';
import { zlib } from '../../../support/zlib';

export type Compression = 'none' | 'gzip' | 'bzip2' | 'xz';

const SIGNATURES: readonly (readonly [Compression, readonly number[]])[] = [
  ['gzip', [0x1f, 0x8b]],
  ['bzip2', [0x42, 0x5a, 0x68]],
  ['xz', [0xfd, 0x37, 0x7a, 0x58, 0x5a]],
];

export function compressionOf(bytes: Uint8Array): Compression {
  return SIGNATURES.find(([, signature]) => signature.every((byte, i) => bytes[i] === byte))?.[0] ?? 'none';
}

/** Undoes gzip or zlib compression. Of a truncated stream, it gives what is there. */
function inflate(bytes: Uint8Array): Uint8Array {
  return zlib().unzipSync(bytes, { finishFlush: zlib().constants.Z_SYNC_FLUSH, chunkSize: 1 << 16 });
}

function bunzip2(bytes: Uint8Array): Uint8Array {
  // The library calls `new Buffer()`, about which Node would warn on the script's standard error.
  const { noDeprecation } = process;
  process.noDeprecation = true;
  try {
    return bunzip.decode(bytes, undefined, true);
  } finally {
    process.noDeprecation = noDeprecation;
  }
}

export function decompress(bytes: Uint8Array, compression: Compression = compressionOf(bytes)): Uint8Array {
  if (compression === 'none') return bytes;
  if (compression === 'xz') throw unsupported('reading xz data');
  try {
    return compression === 'gzip' ? inflate(bytes) : bunzip2(bytes);
  } catch {
    throw new RError('invalid or incomplete compressed data');
  }
}

export function compress(bytes: Uint8Array, compression: Compression, level: number): Uint8Array {
  if (compression === 'none') return bytes;
  if (compression === 'xz') throw unsupported('writing xz data');
  return compression === 'gzip' ? zlib().gzipSync(bytes, { level }) : bzip2(bytes);
}
