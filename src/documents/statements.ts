// The statements of a document's R code, with the document's own positions.
import type { Statement } from '../runtime/eval/top-level/script';
import { parseEach, ParseError } from '../runtime/syntax/parsing/parser';
import { TokenStream } from '../runtime/syntax/parsing/token-stream';
import { Lexer } from '../runtime/syntax/parsing/lexer';
import { Excerpt, type RValue, type Source } from '../runtime/values';
import { CHUNK_REFERENCE, chunkCode, withoutMargin } from './code';
import { Document } from './document';
import { type Chunk, type Dialect, dialectOf, type InlineCode, type Piece, type Problem } from './outline';

/** The tokens of one piece, which end where it does. */
class PieceTokens extends TokenStream {
  private readonly margin: string;

  constructor(
    private readonly document: string,
    piece: Chunk | InlineCode,
  ) {
    const { start, end } = piece.code;
    // A reference to a chunk is read as a name in backticks, which is as long.
    const code =
      piece.kind === 'chunk'
        ? chunkCode(document, piece).replace(CHUNK_REFERENCE, '$1`<$2>`')
        : document.slice(start, end);
    super(' '.repeat(start) + code);
    this.margin = piece.kind === 'chunk' ? piece.margin : '';
  }

  /** The margin is no part of a string that goes over several lines. */
  override next(): void {
    super.next();
    if (this.kind !== 'string' || this.margin === '') return;
    const literal = new Lexer(withoutMargin(this.document.slice(this.start, this.end), this.margin));
    literal.next();
    this.value = literal.value;
  }
}

/** The label that `<<label>>` names, if this is such a reference. */
export function referencedLabel(expr: RValue): string | null {
  return (expr.type === 'symbol' ? /^<(.+)>$/.exec(expr.name)?.[1].trim() : null) ?? null;
}

/** A document whose code has been parsed, each piece by itself. */
export class ParsedDocument extends Document {
  private readonly parsed = new Map<Piece, readonly Statement[] | ParseError>();

  constructor(
    readonly source: Source,
    dialect: Dialect,
  ) {
    super(source.text, dialect);
    for (const piece of this.code) this.parsed.set(piece, this.parse(piece));
  }

  /** Of all the pieces that parse, whether they will run or not. */
  get statements(): Statement[] {
    return this.code.flatMap((piece) => this.statementsIn(piece));
  }

  /** Those of a chunk that is switched off come last, since they run only if another chunk refers to them. */
  get expectedStatements(): Statement[] {
    // knitr makes such a file of a script, which is the one that the user has written.
    if (/\.spin\.\w+$/.test(this.source.path ?? '')) return [];
    const rankOf = (piece: Chunk | InlineCode): number => Number(this.isSwitchedOff(piece));
    return this.code.sort((a, b) => rankOf(a) - rankOf(b)).flatMap((piece) => this.statementsIn(piece));
  }

  /** The first thing that is sure to end a run, if there is one. */
  get obstacle(): ParseError | null {
    const problem = this.problems.find(({ isTolerated }) => !isTolerated);
    if (problem !== undefined) return this.errorFor(problem);
    const broken = this.code.find((piece) => this.syntaxErrorIn(piece) !== null && this.mustParse(piece));
    return broken === undefined ? null : this.syntaxErrorIn(broken);
  }

  statementsIn(piece: Piece): readonly Statement[] {
    const parsed = this.parsed.get(piece) ?? [];
    return parsed instanceof ParseError ? [] : parsed;
  }

  syntaxErrorIn(piece: Piece): ParseError | null {
    const parsed = this.parsed.get(piece);
    return parsed instanceof ParseError ? parsed : null;
  }

  private parse(piece: Chunk | InlineCode): Statement[] | ParseError {
    const { source } = this;
    const earlierPoints = source.stopPoints.length;
    try {
      return [...parseEach(source, undefined, piece.code.start, new PieceTokens(source.text, piece))];
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      // None of a chunk runs unless all of it parses.
      source.stopPoints.length = earlierPoints;
      return error;
    }
  }

  private errorFor({ message, start, end }: Problem): ParseError {
    return new ParseError(this.source, { description: message, wording: 'plain', offset: start, end }, start);
  }
}

const documents = new WeakMap<Source, ParsedDocument>();

/** An excerpt of one is plain R. */
export function isDocument(source: Source): boolean {
  return dialectOf(source.path) !== null && !(source instanceof Excerpt);
}

/** Parsed once, since that adds the stop points to the source. A child may have any name, so it gives its dialect. */
export function documentOf(source: Source, dialect = dialectOf(source.path) ?? 'rmd'): ParsedDocument {
  let document = documents.get(source);
  if (document === undefined) documents.set(source, (document = new ParsedDocument(source, dialect)));
  return document;
}
