// What `keep.source = TRUE` adds to parsed code, and `removeSource()` takes away.
import { builtin, type Definition, type Interpreter } from '../../../eval/native';
import { expandTabs } from '../../../syntax/parsing/parse-error';
import { srcrefLines } from '../../../syntax/deparse/srcref';
import { positionedExpression } from '../../../syntax/statement-positions';
import type { Parsed } from '../../../syntax/parsing/stop-points';
import {
  type Call,
  Closure,
  type Environment,
  type ExpressionVector,
  FunctionCode,
  integers,
  list,
  NULL,
  type Position,
  type RValue,
  Source,
  string,
  strings,
  withClass,
} from '../../../values';

const NO_REFERENCES = { srcref: undefined, srcfile: undefined, wholeSrcref: undefined };

/** `code` with `change` applied to each call in it, innermost first. */
function mapCalls(code: RValue, change: (call: Call) => Call): RValue {
  const mapped = (part: RValue): RValue => mapCalls(part, change);
  if (code.type === 'language') return change(code.withParts(mapped(code.fn), code.args.map(mapped)));
  if (code.type !== 'pairlist' && code.type !== 'expression') return code;
  return code.like(code.data.map(mapped)).withAttributes(code.attributes);
}

class Referrer {
  constructor(
    private readonly source: Source,
    private readonly srcfile: Environment,
    /** Where `source` starts in the text that the positions count in. */
    private readonly origin = 0,
  ) {}

  annotate(call: Call): Call {
    const { position } = call;
    if (position === null) return call;
    if (call.name === 'function')
      return call.withParts(call.fn, [...call.args.slice(0, 2), this.srcref(position)]);
    if (call.name !== '{') return call;
    const brace = { start: position.start, end: position.start + 1 };
    const statements = call.args.map((_, i) => call.argPosition(i) ?? brace);
    return call.withAttrs(this.attributes([brace, ...statements], position.end));
  }

  attributes(spans: readonly { start: number; end: number }[], end: number): Record<string, RValue> {
    const { line, bytes, columns } = this.textBefore(end);
    const wholeSrcref = this.make([1, 0, line, bytes, 0, columns, 1, line]);
    return { srcref: list(spans.map((span) => this.srcref(span))), srcfile: this.srcfile, wholeSrcref };
  }

  private srcref({ start, end }: { start: number; end: number }): RValue {
    const first = this.textBefore(start);
    const last = this.textBefore(end);
    return this.make([
      first.line,
      first.bytes + 1,
      last.line,
      last.bytes,
      first.columns + 1,
      last.columns,
      first.line,
      last.line,
    ]);
  }

  private make(location: number[]): RValue {
    return withClass(integers(location).withAttr('srcfile', this.srcfile), 'srcref');
  }

  /** The line of `offset`, and the size of what is before it there. */
  private textBefore(place: number): { line: number; bytes: number; columns: number } {
    const offset = place - this.origin;
    const { line, column } = this.source.locate(offset);
    const text = this.source.text.slice(offset - column + 1, offset);
    return { line, bytes: new TextEncoder().encode(text).length, columns: [...expandTabs(text)].length };
  }
}

export function withSourceReferences(
  statements: readonly Parsed[],
  source: Source,
  srcfile: Environment,
): ExpressionVector {
  const referrer = new Referrer(source, srcfile);
  const exprs = statements.map(({ expr }) => mapCalls(expr, (call) => referrer.annotate(call)));
  const positions = statements.map(({ position }) => position);
  return positionedExpression(exprs, positions).withAttrs(referrer.attributes(positions, source.text.length));
}

/** A top-level expression with references to a file that holds its text alone, as at R's prompt. */
export function withOwnSource(r: Interpreter, expr: RValue, { source, start, end }: Position): RValue {
  const text = source.text.slice(start, end);
  // Only functions and blocks have references.
  if (!/function|[\\{]/.test(text)) return expr;
  const srcfile = r.call('srcfilecopy', [string(''), strings(text.split('\n'))]) as Environment;
  srcfile.define('parseData', string(text));
  const referrer = new Referrer(new Source(text), srcfile, start);
  return mapCalls(expr, (call) => referrer.annotate(call));
}

function withoutReferences(code: RValue): RValue {
  return mapCalls(code, (call) => {
    const hasSrcref = call.name === 'function' && call.args.length === 3;
    return hasSrcref ? call.withParts(call.fn, call.args.with(2, NULL)) : call.withAttrs(NO_REFERENCES);
  });
}

export const sourceReferences: Definition[] = [
  // The text of a srcref, or NULL if its file keeps no lines.
  builtin('.srcrefLines', 'x', (_c, x) => {
    const lines = srcrefLines(x);
    return lines === null ? NULL : strings(lines);
  }),

  builtin('.withoutSource', 'x', (_c, x) => {
    if (x.type !== 'closure') return withoutReferences(x).withAttrs(NO_REFERENCES);
    const { formalNames, defaults, body, bodyPosition, position } = x.code;
    const code = new FunctionCode(
      formalNames,
      defaults.map(withoutReferences),
      withoutReferences(body),
      bodyPosition,
      position,
    );
    return new Closure(code, x.env).withAttributes(x.attributes).withAttrs(NO_REFERENCES);
  }),
];
