import bunzip from 'seek-bzip';
import { ByteBuffer } from '../bytes/byte-buffer';

const PIECE_BYTES = 1 << 16;

class CutShort extends Error {}

/** Unless `isWhole`, it gives the blocks that are complete. */
export function bunzip2(bytes: Uint8Array, isWhole: boolean): Uint8Array {
  const plain = new ByteBuffer();
  const piece = new Uint8Array(PIECE_BYTES);
  let [read, filled] = [0, 0];
  const input = {
    eof: (): boolean => read === bytes.length,
    readByte(): number {
      if (read === bytes.length) throw new CutShort();
      return bytes[read++];
    },
    read(target: Uint8Array, at: number, count: number): number {
      for (let i = 0; i < count; i++) target[at + i] = this.readByte();
      return count;
    },
  };
  const output = {
    writeByte(byte: number): void {
      piece[filled++] = byte;
      if (filled < PIECE_BYTES) return;
      plain.write(piece);
      filled = 0;
    },
  };
  // The library calls `new Buffer()`, about which Node would warn on the script's standard error.
  const { noDeprecation } = process;
  process.noDeprecation = true;
  try {
    bunzip.decode(input, output, true);
  } catch (thrown) {
    if (isWhole || !(thrown instanceof CutShort)) throw thrown;
  } finally {
    process.noDeprecation = noDeprecation;
  }
  plain.write(piece.subarray(0, filled));
  return plain.bytes;
}
