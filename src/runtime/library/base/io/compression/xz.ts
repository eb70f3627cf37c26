// Reads xz with the WebAssembly build of XZ Embedded that xz-decompress carries.
import { Buffer } from 'node:buffer';
import type { Interpreter } from '../../../../eval/native';
import { RError, unsupported } from '../../../../values';
import { Library } from '../../../support/loader';

interface Exports {
  readonly memory: WebAssembly.Memory;
  create_context(): number;
  destroy_context(context: number): void;
  supply_input(context: number, length: number): void;
  get_next_output(context: number): Status;
}

const enum Status {
  Going = 0,
  Finished = 1,
  MemoryLimit = 4,
  UnknownOptions = 6,
}

/** The words that a context starts with. */
const enum Field {
  BufferSize,
  Input,
  InputUsed,
  InputLength,
  Output,
  OutputLength,
}

/** The headers of a stream with no checksum, and of a block with the largest dictionary that R uses. */
export const LZMA2_HEADERS = Buffer.from('fd377a585a000000ff12d941' + '020021011c00000010cf58cc', 'hex');

export class XzDecoder {
  private readonly wasm: Exports;

  constructor(r: Interpreter) {
    const module = new WebAssembly.Module(r.cached(Library).bytesOf('xz.wasm'));
    this.wasm = new WebAssembly.Instance(module).exports as unknown as Exports;
  }

  /** Unless `isWhole`, the stream may be cut short. */
  decode(bytes: Uint8Array, isWhole: boolean): Uint8Array {
    const parts: Uint8Array[] = [];
    const { wasm } = this;
    const context = wasm.create_context();
    // Views do not survive a call that makes the memory grow.
    const fields = (): Uint32Array => new Uint32Array(wasm.memory.buffer, context, Field.OutputLength + 1);
    const [bufferSize, input, , , output] = fields();
    try {
      for (let used = 0; ;) {
        // An empty piece tells the decoder that the input has ended.
        const piece = bytes.subarray(used, used + bufferSize);
        new Uint8Array(wasm.memory.buffer).set(piece, input);
        wasm.supply_input(context, piece.length);
        const status = wasm.get_next_output(context);
        const produced = fields()[Field.OutputLength];
        parts.push(new Uint8Array(wasm.memory.buffer, output, produced).slice());
        fields()[Field.OutputLength] = 0;
        used += fields()[Field.InputUsed];
        if (status === Status.Finished) break;
        if (status === Status.MemoryLimit || status === Status.UnknownOptions) {
          throw unsupported('xz data with filters, SHA-256 or a dictionary of over 64 MB');
        }
        if (status !== Status.Going) throw new RError('the stream is damaged or cut short');
        if (!isWhole && used === bytes.length && produced < bufferSize) break;
      }
      return Buffer.concat(parts);
    } finally {
      wasm.destroy_context(context);
    }
  }
}
