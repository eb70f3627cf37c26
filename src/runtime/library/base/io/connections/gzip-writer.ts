import type { Interpreter } from '../../../../eval/native';
import { ByteConnection } from './byte-connection';
import { compress } from './compression';
import type { Connection } from './connection';

/** What `gzcon()` makes of a connection for writing. The compressed stream reaches it on closing. */
export class GzipWriter extends ByteConnection {
  constructor(
    r: Interpreter,
    private readonly inner: Connection,
    private readonly level: number,
  ) {
    super(r, 'gzcon', `gzcon(${inner.description})`);
  }

  override close(): void {
    this.inner.writeBytes(compress(this.contents.bytes, 'gzip', this.level));
    this.inner.close();
    super.close();
  }
}
