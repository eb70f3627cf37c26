/** Lines of code that break between words, each break indenting the innermost group that it falls in. */
export class Lines {
  private readonly done: string[] = [];
  private line = '';
  /** Text that must stay together. It joins the line at the next place where a break is allowed. */
  private word = '';
  /** For each open group, whether it indents. */
  private readonly groups: boolean[] = [];
  /** The group in which the word began, and the indentation that it would have on a new line. */
  private wordGroup = -1;
  private wordIndent = '';

  constructor(private readonly width: number) {}

  write(text: string): void {
    this.word += text;
  }

  allowBreak(): void {
    const overflows = (this.line + this.word).trimEnd().length > this.width;
    if (overflows && this.line.trim() !== '') {
      this.done.push(this.line.trimEnd());
      this.line = this.wordIndent;
      if (this.wordGroup >= 0) this.groups[this.wordGroup] = true;
    }
    this.line += this.word;
    this.word = '';
    this.wordGroup = this.groups.length - 1;
    this.wordIndent = this.indent + (this.groups.at(-1) === false ? '  ' : '');
  }

  /** `indents` is for a group whose lines always do, as in braces. */
  group(body: () => void, indents = false): void {
    this.groups.push(indents);
    body();
    this.groups.pop();
    if (this.wordGroup === this.groups.length) this.wordGroup = -1;
  }

  newLine(): void {
    this.allowBreak();
    this.done.push(this.line.trimEnd());
    this.line = this.indent;
  }

  finish(): string[] {
    this.newLine();
    return this.done;
  }

  private get indent(): string {
    return '  '.repeat(this.groups.filter(Boolean).length);
  }
}
