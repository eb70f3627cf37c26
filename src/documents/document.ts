// An R Markdown or Quarto text with its header and the options of its chunks read.
import type { RValue } from '../runtime/values';
import { readChunkOptions } from './chunk-options';
import { type Header, NO_HEADER, readHeader } from './header';
import {
  type Chunk,
  type Dialect,
  hasCode,
  holdsR,
  type InlineCode,
  type Outline,
  outline,
  type Problem,
} from './outline';
import { Malformed, type Setting } from './yaml';

/** Code that may switch later chunks off, or let them fail. */
const CHANGES_DEFAULTS = /\bopts_(chunk|hooks)\$set\([^]*\b(eval|error)\s*=/;

/** Whether an option's code is written as this constant. */
function isConstant(value: RValue | undefined, constant: boolean): boolean {
  if (value?.type === 'symbol') return value.name === (constant ? 'T' : 'F');
  return value?.type === 'logical' && value.at(0) === Number(constant);
}

export class Document {
  readonly outline: Outline;
  readonly header: Header;
  /** What is wrong with it, apart from its R code, in the order written. */
  readonly problems: Problem[];
  private readonly options = new Map<Chunk, ReadonlyMap<string, Setting>>();
  /** The offset from which on a chunk's own options do not tell whether it runs. */
  private readonly defaultsChangeAt: number;

  constructor(text: string, dialect: Dialect) {
    this.outline = outline(text, dialect);
    this.problems = [...this.outline.problems];
    this.header = this.attempt('the header', () => readHeader(this.outline)) ?? NO_HEADER;
    for (const chunk of this.chunks) {
      const options = this.attempt("the chunk's options", () => readChunkOptions(text, chunk));
      if (options !== null) this.options.set(chunk, options);
    }
    this.problems.push(...this.repeatedLabels());
    this.problems.sort((a, b) => a.start - b.start);
    const changer = this.chunks.find(({ code }) => CHANGES_DEFAULTS.test(text.slice(code.start, code.end)));
    this.defaultsChangeAt = changer?.end ?? Infinity;
  }

  get chunks(): Chunk[] {
    return this.outline.pieces.filter((piece) => piece.kind === 'chunk');
  }

  /** Its R chunks and inline code. */
  get code(): (Chunk | InlineCode)[] {
    return this.outline.pieces.filter(holdsR);
  }

  optionsOf(chunk: Chunk): ReadonlyMap<string, Setting> {
    return this.options.get(chunk) ?? new Map();
  }

  labelOf(chunk: Chunk): string | null {
    const label = this.optionsOf(chunk).get('label')?.value;
    if (label?.type === 'symbol') return label.name;
    const isScalar = label?.type === 'character' || label?.type === 'integer' || label?.type === 'double';
    return isScalar ? String(label.at(0)) : null;
  }

  isEmpty(chunk: Chunk): boolean {
    return !hasCode(this.outline, chunk);
  }

  /** Whether the text alone shows that this code is not run. */
  isSwitchedOff(piece: Chunk | InlineCode): boolean {
    return piece.kind === 'chunk' && isConstant(this.writtenOption(piece, 'eval'), false);
  }

  /** Whether the text alone shows that a syntax error in this code would end a run. */
  mustParse(piece: Chunk | InlineCode): boolean {
    if (piece.kind === 'inline') return this.defaultsChangeAt > piece.start;
    const isSurely = (name: string, usual: boolean): boolean => {
      const value = this.writtenOption(piece, name);
      return value === undefined ? this.defaultsChangeAt > piece.start : isConstant(value, usual);
    };
    const isReplaced = ['child', 'code', 'file', 'ref.label', 'opts.label', 'engine'].some((name) =>
      this.optionsOf(piece).has(name),
    );
    return !isReplaced && isSurely('eval', true) && isSurely('error', false);
  }

  /** An empty chunk repeats a label to run that chunk's code again. */
  private repeatedLabels(): Problem[] {
    const chunks = this.chunks.filter((chunk) => !this.isEmpty(chunk));
    const labels = chunks.map((chunk) => this.labelOf(chunk));
    return labels.flatMap((label, i) => {
      if (label === null || labels.indexOf(label) === i) return [];
      const { start, fenceOptions } = chunks[i];
      const message = `an earlier chunk has the label '${label}' too, which knitr refuses`;
      return [{ start, end: fenceOptions.end, message, isTolerated: true }];
    });
  }

  private writtenOption(chunk: Chunk, name: string): RValue | undefined {
    const fromHeader = this.header.chunkDefaults.findLast((setting) => setting.name === name);
    return (this.optionsOf(chunk).get(name) ?? fromHeader)?.value;
  }

  private attempt<T>(subject: string, read: () => T): T | null {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      this.problems.push({
        ...error.problem,
        message: `${subject} cannot be read: ${error.problem.message}`,
      });
      return null;
    }
  }
}
