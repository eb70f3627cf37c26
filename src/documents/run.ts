// Running a document's code as knitr would, with its output printed as a script's is.
// The functions called by name are in the library's base/session/knitting.R.
import path from 'node:path';
import { evaluateAt } from '../runtime/eval/control/evaluate';
import type { Interpreter } from '../runtime/eval/core/interpreter';
import { revised } from '../runtime/eval/top-level/prompt';
import type { Bookmark, Statement } from '../runtime/eval/top-level/script';
import { evaluateAndPrint } from '../runtime/eval/top-level/top-level';
import { fileInput } from '../runtime/library/base/syntax/code-input';
import { flagArgument } from '../runtime/library/support/arguments';
import type { ParseError } from '../runtime/syntax/parsing/parser';
import { list, logical, Position, RError, type RFunction, type RValue, string } from '../runtime/values';
import { BorrowedCode } from './borrowed-code';
import { ChunkPlan } from './chunk-plan';
import { Cursor } from './cursor';
import { type Chunk, dialectOf, type InlineCode, type Piece, type Span } from './outline';
import { type GivenParameters, parametersOf } from './parameters';
import { documentOf, type ParsedDocument } from './statements';
import { attemptAt, Halted, placeLabel, valueAt } from './top-level';
import type { Setting } from './yaml';

/** Such a chunk holds no program, so passing over it needs no notice. */
const TEXT_LANGUAGES = ['asis', 'block', 'comment', 'css', 'dot', 'embed', 'js', 'mermaid', 'verbatim'];

/** The other options of a chunk that is skipped may need what an earlier such chunk would have made. */
const OPTIONS_OF_ANY_LANGUAGE = ['eval', 'child', 'engine'];

type Named = Pick<Setting, 'name' | 'value'>;

function namedValues(settings: readonly Named[]): RValue {
  return list(
    settings.map(({ value }) => value),
    settings.map(({ name }) => name),
  );
}

function throwIf(error: ParseError | null): void {
  if (error !== null) throw error;
}

/** One pass over one document, the main one or a child. */
class Reading {
  private readonly cursor: Cursor;
  /** All the readings of the run so far, the main one first. */
  private readonly all: Reading[];
  private readonly borrowed: BorrowedCode;

  constructor(
    private readonly r: Interpreter,
    bookmark: Bookmark,
    /** The document whose folder the code runs in. */
    private readonly home = bookmark.source.path ?? '',
    private readonly parent: Reading | null = null,
    /** The options of the chunks that this is a child of. */
    private readonly inherited: readonly Named[] = [],
  ) {
    this.cursor = new Cursor(bookmark);
    this.all = parent?.all ?? [];
    this.all.push(this);
    this.borrowed = new BorrowedCode(r, () => this.all.map(({ document }) => document));
    const { obstacle } = this.document;
    if (obstacle !== null) this.at({ start: obstacle.offset, end: obstacle.end }, () => throwIf(obstacle));
    for (const problem of this.document.problems)
      r.writeError(`Warning: ${placeLabel(this.placeOf(problem))}: ${problem.message}\n`);
  }

  /** Does what the header asks for. */
  start(given: GivenParameters): void {
    const { r, home } = this;
    const { header, outline } = this.document;
    const valuesOf = (settings: readonly Setting[]): RValue =>
      namedValues(
        settings.map((each) => ({
          ...each,
          value: this.at(each, () => r.evaluate(each.value, r.globalEnv)),
        })),
      );
    const place = outline.header ?? { start: 0, end: 0 };
    const params = this.at(place, () => parametersOf(header, given));
    this.call(
      place,
      '.startKnitting',
      string(home),
      namedValues(header.chunkDefaults),
      valuesOf(header.knitOptions),
    );
    this.call(place, '.enterKnitFolder', string(home));
    if (params !== null) this.call(place, '.bindParameters', valuesOf(params));
  }

  run(): void {
    for (const piece of this.cursor.pieces()) {
      if (this.holds(piece, '.hasKnitExited')) return;
      this.call(piece, '.enterKnitFolder', string(this.home));
      if (piece.kind === 'chunk') this.runChunk(piece);
      else if (piece.kind === 'inline') this.runInline(piece);
      else this.runChild(piece, piece.file, this.inherited);
    }
  }

  private get document(): ParsedDocument {
    return this.cursor.document;
  }

  /** Its value belongs in the prose, so it is not printed. */
  private runInline(inline: InlineCode): void {
    const { r } = this;
    if (!this.holds(inline, '.runsInlineCode', namedValues(this.inherited))) return;
    this.at(inline, () => throwIf(this.document.syntaxErrorIn(inline)));
    for (const { expr, position } of this.cursor.statements())
      attemptAt(r, position, null, () => evaluateAt(r, expr, position, r.globalEnv));
  }

  private runChunk(chunk: Chunk): void {
    const own = [...this.document.optionsOf(chunk).values()].filter(({ name }) =>
      chunk.language === 'r' ? name !== 'label' : OPTIONS_OF_ANY_LANGUAGE.includes(name),
    );
    const identity = [
      { name: 'label', value: string(this.labelOf(chunk)) },
      ...(chunk.language === 'r' ? [] : [{ name: 'engine', value: string(chunk.language) }]),
    ];
    const options = this.call(
      chunk,
      '.chunkOptions',
      namedValues([...identity, ...own]),
      namedValues(this.inherited),
    );
    const plan = this.at(chunk, () => new ChunkPlan(options));
    if (!plan.runs) return;

    const children = plan.optionalTexts('child');
    const language = plan.optionalTexts('engine')?.[0].toLowerCase() ?? 'r';
    if (children !== null) {
      const bequest = [...this.inherited, ...own.filter(({ name }) => name !== 'child')];
      for (const child of children) this.runChild(chunk, child, bequest);
    } else if (language === 'r') {
      this.runInSurroundings(chunk, plan);
    } else if (!TEXT_LANGUAGES.includes(language)) {
      this.r.writeError(
        `Skipping the ${language} chunk at ${placeLabel(this.placeOf(chunk))}: rscope runs only R.\n`,
      );
    }
  }

  private runInSurroundings(chunk: Chunk, plan: ChunkPlan): void {
    const { r } = this;
    const place = this.placeOf(chunk);
    const finish = this.call(chunk, '.beginChunk', plan.options, logical(plan.hidesOutput)) as RFunction;
    try {
      this.runCode(chunk, plan);
    } catch (thrown) {
      // A session may go on after the error. Any other jump has left R for good.
      if (thrown instanceof Halted) valueAt(r, place, () => r.call(finish, []));
      throw thrown;
    }
    valueAt(r, place, () => r.call(finish, []));
  }

  private runCode(chunk: Chunk, plan: ChunkPlan): void {
    const { r, cursor, document, borrowed } = this;
    let foreign: Statement[] | null = null;
    const isReadable = attemptAt(r, this.placeOf(chunk), plan, () => {
      foreign = borrowed.inPlaceOf(chunk, document, plan);
      if (foreign === null) throwIf(document.syntaxErrorIn(chunk));
    });
    if (!isReadable) return;
    for (const written of foreign ?? cursor.statements()) {
      if (!plan.chooses(written, foreign ?? cursor.pieceStatements)) continue;
      for (const { expr, position } of valueAt(r, written.position, () => borrowed.expand(written))) {
        const hasRun = attemptAt(r, position, plan, () => evaluateAndPrint(r, expr, position, r.globalEnv));
        if (!hasRun && plan.afterError === 'leaveChunk') return;
      }
    }
  }

  private runChild(piece: Piece, name: string, inherited: readonly Named[]): void {
    const { r, home } = this;
    const source = this.at(piece, () => {
      const file = name.startsWith('~') ? name : path.resolve(path.dirname(home), name);
      const child = revised(r, fileInput(r, string(file), null).source);
      if (this.isWithin(child.path)) throw new RError(`the document '${name}' is a part of itself`);
      return child;
    });
    documentOf(source, dialectOf(source.path) ?? this.document.outline.dialect);
    // What Quarto includes is as if it were written here.
    const childHome = piece.kind === 'inclusion' ? home : (source.path ?? home);
    new Reading(r, { source, offset: 0 }, childHome, this, inherited).run();
  }

  private isWithin(file: string | null): boolean {
    return this.document.source.path === file || (this.parent?.isWithin(file) ?? false);
  }

  /** knitr numbers the chunks that have none, a document at a time. */
  private labelOf(chunk: Chunk): string {
    const unnamed = this.all
      .slice(0, this.all.indexOf(this) + 1)
      .flatMap(({ document }) => document.chunks.filter((each) => document.labelOf(each) === null));
    return this.document.labelOf(chunk) ?? `unnamed-chunk-${unnamed.lastIndexOf(chunk) + 1}`;
  }

  private call(span: Span, name: string, ...args: RValue[]): RValue {
    return this.at(span, () => this.r.call(name, args));
  }

  private holds(span: Span, name: string, ...args: RValue[]): boolean {
    return flagArgument(this.call(span, name, ...args), name);
  }

  private at<T>(span: Span, compute: () => T): T {
    return valueAt(this.r, this.placeOf(span), compute);
  }

  private placeOf({ start, end }: Span): Position {
    return new Position(this.document.source, start, end);
  }
}

/** Tells whether it came to the end. An error has been reported by then. */
export function runDocument(r: Interpreter, bookmark: Bookmark, params: GivenParameters = {}): boolean {
  try {
    const reading = new Reading(r, bookmark);
    reading.start(params);
    reading.run();
    return true;
  } catch (thrown) {
    if (!(thrown instanceof Halted)) throw thrown;
    r.writeError(`Quitting from ${placeLabel(thrown.place)}\n`);
    return false;
  }
}
