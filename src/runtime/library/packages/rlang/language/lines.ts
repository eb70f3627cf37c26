/** A group is `spent` if another opens inside it before it has broken: it then never indents. */
type Group = 'unbroken' | 'indenting' | 'spent';

/** Lines of code that break where allowed, each break indenting the innermost group that it falls in. */
export class Lines {
  private readonly done: string[] = [];
  private line = '';
  private mayBreak = false;
  private readonly groups: Group[] = [];

  constructor(private readonly width: number) {}

  write(text: string): void {
    if (this.mayBreak && this.line.length + text.length > this.width) {
      if (this.groups.at(-1) === 'unbroken') this.groups[this.groups.length - 1] = 'indenting';
      this.newLine();
    }
    this.line += text;
    this.mayBreak &&= text === '';
  }

  /** The next text goes on a new line if it does not fit. */
  allowBreak(): void {
    this.mayBreak = true;
  }

  group(body: () => void, state: Group = 'unbroken'): void {
    if (this.groups.at(-1) === 'unbroken') this.groups[this.groups.length - 1] = 'spent';
    this.groups.push(state);
    body();
    this.groups.pop();
  }

  newLine(): void {
    this.done.push(this.line.trimEnd());
    this.line = '  '.repeat(this.groups.filter((group) => group === 'indenting').length);
  }

  finish(): string[] {
    return [...this.done, this.line];
  }
}
