import fs from 'node:fs';
import path from 'node:path';

/** The definitions in one `.R` file of the library: each runs from its offset to the next one. */
export interface IndexedFile {
  readonly file: string;
  readonly names: readonly string[];
  readonly offsets: readonly number[];
}

/** The files of each package. */
export type LibraryIndex = Record<string, IndexedFile[]>;

/**
 * The R and data files that ship with rscope. They are part of the product and never change during a
 * run, so they are not read through the `Host`.
 */
export class LibraryStore {
  readonly index: LibraryIndex;

  constructor(private readonly folder: string) {
    this.index = JSON.parse(this.read('index.json')) as LibraryIndex;
  }

  /** `file` is relative to the library's folder, with forward slashes. */
  pathOf(file: string): string {
    return path.join(this.folder, file);
  }

  read(file: string): string {
    return fs.readFileSync(this.pathOf(file), 'utf8');
  }

  readBytes(file: string): Buffer<ArrayBuffer> {
    return fs.readFileSync(this.pathOf(file));
  }
}
