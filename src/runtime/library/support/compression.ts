// Telling how a file is compressed from its first bytes.
export type Compression = 'none' | 'gzip' | 'bzip2' | 'xz';

const SIGNATURES: readonly (readonly [Compression, readonly number[]])[] = [
  ['gzip', [0x1f, 0x8b]],
  ['bzip2', [0x42, 0x5a, 0x68]],
  ['xz', [0xfd, 0x37, 0x7a, 0x58, 0x5a]],
];
export const LONGEST_SIGNATURE = 5;

export function compressionOf(bytes: Uint8Array): Compression {
  return SIGNATURES.find(([, signature]) => signature.every((byte, i) => bytes[i] === byte))?.[0] ?? 'none';
}
