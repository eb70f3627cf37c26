/** Thrown when all the lines that were asked for have been written. */
export const ENOUGH_LINES = Symbol('enough lines');

/** Collects indented lines. */
export class LineWriter {
  readonly lines: string[] = [];
  indent = 0;
  private line = '';
  private isFresh = true;
  /** The cutoff counts bytes of UTF-8. */
  private extraBytes = 0;

  constructor(
    private readonly cutoff: number,
    private readonly maxLines: number,
  ) {}

  get isPastCutoff(): boolean {
    return this.line.length + this.extraBytes > this.cutoff;
  }

  write(text: string): void {
    if (this.isFresh) {
      // R indents the first four levels by four spaces, and deeper ones by two.
      this.line = ' '.repeat(2 * (this.indent + Math.min(this.indent, 4)));
      this.isFresh = false;
    }
    this.line += text;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      if (unit >= 0x80) this.extraBytes += unit < 0x800 || (unit >= 0xd800 && unit < 0xe000) ? 1 : 2;
    }
  }

  endLine(): void {
    if (this.lines.push(this.line) === this.maxLines) throw ENOUGH_LINES;
    this.line = '';
    this.extraBytes = 0;
    this.isFresh = true;
  }

  /** Writes `count` items, and indents those that no longer fit on the first line. */
  writeItems(
    count: number,
    separator: string,
    writeItem: (index: number) => void,
    mayBreakFirst = false,
  ): void {
    const { indent } = this;
    for (let i = 0; i < count; i++) {
      if (i > 0) this.write(separator);
      if ((i > 0 || mayBreakFirst) && this.isPastCutoff) {
        this.indent = indent + 1;
        this.endLine();
      }
      writeItem(i);
    }
    this.indent = indent;
  }
}
