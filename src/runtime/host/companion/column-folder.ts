import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** A debugger, which needs every column as it was, and even if the companion has ended. */
export interface ColumnKeeper {
  /** How much may be kept that only going back could need. */
  readonly pastMegabytes: number;
  /** There was more than that, and it is gone. */
  losePast(): void;
  noteFolder(folder: string): void;
}

/**
 * Where the companion writes long vectors. A file there never changes, and reading it is as good as reading
 * memory. So it is not behind the `Host`: it may be read by anyone at any time, with nothing to record.
 */
export class ColumnFolder {
  private chosen: string | null = null;

  constructor(readonly keeper: ColumnKeeper | null = null) {}

  /** The companion makes it at the first need. It is not in `tempdir()`, which a script may list or empty. */
  get path(): string {
    if (this.chosen === null) {
      this.chosen = path.resolve(os.tmpdir(), `rscope-columns-${crypto.randomUUID()}`);
      this.keeper?.noteFolder(this.chosen);
    }
    return this.chosen;
  }

  read(name: string): Uint8Array {
    return fs.readFileSync(path.join(this.path, name));
  }

  dispose(): void {
    if (this.chosen !== null) fs.rmSync(this.chosen, { recursive: true, force: true, maxRetries: 3 });
  }
}
