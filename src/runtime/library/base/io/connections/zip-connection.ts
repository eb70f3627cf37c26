import type { Interpreter } from '../../../../eval/native';
import { makeCall, RError, string, type Warn } from '../../../../values';
import { expandPath } from '../../../support/home-folder';
import { ByteBuffer } from '../bytes/byte-buffer';
import { zipContents, zipEntries } from '../compression/zip';
import { ByteConnection } from './byte-connection';
import type { Sequel } from './connection';
import { settledHost } from './pending-writes';

/** What `unz()` makes: one file of a zip archive. */
export class ZipConnection extends ByteConnection {
  constructor(
    r: Interpreter,
    private readonly archive: string,
    private readonly member: string,
  ) {
    super(r, 'unz', `${archive}:${member}`);
  }

  override open(mode: string, warn: Warn): void {
    const refuse = (reason: string): never => {
      warn(reason);
      throw new RError('cannot open the connection');
    };
    if (!mode.startsWith('r')) refuse('unz connections can only be opened for reading');
    const path = expandPath(this.r, this.archive);
    const entries = zipEntries(settledHost(this.r), path) ?? refuse(`cannot open zip file '${path}'`);
    const entry =
      entries.find(({ entryName }) => entryName === this.member) ??
      refuse(`cannot locate file '${this.member}' in zip file '${path}'`);
    this.readFrom(new ByteBuffer(zipContents(entry)));
    super.open(mode, warn);
  }

  override seek(): number {
    throw new RError('seek not enabled for this connection');
  }

  override handOver(): Sequel {
    if (this.isOpen) return this.handOverRest();
    return { opening: makeCall('unz', string(this.archive), string(this.member)) };
  }
}
