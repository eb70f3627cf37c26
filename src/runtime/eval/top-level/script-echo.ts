// What `options(echo = TRUE)` shows of a script: each line behind its prompt, at the moment that R reads it.
import type { ParseError } from '../../syntax/parsing/parse-error';
import type { Position, Source } from '../../values';
import type { Interpreter } from '../core/interpreter';

export function promptText(r: Interpreter, continuesExpression: boolean): string {
  const value = r.option(continuesExpression ? 'continue' : 'prompt');
  return value?.type === 'character' ? (value.at(0) ?? '') : '';
}

export class ScriptEcho {
  private text = '';
  /** The start of the first line that R has not read yet. */
  private unread = 0;

  constructor(private readonly r: Interpreter) {}

  beforeStatement({ source, start, end }: Position): void {
    this.readLines(source, start, end);
  }

  beforeSyntaxError({ source, expressionStart, end, incomplete }: ParseError): void {
    this.readLines(source, expressionStart, incomplete ? source.text.length : end);
    if (incomplete) this.show(promptText(this.r, true));
  }

  atEnd(): void {
    while (this.unread < this.text.length) this.readLine(false);
    this.show(promptText(this.r, false));
    if (this.isOn) this.r.write('\n');
  }

  /** Reads as far as the line on which an expression ends. */
  private readLines(source: Source, start: number, end: number): void {
    this.text = source.text;
    while (this.unread < Math.min(end, this.text.length)) this.readLine(this.unread > start);
  }

  private readLine(continuesExpression: boolean): void {
    const newline = this.text.indexOf('\n', this.unread);
    const end = newline < 0 ? this.text.length : newline;
    this.show(`${promptText(this.r, continuesExpression)}${this.text.slice(this.unread, end)}\n`);
    this.unread = end + 1;
  }

  /** The echo belongs to the console, so `sink()` does not divert it. */
  private show(text: string): void {
    if (this.isOn) this.r.host.write('stdout', text);
  }

  private get isOn(): boolean {
    const echo = this.r.option('echo');
    // At a prompt the option is on, and stands for the terminal's own echo.
    return !this.r.interactive && echo?.type === 'logical' && echo.at(0) !== 0;
  }
}
