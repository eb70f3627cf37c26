import type { Position, Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { type Dialect, dialectOf } from '../../documents/outline';
import type { Span } from '../../runtime/syntax/surface/tree';
import { collect } from './collect';
import { LiterateText } from './literate';
import type { Analysis } from './model';
import { type Mistake, parseAt } from './parsing';

const SUMMARY_LENGTH = 60;

/** A package's NAMESPACE is written in R's syntax, and its DESCRIPTION is not. */
export type DocumentKind = 'code' | 'namespace' | 'description';

function kindOf(name: string): DocumentKind {
  if (name === 'NAMESPACE') return 'namespace';
  return name === 'DESCRIPTION' ? 'description' : 'code';
}

function dialectFor(name: string, languageId: string): Dialect | null {
  return dialectOf(name) ?? (languageId === 'rmd' || languageId === 'quarto' ? languageId : null);
}

/** One version of a file, parsed and analysed. */
export class RDocument {
  readonly name: string;
  readonly kind: DocumentKind;
  /** Null unless it is R Markdown or Quarto. */
  readonly literate: LiterateText | null;
  /** With blanks for any prose. */
  readonly text: string;
  readonly errors: readonly Mistake[];
  readonly analysis: Analysis;

  /** `path` is null for a file that was never saved. `version` is null unless it is open. */
  constructor(
    private readonly file: TextDocument,
    readonly path: string | null,
    readonly version: number | null,
  ) {
    this.name = (path ?? file.uri).split(/[\\/:]/).at(-1) ?? '';
    this.kind = kindOf(this.name);
    // The parser takes the `\r` of `\r\n` for a space, so offsets stay those of the editor.
    const written = file.getText().replace(/\r(?!\n)/g, '\n');
    const dialect = dialectFor(this.name, file.languageId);
    this.literate = dialect === null ? null : new LiterateText(written, dialect);
    this.text = this.literate?.code ?? written;
    const { statements, errors } =
      this.literate?.parse() ?? parseAt(this.kind === 'description' ? '' : written, 0);
    this.errors = errors;
    try {
      this.analysis = collect(this, statements);
    } catch (thrown) {
      // A chain of thousands of operators overflows the stack. Its syntax errors are still worth showing.
      if (!(thrown instanceof RangeError)) throw thrown;
      this.analysis = collect(this, []);
    }
  }

  get uri(): string {
    return this.file.uri;
  }

  get lineEnd(): string {
    return this.text.includes('\r\n') ? '\r\n' : '\n';
  }

  offsetAt(position: Position): number {
    return this.file.offsetAt(position);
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

/** A function whose answer holds as long as the file stays as it is. */
export function perDocument<Answer>(
  compute: (document: RDocument) => Answer,
): (document: RDocument) => Answer {
  const answers = new WeakMap<RDocument, Answer>();
  return (document) => {
    if (!answers.has(document)) answers.set(document, compute(document));
    return answers.get(document) as Answer;
  };
}
