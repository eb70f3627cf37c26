// The R code of an R Markdown or Quarto document.
import { codeOf } from '../../documents/code';
import { Document } from '../../documents/document';
import type { Chunk, Dialect } from '../../documents/outline';
import type { Setting } from '../../documents/yaml';
import { textsOf } from '../../runtime/library/base/namespaces/bundled';
import type { NameNode } from '../../runtime/syntax/surface/tree';
import { symbolsIn } from '../packages/package';
import { touches } from './model';
import { type Parsed, parseAt } from './parsing';

/** A whole word that is neither the name of an option nor a member. */
const VARIABLE = /(?<![\p{L}\p{N}._$@])[\p{L}.][\p{L}\p{N}._]*(?![\p{L}\p{N}._]|\s*=[^=]|:\s)/gu;

export class LiterateText {
  /** The text with blanks for all that is not R. */
  readonly code: string;
  private readonly document: Document;

  constructor(
    private readonly text: string,
    dialect: Dialect,
  ) {
    this.document = new Document(text, dialect);
    this.code = codeOf(this.document.outline);
  }

  /** Null if its header has none. */
  get params(): readonly Setting[] | null {
    return this.document.header.params;
  }

  isCodeAt(offset: number): boolean {
    // The code of a chunk ends where its closing fence starts.
    return this.document.code.some(
      ({ kind, code }) => touches(code, offset) && (kind === 'inline' || offset < code.end),
    );
  }

  /** The paths of the documents that it includes. */
  children(): string[] {
    const { chunks, outline } = this.document;
    const given = chunks.flatMap((chunk) => this.document.optionsOf(chunk).get('child')?.value ?? []);
    return [
      ...given.flatMap((value) => (value.type === 'language' ? value.args : value)).flatMap(textsOf),
      ...outline.pieces.flatMap((piece) => (piece.kind === 'inclusion' ? piece.file : [])),
    ];
  }

  /** Each piece is parsed by itself, so that a bracket left open does not swallow the next. */
  parse(): Parsed {
    const { document } = this;
    const pieces = document.code.map((piece): Parsed => {
      const { statements, errors } = parseAt(
        this.code.slice(piece.code.start, piece.code.end),
        piece.code.start,
      );
      return {
        statements: [...(piece.kind === 'chunk' ? this.variablesInOptions(piece) : []), ...statements],
        errors: document.isSwitchedOff(piece) ? [] : errors,
      };
    });
    return {
      statements: pieces.flatMap(({ statements }) => statements),
      errors: [...document.problems, ...pieces.flatMap(({ errors }) => errors)],
    };
  }

  /** The `fit` of `{r, eval = fit}`. */
  private variablesInOptions(chunk: Chunk): NameNode[] {
    const options = [...this.document.optionsOf(chunk).values()].filter(({ name }) => name !== 'label');
    const used = new Set(options.flatMap(({ value }) => symbolsIn(value)));
    return [chunk.fenceOptions, ...chunk.commentOptions].flatMap(({ start, end }) =>
      [...this.text.slice(start, end).matchAll(VARIABLE)]
        .filter(({ 0: word, index, input }) => used.has(word) && /[=:]/.test(input.slice(0, index)))
        .map(({ 0: name, index }) => ({
          kind: 'name',
          name,
          start: start + index,
          end: start + index + name.length,
        })),
    );
  }
}
