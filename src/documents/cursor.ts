// The way through a document, whose text a debugger may replace during any statement.
import { type Bookmark, followBookmark, type Statement } from '../runtime/eval/top-level/script';
import type { Piece } from './outline';
import { documentOf, type ParsedDocument } from './statements';

export class Cursor {
  constructor(private readonly bookmark: Bookmark) {}

  get document(): ParsedDocument {
    return documentOf(this.bookmark.source);
  }

  /** All the statements of the piece that the bookmark is in. */
  get pieceStatements(): readonly Statement[] {
    const piece = this.currentPiece;
    return piece === undefined ? [] : this.document.statementsIn(piece);
  }

  *pieces(): Generator<Piece> {
    const { bookmark } = this;
    // A new text takes the bookmark back to the end of a statement, and so before any pieces that have none.
    let withoutStatements: string[] = [];
    let repeats: string[] = [];
    for (let piece = this.nextPiece; piece !== undefined; piece = this.nextPiece) {
      const { document } = this;
      const text = document.source.text.slice(piece.start, piece.end);
      const hasStatements = document.statementsIn(piece).length > 0;
      bookmark.offset = piece.start + 1;
      if (repeats[0] === text) repeats.shift();
      else yield piece;
      if (!hasStatements) withoutStatements.push(text);
      if (hasStatements || this.document !== document) {
        repeats = this.document === document ? [] : withoutStatements;
        withoutStatements = [];
      }
      bookmark.offset = this.currentPiece?.end ?? bookmark.offset;
    }
  }

  /** What is left of the piece that `pieces()` last gave. */
  statements(): Generator<Statement> {
    return followBookmark(this.bookmark, ({ offset }) =>
      this.pieceStatements.filter(({ position }) => position.start >= offset),
    );
  }

  private get currentPiece(): Piece | undefined {
    const { offset } = this.bookmark;
    return this.document.outline.pieces.find(({ start, end }) => start < offset && offset < end);
  }

  private get nextPiece(): Piece | undefined {
    return this.document.outline.pieces.find(({ start }) => start >= this.bookmark.offset);
  }
}
