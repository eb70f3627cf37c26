// Where the header and the code are in an R Markdown or Quarto text. It knows neither R nor YAML.

export type Dialect = 'rmd' | 'quarto';

/** Offsets into the document's text; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Problem extends Span {
  readonly message: string;
  /** Whether the document can be run all the same. */
  readonly isTolerated?: boolean;
}

/** It spans both its fences. */
export interface Chunk extends Span {
  readonly kind: 'chunk';
  /** In lower case, such as `r` or `python`. */
  readonly language: string;
  /** What stands before the opening fence, and is taken off each line: blanks, or the `>` of a quotation. */
  readonly margin: string;
  /** What follows the language between the braces. */
  readonly fenceOptions: Span;
  /** The text of each `#|` line at its top. */
  readonly commentOptions: readonly Span[];
  /** The whole lines between the options and the closing fence. */
  readonly code: Span;
}

/** It spans both its backticks. */
export interface InlineCode extends Span {
  readonly kind: 'inline';
  readonly code: Span;
}

/** Quarto's `{{< include file >}}`. */
export interface Inclusion extends Span {
  readonly kind: 'inclusion';
  readonly file: string;
}

export type Piece = Chunk | InlineCode | Inclusion;

export interface Outline {
  readonly text: string;
  readonly dialect: Dialect;
  /** The YAML between the header's delimiters. */
  readonly header: Span | null;
  /** In the order written. */
  readonly pieces: readonly Piece[];
  readonly problems: readonly Problem[];
}

interface Line extends Span {
  readonly text: string;
  /** Where the next line starts. */
  readonly next: number;
}

/** The margin, the backticks, the language and the options. */
const OPENING_FENCE = /^([\t >]*)(`{3,})\s*\{(\w+)([ ,].*|)\}\s*$/;
const BARE_FENCE = /^[\t >]*`{3,}\s*$/;
const ENGINE_OPTION = /\bengine\s*=\s*["'](\w+)["']/;
const HEADER =
  /^(\ufeff?(?:\s*[\r\n])?---[ \t]*(?:\r\n?|\n))([^]*?)(?<=[\r\n])(?:---|\.\.\.)[ \t]*(?![^\r\n])/;
/** Pandoc takes a header that is never closed for a rule and a paragraph. */
const HEADER_START = /^(\ufeff?(?:\s*[\r\n])?)---[ \t]*(?:\r\n?|\n)[\w-]+:/;
const INCLUSION = /^[ \t]*\{\{< *include +"?([^"\r\n]+?)"? *>\}\}/gm;

/** The last backtick of a fence does not open inline code. */
const INLINE_CODE: Record<Dialect, RegExp> = {
  rmd: /(?<!^``)`r[ #]([^`]+)`/gm,
  quarto: /(?<!^``)`(?:r[ #]|\{r\} )([^`]+)`/gm,
};

/** Null for a file that is no document. */
export function dialectOf(path: string | null): Dialect | null {
  if (/\.qmd$/i.test(path ?? '')) return 'quarto';
  return /\.(rmd|rmarkdown)$/i.test(path ?? '') ? 'rmd' : null;
}

function linesOf(text: string): Line[] {
  return Array.from(text.matchAll(/(\ufeff?)([^\r\n]*)(?:\r\n?|\n|$)/g), (match) => {
    const start = match.index + match[1].length;
    return { text: match[2], start, end: start + match[2].length, next: match.index + match[0].length };
  });
}

function spanBefore(end: number, text: string): Span {
  return { start: end - text.length, end };
}

/** How much of a line is the chunk's margin. A quoted line with nothing on it lacks the blank after `>`. */
export function marginWidth(line: string, margin: string): number {
  return [margin, margin.trimEnd()].find((prefix) => line.startsWith(prefix))?.length ?? 0;
}

function commentOptionsIn(body: readonly Line[], margin: string): Span[] {
  const options: Span[] = [];
  for (const { text, start, end } of body) {
    const width = marginWidth(text, margin);
    if (!text.startsWith('#| ', width)) break;
    options.push({ start: start + width + '#| '.length, end });
  }
  return options;
}

class Outliner {
  readonly pieces: Piece[] = [];
  readonly problems: Problem[] = [];
  private readonly lines: Line[];

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
  ) {
    this.lines = linesOf(text);
    let proseStart = 0;
    for (let index = 0; index < this.lines.length; index++) {
      const opening = OPENING_FENCE.exec(this.lines[index].text);
      if (opening === null) continue;
      this.readProse(proseStart, this.lines[index].start);
      index = this.readChunk(index, opening);
      proseStart = this.lines[index].next;
    }
    this.readProse(proseStart, text.length);
  }

  private readProse(from: number, to: number): void {
    const prose = this.text.slice(from, to);
    const spanOf = ({ index, 0: whole }: RegExpExecArray): Span => ({
      start: from + index,
      end: from + index + whole.length,
    });
    const found: Piece[] = [...prose.matchAll(INLINE_CODE[this.dialect])].map((match) => ({
      kind: 'inline',
      ...spanOf(match),
      code: spanBefore(spanOf(match).end - 1, match[1]),
    }));
    for (const match of this.dialect === 'quarto' ? prose.matchAll(INCLUSION) : [])
      found.push({ kind: 'inclusion', ...spanOf(match), file: match[1] });
    this.pieces.push(...found.sort((a, b) => a.start - b.start));
  }

  /** Gives the index of the chunk's last line. */
  private readChunk(first: number, opening: RegExpExecArray): number {
    const { lines } = this;
    const [fence, margin, ticks, language, options] = opening;
    const { bodyEnd, last } = this.findEnd(first, margin + ticks);
    const commentOptions = commentOptionsIn(lines.slice(first + 1, bodyEnd), margin);
    this.pieces.push({
      kind: 'chunk',
      start: lines[first].start,
      end: lines[last].end,
      language: (ENGINE_OPTION.exec(options)?.[1] ?? language).toLowerCase(),
      margin,
      fenceOptions: spanBefore(lines[first].start + fence.lastIndexOf('}'), options),
      commentOptions,
      code: { start: lines[first + commentOptions.length].next, end: lines[bodyEnd - 1].next },
    });
    return last;
  }

  /** Only the same fence closes a chunk, so it can hold others. One that lacks it ends where it was likely meant to. */
  private findEnd(first: number, fence: string): { bodyEnd: number; last: number } {
    const { lines } = this;
    let otherFence: number | null = null;
    let index = first + 1;
    for (; index < lines.length; index++) {
      const { text } = lines[index];
      if (text.trimEnd() === fence) return { bodyEnd: index, last: index };
      const opening = OPENING_FENCE.exec(text);
      if (opening !== null && opening[1] + opening[2] === fence) break;
      if (BARE_FENCE.test(text)) otherFence ??= index;
    }
    const { start, end } = lines[first];
    const message =
      otherFence === null
        ? 'this chunk is never closed'
        : `the fence on line ${otherFence + 1} differs from this one, which newer versions of knitr refuse`;
    this.problems.push({ start, end, message, isTolerated: otherFence !== null });
    return { bodyEnd: otherFence ?? index, last: otherFence ?? index - 1 };
  }
}

/** As knitr reads it: a chunk counts even in an HTML comment or a plain code block. Any line ends will do. */
export function outline(text: string, dialect: Dialect): Outline {
  const { pieces, problems } = new Outliner(text, dialect);
  const match = HEADER.exec(text);
  const header = match === null ? null : spanBefore(match[1].length + match[2].length, match[2]);
  const start = header === null ? HEADER_START.exec(text)?.[1].length : undefined;
  if (start !== undefined) {
    const message = "this header is never closed by a line of '---', so it is taken for text";
    problems.push({ start, end: start + '---'.length, message, isTolerated: true });
  }
  return { text, dialect, header, pieces, problems };
}

export function holdsR(piece: Piece): piece is Chunk | InlineCode {
  return piece.kind === 'inline' || (piece.kind === 'chunk' && piece.language === 'r');
}

/** The marks of a quotation are no code. */
export const hasCode = ({ text }: Outline, { code }: Chunk): boolean =>
  /[^\s>]/.test(text.slice(code.start, code.end));
