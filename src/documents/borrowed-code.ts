// Code that a chunk takes from elsewhere: from other chunks, from files, or from its option `code`.
import { asStrings } from '../runtime/coercion';
import type { Interpreter } from '../runtime/eval/core/interpreter';
import type { Statement } from '../runtime/eval/top-level/script';
import { fileInput, textInput } from '../runtime/library/base/syntax/code-input';
import { parseEach } from '../runtime/syntax/parsing/parser';
import { Call, NULL, RError, type RValue, string, symbol } from '../runtime/values';
import type { ChunkPlan } from './chunk-plan';
import type { Chunk } from './outline';
import { type ParsedDocument, referencedLabel } from './statements';

/** Its methods throw an `RError` or a `ParseError`. */
export class BorrowedCode {
  /** The labels whose code is being put together. */
  private readonly open: string[] = [];

  /** `documents` are those read so far, among which labels are shared. */
  constructor(
    private readonly r: Interpreter,
    private readonly documents: () => readonly ParsedDocument[],
  ) {}

  /** Null if the chunk runs the code that is written in it. */
  inPlaceOf(chunk: Chunk, document: ParsedDocument, plan: ChunkPlan): Statement[] | null {
    const { r } = this;
    const [files, lines, labels] = ['file', 'code', 'ref.label'].map((name) => plan.optionalTexts(name));
    if (files !== null)
      return files.flatMap((file) => [...parseEach(fileInput(r, string(file), null).source)]);
    if (lines !== null) return [...parseEach(textInput(lines).source)];
    if (labels !== null) return labels.flatMap((label) => this.labelled(label) ?? []);
    const label = document.labelOf(chunk);
    return label !== null && document.isEmpty(chunk) ? this.labelled(label) : null;
  }

  /** The statement with the code that each `<<label>>` in it stands for. */
  expand({ expr, position }: Statement): Statement[] {
    const label = referencedLabel(expr);
    if (label === null) return [{ expr: this.expandWithin(expr), position }];
    const statements = this.labelled(label);
    if (statements === null) throw new RError(`there is no chunk with the label '${label}'`);
    return statements;
  }

  private expandWithin(expr: RValue): RValue {
    if (expr.type !== 'language') return expr;
    const args = expr.args.map((arg, i) => {
      const position = expr.argPosition(i);
      if (position === null || referencedLabel(arg) === null) return this.expandWithin(arg);
      const body = this.expand({ expr: arg, position });
      const [exprs, positions] = [body.map((each) => each.expr), body.map((each) => each.position)];
      return new Call(symbol('{'), exprs, null, null, positions);
    });
    return args.every((arg, i) => arg === expr.args[i]) ? expr : expr.withParts(expr.fn, args);
  }

  private labelled(label: string): Statement[] | null {
    if (this.open.includes(label)) throw new RError(`the chunk '${label}' refers to itself`);
    for (const document of this.documents()) {
      const chunk = document.chunks.find(
        (each) => document.labelOf(each) === label && !document.isEmpty(each),
      );
      if (chunk === undefined) continue;
      const error = document.syntaxErrorIn(chunk);
      if (error !== null) throw error;
      this.open.push(label);
      try {
        return document.statementsIn(chunk).flatMap((statement) => this.expand(statement));
      } finally {
        this.open.pop();
      }
    }
    const lines = this.r.call('.externalChunk', [string(label)]);
    return lines === NULL ? null : [...parseEach(textInput(asStrings(lines).data).source)];
  }
}
