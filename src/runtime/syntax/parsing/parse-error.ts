import type { Source } from '../../values';

/** R quotes no more of the input than this. */
const CONTEXT_LENGTH = 255;

/**
 * How R words an error.
 * - `grammar`: an unexpected token, shown with the lines up to it.
 * - `located`: a sentence followed by the place.
 * - `plain`: just a sentence.
 */
export type Wording = 'grammar' | 'located' | 'plain';

export interface ParseProblem {
  readonly description: string;
  readonly wording: Wording;
  /** The offending text; `end` is exclusive. */
  readonly offset: number;
  readonly end: number;
  readonly incomplete?: boolean;
  /** The condition class that R gives it, before `parseError`. */
  readonly className?: string;
  /** The likely cause, where R's wording would not tell it. */
  readonly hint?: string;
}

export function expandTabs(line: string): string {
  return line.split('\t').reduce((text, part) => text + ' '.repeat(8 - ([...text].length % 8)) + part);
}

export class ParseError {
  /** Such as `unexpected symbol`. */
  readonly description: string;
  readonly offset: number;
  readonly end: number;
  /** One-based, as editors count. */
  readonly line: number;
  readonly column: number;
  /** The input merely ended early, so more of it may mend the error. */
  readonly incomplete: boolean;
  readonly hint: string | null;
  /** The condition classes before `error`; none for a simple error. */
  readonly classes: readonly string[];
  private readonly wording: Wording;

  constructor(
    readonly source: Source,
    problem: ParseProblem,
    /** Where the top-level expression began. */
    readonly expressionStart: number,
  ) {
    this.description = problem.description;
    this.wording = problem.wording;
    this.offset = problem.offset;
    this.end = problem.end;
    this.incomplete = problem.incomplete ?? false;
    this.hint = problem.hint ?? null;
    this.classes = problem.className === undefined ? [] : [problem.className, 'parseError'];
    ({ line: this.line, column: this.column } = source.locate(problem.offset));
  }

  /** The description with its likely cause. */
  get message(): string {
    return this.hint === null ? this.description : `${this.description}: ${this.hint}`;
  }

  /** As Rscript and the console put it, after `Error: `. */
  consoleMessage(): string {
    if (this.wording !== 'grammar') return this.sentence('<input>', this.expressionStart);
    if (this.incomplete) return 'unexpected end of input';
    const lines = this.contextLines(this.expressionStart);
    const separator = lines.length > 1 ? ':\n' : ' ';
    return this.withHint(`${this.description} in${separator}"${lines.join('\n')}"`);
  }

  /** As `parse()` puts it. `fileName` is `<text>` for text, and '' where there is no name to show. */
  parseMessage(fileName: string, contextStart = 0): string {
    if (this.wording !== 'grammar') return this.sentence(fileName.replace(/^(<text>)?$/, '<input>'), 0);
    const lines = this.contextLines(contextStart);
    const lastLine = this.source.locate(this.contextEnd).line;
    const isPastLine = this.offset >= this.contextEnd;
    const [line, column] = isPastLine ? [lastLine + 1, 0] : [this.line, this.displayColumn(0)];
    const numbered = lines.map((text, i) => `${lastLine - lines.length + 1 + i}: ${text}`);
    const caretColumn = `${lastLine}: `.length + column + (lines.length === 1 ? 1 : 0);
    const heading = `${fileName === '' ? '' : `${fileName}:`}${line}:${column}: ${this.description}`;
    return this.withHint([heading, ...numbered, '^'.padStart(caretColumn)].join('\n'));
  }

  private withHint(message: string): string {
    return this.hint === null ? message : `${message}\n(${this.hint})`;
  }

  private sentence(fileName: string, from: number): string {
    if (this.wording === 'plain') return this.description;
    const line = this.line - this.source.locate(from).line + 1;
    // R looks for a stray placeholder only once it has left the line.
    const column = this.classes[0] === 'invalidPlaceholder' ? 0 : this.displayColumn(from);
    return `${this.description} (${fileName}:${line}:${column})`;
  }

  /** R counts characters, with tab stops every eight. */
  private displayColumn(from: number): number {
    const before = this.source.text.slice(Math.max(from, this.offset - this.column + 1), this.offset);
    return [...expandTabs(before)].length + 1;
  }

  private get contextEnd(): number {
    return this.source.text[this.end - 1] === '\n' ? this.end - 1 : this.end;
  }

  /** The last two lines read. */
  private contextLines(from: number): string[] {
    const start = Math.max(from, this.end - CONTEXT_LENGTH);
    return this.source.text.slice(start, this.contextEnd).split('\n').slice(-2).map(expandTabs);
  }
}

/** Thrown inside the parser, which turns it into a `ParseError`. */
export class Rejection {
  constructor(readonly problem: ParseProblem) {}
}

/** An error that R words as a sentence followed by the place. */
export function rejectAt(offset: number, className: string, description: string): Rejection {
  return new Rejection({ description, wording: 'located', offset, end: offset + 1, className });
}
