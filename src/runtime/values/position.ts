import type { FunctionCode } from './functions';
import type { RValue } from './types';

/** Text that was parsed: a file, a part of the library, or a string given to `parse()`. */
export class Source {
  #lineStarts: number[] | null = null;

  constructor(
    /** With `\n` line ends and no byte-order mark. */
    readonly text: string,
    /** The absolute path of the file, or null for text that has none. */
    readonly path: string | null = null,
    /** Whether this is library code, which the debugger steps through. */
    readonly isLibrary = false,
  ) {}

  /** Every stop point that the parser found, in no set order. */
  readonly stopPoints: Position[] = [];

  /** Whether `source()` is running this file, and will look for a sequel after each statement. */
  takesSequel = false;

  /** Set by a debugger while the file is being sourced: what is to follow the statement in progress. */
  sequel: readonly { readonly expr: RValue; readonly position: Position }[] | null = null;

  /** Statements that a debugger has added to a run that was made without them, and that reading passes over. */
  readonly omitted = new Set<number>();

  /** The offset at which the code begins. */
  get start(): number {
    return 0;
  }

  /** All of the file, of which `text` may be only the first part. */
  get fileText(): string {
    return this.text;
  }

  /** The one-based line and column of an offset. Columns count UTF-16 units, as editors do. */
  locate(offset: number): { line: number; column: number } {
    const starts = this.lineStarts;
    let low = 0;
    for (let high = starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }

  get lineStarts(): readonly number[] {
    if (this.#lineStarts === null) {
      this.#lineStarts = [0];
      for (let i = -1; (i = this.text.indexOf('\n', i + 1)) >= 0;) this.#lineStarts.push(i + 1);
    }
    return this.#lineStarts;
  }
}

/** Code that the user has submitted: typed at a prompt, or sent from its place in a file. */
export class Excerpt extends Source {
  constructor(
    private readonly whole: string,
    path: string | null = null,
    private readonly from = 0,
    to = whole.length,
  ) {
    super(whole.slice(0, to), path);
  }

  override get start(): number {
    return this.from;
  }

  override get fileText(): string {
    return this.whole;
  }
}

/**
 * Why the program can stop at an expression.
 * - `statement`: at top level, in braces, or the braceless body of a function, branch or loop.
 * - `stage`: what follows a pipe. It is reached when its input has just been computed.
 * - `argument`: a call that is an argument, an operand or a default.
 * - `none`: any other expression. Braces are never a stop point themselves.
 */
export type Role = 'statement' | 'stage' | 'argument' | 'none';

/**
 * Where one expression was written. A call holds its own position and those of its arguments, outside
 * R's attributes, so positions travel wherever R code moves the call.
 */
export class Position {
  role: Role = 'none';

  /** The statement that this is written in, which is itself for a statement. */
  statement: Position | null = null;

  /** For the left side of a pipe, the stage that its value flows into: just the text after the pipe. */
  feeds: Position | null = null;

  /**
   * Whether a debugger hears of this point, or of one written inside it, at all times. It starts out
   * set, which is how a debugger learns of newly parsed code.
   */
  armed = true;

  /** How many more times the tree walker tells of this statement unasked. The one before it may have taken any time. */
  novelty = 8;

  /** For a `function` expression that the user has since changed: the code that its closures now have. */
  fix: ((written: FunctionCode) => FunctionCode) | null = null;

  /** Whether this is a `function` expression that has taken the place of another. */
  isFix = false;

  constructor(
    readonly source: Source,
    /** Offsets into the source's text; `end` is exclusive. */
    readonly start: number,
    readonly end: number,
  ) {}

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  get isWholeSource(): boolean {
    return this.start === 0 && this.end === this.source.text.length;
  }
}

/** Where a function's defaults were written, by the list of them. One that is a bare name has no position of its own. */
export const defaultPositions = new WeakMap<object, readonly (Position | null)[]>();

type Extent = Pick<Position, 'start' | 'end'>;

/** By offsets alone, whatever texts they are in. */
export const encloses = (outer: Extent, inner: Extent): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;
