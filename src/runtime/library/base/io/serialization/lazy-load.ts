// The databases (.rdb) in which installed packages keep their objects, each compressed on its own.
import { Buffer } from 'node:buffer';
import { asIntegers, numberOrNa } from '../../../../coercion';
import { type Definition, type Interpreter, primitive } from '../../../../eval/native';
import { RError, type RValue } from '../../../../values';
import { stringArgument } from '../../../support/arguments';
import { decompress } from '../compression/formats';
import { LZMA2_HEADERS } from '../compression/xz';
import { Reader, type ReaderSettings } from './reader';
import { restoreHook } from './serialize';

/** A compressed entry starts with its full length. */
const LENGTH_BYTES = 4;

/** `compressed` is the index's field: 0 for none, 1 for zlib, and 2 or 3 where each entry names its method. */
function decompressEntry(r: Interpreter, entry: Uint8Array, compressed: number): Uint8Array {
  if (compressed === 0) return entry;
  if (compressed === 1) return decompress(r, entry.subarray(LENGTH_BYTES), 'gzip');
  const method = String.fromCharCode(entry[LENGTH_BYTES]);
  const body = entry.subarray(LENGTH_BYTES + 1);
  // It is the inside of an xz stream, and so reads as one that is cut short.
  if (method === 'Z') return decompress(r, Buffer.concat([LZMA2_HEADERS, body]), 'xz', false);
  if (method === '0') return body;
  return decompress(r, body, method === '2' ? 'bzip2' : 'gzip');
}

export class LazyLoadDatabases {
  private readonly files = new Map<string, Uint8Array>();

  constructor(private readonly r: Interpreter) {}

  /** The object at `key`, which is an offset and a length. The settings' hook restores its environments. */
  fetch(file: string, key: RValue, compressed: number, settings: ReaderSettings): RValue {
    const [offset, length] = asIntegers(key).data;
    const bytes = this.contents(file);
    if (!(offset >= 0 && offset + length <= bytes.length))
      throw new RError(`lazy-load database '${file}' is corrupt`);
    const entry = decompressEntry(this.r, bytes.subarray(offset, offset + length), compressed);
    return new Reader(this.r, entry, settings).read();
  }

  contents(file: string): Uint8Array {
    const known = this.files.get(file);
    if (known !== undefined) return known;
    const read = this.r.host.readFile(file);
    if ('error' in read) throw new RError(`cannot open file '${file}': ${read.error}`);
    this.files.set(file, read.value);
    return read.value;
  }
}

export const lazyLoading: Definition[] = [
  primitive('lazyLoadDBfetch', 'key, file, compressed, hook', (c, key, file, compressed, hook) =>
    c.r
      .cached(LazyLoadDatabases)
      .fetch(stringArgument(file, 'file'), key, numberOrNa(compressed), { hook: restoreHook(c, hook) }),
  ),
];
