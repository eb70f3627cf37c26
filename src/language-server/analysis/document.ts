import type { Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { ParseError } from '../../runtime/syntax/parsing/parse-error';
import { parseWithRecovery } from '../../runtime/syntax/surface/recovery';
import type { Span } from '../../runtime/syntax/surface/tree';
import { Source } from '../../runtime/values';
import { analyse } from './analyse';
import type { Analysis } from './model';
import type { Library } from './library';

const SUMMARY_LENGTH = 60;

/** One version of an open file, parsed and analysed. */
export class RDocument {
  readonly text: string;
  readonly version: number;
  readonly errors: readonly ParseError[];
  readonly analysis: Analysis;

  constructor(
    private readonly file: TextDocument,
    readonly library: Library,
  ) {
    // The parser takes the `\r` of `\r\n` for a space, so offsets stay those of the editor.
    this.text = file.getText().replace(/\r(?!\n)/g, '\n');
    this.version = file.version;
    const { statements, errors } = parseWithRecovery(new Source(this.text));
    this.errors = errors;
    try {
      this.analysis = analyse(this.text, statements, library);
    } catch (thrown) {
      // A chain of thousands of operators overflows the stack. Its syntax errors are still worth showing.
      if (!(thrown instanceof RangeError)) throw thrown;
      this.analysis = analyse(this.text, [], library);
    }
  }

  get uri(): string {
    return this.file.uri;
  }

  get lineEnd(): string {
    return this.text.includes('\r\n') ? '\r\n' : '\n';
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.file.positionAt(start), end: this.file.positionAt(end) };
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The text on one short line. */
  summaryOf(span: Span): string {
    const text = this.textOf(span).replace(/\s*\n\s*/g, ' ');
    return text.length > SUMMARY_LENGTH ? `${text.slice(0, SUMMARY_LENGTH - 1)}…` : text;
  }

  /** One-based. */
  lineOf(offset: number): number {
    return this.file.positionAt(offset).line + 1;
  }

  /** The text from the start of its line up to `offset`. */
  lineBefore(offset: number): string {
    return this.text.slice(offset - this.file.positionAt(offset).character, offset);
  }
}
