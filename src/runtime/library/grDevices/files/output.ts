import { flagOrNa } from '../../../coercion';
import type { Interpreter } from '../../../eval/native';
import { fieldOf, NULL, RError, type RValue } from '../../../values';
import { stringArgument } from '../../support/arguments';
import type { Page } from '../page/shapes';
import { type Encoder, encoderFor } from './formats';
import { inCurrentFolder, pageNames } from './names';

/** The files of one device. Each is made empty before it is drawn in, so that a bad name fails early. */
export class Output {
  private readonly nameOf: (page: number) => string;
  private readonly locate: (name: string) => string;
  private readonly encode: Encoder;
  private readonly isOneFile: boolean;
  /** As in R, a bitmap device makes no file until it has a page. */
  private readonly opensWithPage: boolean;
  private fileCount = 0;
  /** Those of the current file. */
  private pages: Page[] = [];

  constructor(
    private readonly r: Interpreter,
    options: RValue,
  ) {
    this.nameOf = pageNames(stringArgument(fieldOf(options, 'name') ?? NULL, 'filename'));
    this.locate = inCurrentFolder(r);
    this.encode = encoderFor(r, options);
    this.isOneFile = flagOrNa(fieldOf(options, 'onefile') ?? NULL) === true;
    this.opensWithPage = fieldOf(options, 'pixels') !== undefined;
    if (!this.opensWithPage) this.startFile();
  }

  get firstFile(): string {
    return this.locate(this.nameOf(1));
  }

  /** The page goes on growing until the next is added. */
  add(page: Page): void {
    const isFull = this.pages.length > 0 && !this.isOneFile;
    if (isFull) this.finishFile();
    if (isFull || this.fileCount === 0) this.startFile();
    this.pages.push(page);
  }

  finishFile(): void {
    const { pages } = this;
    if (pages.length === 0 && !this.isOneFile) return;
    this.pages = [];
    const file = this.locate(this.nameOf(this.fileCount));
    const outcome = this.r.host.writeFile(file, this.encode(pages), 'replace');
    if ('error' in outcome) throw new RError(`cannot write the plot to '${file}': ${outcome.error}`);
  }

  private startFile(): void {
    const name = this.nameOf(this.fileCount + 1);
    if ('error' in this.r.host.writeFile(this.locate(name), new Uint8Array(), 'replace')) {
      throw new RError(`${this.opensWithPage ? 'could not' : 'cannot'} open file '${name}'`);
    }
    this.fileCount++;
  }
}
